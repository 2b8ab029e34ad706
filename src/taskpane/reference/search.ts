import MiniSearch from "minisearch";
import { FORMULAS } from "../../formulas";
import type { Formula } from "../../formulas/formula";

const FILLER = new Set("a an and at by do does for from get how i in is it me my of on the to what with".split(" "));

/** Without accents, so that Alos finds Alòs, and without a plural's s. */
function termOf(word: string): string | null {
  const plain = word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return FILLER.has(plain) ? null : plain.replace(/(?<stem>...[^s])s$/, "$<stem>");
}

const INDEX = new MiniSearch({
  fields: ["name", "description", "arguments", "help"],
  tokenize: (text) => text.match(/[\p{L}\p{M}\d]+/gu) ?? [],
  processTerm: termOf,
  searchOptions: { prefix: true, boost: { name: 40, description: 6, arguments: 1, help: 0.3 } },
});
INDEX.addAll(
  FORMULAS.map((formula, id) => ({
    id,
    name: formula.name,
    description: formula.description,
    arguments: formula.arguments.map(({ name }) => name).join(" "),
    help: `${formula.arguments.map(({ help }) => help).join(" ")} ${formula.model?.about ?? ""}`,
  })),
);

/** The formulas that have the most words of the query, the best first. A whole name, or a pasted formula, finds only itself. */
export function searchFormulas(query: string): Formula[] {
  const typed = /[a-z]+(\.[a-z]+)+(?=\s*(\(|$))/i.exec(query)?.[0].toUpperCase();
  // A namespace may come before the name.
  const named = FORMULAS.filter(({ name }) => `.${typed}`.endsWith(`.${name}`));
  if (named.length > 0) return named;
  const found = INDEX.search(query);
  const most = Math.max(...found.map(({ queryTerms }) => queryTerms.length));
  return found.filter(({ queryTerms }) => queryTerms.length === most).map(({ id }) => FORMULAS[id]);
}
