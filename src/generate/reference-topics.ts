// The prose of the formula reference that belongs to no one formula or model.
import { hasFractionalPaths } from "../formulas/contracts";
import type { Formula } from "../formulas/formula";
import { MAX_CELLS } from "../formulas/shape";

export interface Topic {
  readonly topic: string;
  readonly rule: string;
  /** A formula's name and arguments, shown with their result. */
  readonly example?: readonly [string, ...unknown[]];
  /** The formulas whose help page repeats it. */
  readonly concerns?: (formula: Formula) => boolean;
}

const takes = (name: string) => (formula: Formula) => formula.arguments.some((argument) => argument.name === name);
const isOnGrid = (formula: Formula): boolean => takes("cashDividends")(formula) || takes("barrier")(formula);

export const CONVENTIONS: readonly Topic[] = [
  {
    topic: "Units",
    rule: "Options are European, unless the formula or the fit says American. Times are in years, and rates are continuously compounded decimals. Greeks are per unit, not per point or per day, with every other argument held still, but for theta: as time passes, cash dividends draw nearer with the expiry.",
  },
  {
    topic: "Dates",
    rule: "Type today's date into one cell, say B1, and give expiry as (C2 - B1)/365. A function that reads the clock would recalculate every price at each edit.",
  },
  {
    topic: "Ranges",
    rule: `Every number, and type, can be a range, with its rows in any order. A column of strikes and a row of expiries spill a table from one formula, which is much faster than a formula in each cell. A formula gives at most ${MAX_CELLS.toLocaleString("en-US")} cells. Formulas that fill a row for each option take columns only. A table, such as cashDividends, fit or positions, is one value for the whole result.`,
  },
  {
    topic: "Empty cells and text",
    rule: 'An empty cell is 0, even for drift: only leaving drift out makes it the rate. Where an optional argument cannot be 0, such as type or paths, an empty cell or 0 is the default. In any optional argument, "" is an empty cell. Text such as "105" or "5%" is read as a number. Letter case and surrounding spaces do not matter. For a data type such as a stock, refer to a field, as in A1.Price.',
  },
  {
    topic: "Call and put",
    rule: "type takes call, put, c, p, CE, PE, 1 and -1, and the other words that quote files use. In a range whose only type is 1, a 0 is an error, so that a column coded 1 and 0 cannot price its puts as calls: use -1.",
  },
  {
    topic: "Errors",
    rule: "#VALUE! means that an input is wrong. #N/A means that no answer exists or none can be trusted. Select the cell and open its warning sign to read why. A bad cell spoils only its own results. The first 100 errors of a table carry a message, and a table with tens of thousands becomes one error, because Excel cannot receive them all.",
  },
  {
    topic: "At expiry 0",
    rule: "A price is its intrinsic value and delta is its slope, which is a half at the strike. What has no finite limit there, such as gamma at the strike, is #N/A.",
  },
  {
    topic: "Cash dividends",
    rule: "At each one the price drops by its amount, but not below 0, and the holder of an American option may exercise just before. They come on top of the yield in dividend. Their order does not matter, and one within a second of the expiry counts.",
    example: [
      "BS.AMERICAN",
      100,
      105,
      1.5,
      0.05,
      0.2,
      0,
      "put",
      [
        [0.25, 1],
        [0.75, 1],
      ],
    ],
    concerns: takes("cashDividends"),
  },
  {
    topic: "Barriers",
    rule: "The barrier is watched continuously. Where the spot is already through it, a knock-out is worth its rebate and a knock-in the European price.",
    example: ["BS.BARRIER", 100, 105, 1.5, 0.05, 0.2, 130, "up-out", 0, "call", 2],
    concerns: takes("barrier"),
  },
  {
    topic: "Accuracy of AMERICAN, EUROPEAN and BARRIER",
    rule: "A price is within 2e-6 of the larger of spot and strike, or else #N/A. These formulas take no drift, and no alpha above 2.",
    concerns: isOnGrid,
  },
  {
    topic: "Paths under the fractional models",
    rule: "Early exercise, cash dividends and barriers depend on the price's path. They are priced on the ordinary diffusion that has the model's European prices at every expiry. Where hurst is not 0.5, that is not fractional Brownian motion, whose paths have memory and would give other prices.",
    concerns: (formula) => isOnGrid(formula) && formula.model !== undefined && hasFractionalPaths(formula.model),
  },
];

/** The families that are not a model. */
export const OTHER_FAMILIES: Readonly<Record<string, { readonly title: string; readonly about: string }>> = {
  HURST: {
    title: "estimates from a price history",
    about: "How much memory a price's own history shows, to set beside the hurst that its options imply.",
  },
  FIT: {
    title: "prices from a fit to quotes",
    about:
      "FIT.CALIBRATE turns a range of quotes into a fit: a labelled block of cells with all that is needed to price. With =FIT.CALIBRATE(A1:F900) in H1, =FIT.PRICE(H1#, 105, 0.5) prices any strike and date, and follows the quotes. The block can be read, edited and pasted as values, or typed as two columns, as in the examples. For many options, pass whole columns to one formula: each cell that is filled down sends the whole block again. The Greeks are Black-Scholes's at the fit's volatility for that strike and expiry, and delta and gamma follow the fit's dynamics.",
  },
  BOOK: {
    title: "the risk of a book of positions",
    about:
      "Every position is fully repriced on its underlying's fit, or with no chain at the volatility of its own mark. With a fit in H1, =BOOK.SCENARIOS(H1#, Positions[#All], AA2:AA22, AB1:AL1) spills the profit for a column of spot moves by a row of volatility moves. A row that cannot be read or priced is an error in its own row of BOOK.GREEKS, and makes the other formulas an error that names it: a total never leaves a position out.",
  },
};
