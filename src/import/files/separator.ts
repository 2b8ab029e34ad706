import Papa from "papaparse";
import { share } from "../../core/collections";
import { SAMPLE_CHARACTERS } from "../cells/lines";
import { isNumeric } from "../cells/numbers";

const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_LINES = 200;
/** Papa Parse looks at this many. */
const GUESSED_LINES = 10;

/** One number a line, such as 101,25, unless the part before the comma counts the lines. */
function isOneColumn([first = "", ...rest]: readonly string[]): boolean {
  const counts = rest.length > 1 && rest.every((line, index) => parseInt(line) === parseInt(rest[0]) + index);
  return !/[\t;|]/.test(first) && (isNumeric(first) || !first.includes(",")) && share(rest, isNumeric) > 0.9 && !counts;
}

/** Beside another separator, the comma of 1,25 is a decimal mark. */
function withoutDecimalCommas(line: string): string {
  return /[\t;|]/.test(line) ? line.replace(/(\d),(\d)/g, "$1$2") : line;
}

/** Papa Parse guesses from the table's own lines, since titles and notes would mislead it. It knows no spaces. */
export function guessSeparator(text: string): string {
  const filled = text.slice(0, SAMPLE_CHARACTERS).match(/^.*\S.*$/gm) ?? [];
  if (isOneColumn(filled.slice(0, SAMPLE_LINES))) return "\t";
  const lines = filled.slice(0, SAMPLE_LINES).map((line) => withoutDecimalCommas(line.replace(/"[^"]*"/g, "x")));
  const shares = SEPARATORS.map((separator) => share(lines, (line) => line.includes(separator)));
  const most = Math.max(...shares);
  if (most < 0.5 && share(lines, (line) => /\S +[-+$]?[\d.]+%? *$/.test(line)) >= 0.5) return " ";
  if (!(most > 0)) return share(lines, (line) => /\S +\S/.test(line)) >= 0.5 ? " " : ",";
  const delimitersToGuess = SEPARATORS.filter((_, place) => shares[place] > 0.9 * most);
  const table = lines.filter((line) => delimitersToGuess.every((separator) => line.includes(separator)));
  const { meta, errors } = Papa.parse(table.slice(-GUESSED_LINES).join("\n"), { delimitersToGuess, newline: "\n" });
  return errors.some(({ type }) => type === "Delimiter") ? delimitersToGuess[0] : meta.delimiter;
}
