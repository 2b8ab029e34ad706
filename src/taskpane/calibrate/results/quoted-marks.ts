// A fit's marks for the options as the file quotes them: American where they are, and in the money too.
import { asQuoted, type Chain } from "../../../calibration/chain/chain";
import type { OptionType } from "../../../core/option-type";
import { fitBlock } from "../../../import/fits/write";
import type { Fit } from "../../../market/fit";
import { type Calculate, isError } from "../../live/calculate";

export interface QuotedOption {
  readonly years: number;
  readonly strike: number;
  readonly type: OptionType;
}

interface TwoSidedQuote extends QuotedOption {
  readonly bid: number;
  readonly ask: number;
}

/** So that the work can be stopped between two parts. */
const OPTIONS_PER_CALL = 1000;

/** By FIT.PRICE, as a book gets them. It is null where there is none. */
export async function marksOf(
  calculate: Calculate,
  fit: Fit,
  options: readonly QuotedOption[],
): Promise<(number | null)[]> {
  const block = fitBlock(fit);
  const marks: (number | null)[] = [];
  while (marks.length < options.length) {
    const part = options.slice(marks.length, marks.length + OPTIONS_PER_CALL);
    const columns = (["strike", "years", "type"] as const).map((key) => part.map((option) => [option[key]]));
    const cells = (await calculate("FIT.PRICE", [block, ...columns])).flat();
    if (cells.length !== part.length) throw new Error(cells.find(isError)?.message);
    marks.push(...cells.map((cell) => (typeof cell === "number" ? cell : null)));
  }
  return marks;
}

/** Every option that is alive and has a bid and an ask above 0, whether it was fitted or not. */
function twoSidedQuotes({ expiries, excluded }: Chain): TwoSidedQuote[] {
  const fitted = expiries.flatMap(({ years, quotes }) =>
    quotes.map((quote) => ({ years, strike: quote.strike, ...asQuoted(quote) })),
  );
  return [...fitted, ...excluded.map(({ quote }) => quote)].flatMap(({ years, strike, type, bid, ask }) =>
    years > 0 && bid && ask ? { years, strike, type, bid, ask } : [],
  );
}

/** How many of the two-sided quotes have the mark from bid to ask. */
export async function countInsideSpread(
  calculate: Calculate,
  fit: Fit,
  chain: Chain,
): Promise<{ inside: number; all: number }> {
  const quotes = twoSidedQuotes(chain);
  const marks = await marksOf(calculate, fit, quotes);
  const inside = quotes.filter(({ bid, ask }, place) => {
    const mark = marks[place];
    return mark !== null && bid <= mark && mark <= ask;
  });
  return { inside: inside.length, all: quotes.length };
}
