// The inputs that early exercise, cash dividends and barriers add.
import { InputError } from "../core/errors";
import type { BarrierKind } from "../engines/contract";
import type { CashDividend, CashMarket } from "../engines/market";
import { ANY_NUMBER, checkParameter, NON_NEGATIVE, type Parameter, POSITIVE } from "../models/parameter";
import { type Input, numberOf, wordInput } from "./input";

export const BARRIER_LEVEL: Parameter = {
  name: "barrier",
  meaning: "The price that knocks the option out or in, such as 80. It is watched continuously.",
  domain: POSITIVE,
  example: 80,
};

export const REBATE: Parameter = {
  name: "rebate",
  meaning: "Cash that a knock-out pays at the hit, and a knock-in at expiry if there was no hit. The default is 0.",
  domain: NON_NEGATIVE,
  example: 0,
};

const BARRIER_KINDS: readonly BarrierKind[] = ["down-out", "down-in", "up-out", "up-in"];

export const KIND_INPUT: Input = {
  ...wordInput(
    {
      name: "kind",
      meaning: '"down-out", "down-in", "up-out" or "up-in"; also as in "down and out" or "DO".',
      words: BARRIER_KINDS,
    },
    kindOf,
  ),
  optional: false,
  fallback: undefined,
};

function kindOf(text: string): BarrierKind | undefined {
  const letters = text.replace(/[^\p{L}\p{N}]/gu, "");
  const [, side, effect] = /^(down|dn|d|up|u)(?:and|n|a)?(?:knock|k)?(out|o|in|i)$/.exec(letters) ?? [];
  return side ? `${side[0] === "d" ? "down" : "up"}-${effect[0] === "o" ? "out" : "in"}` : undefined;
}

/** Excel's dates from 1927 to 2447. Skipping one as beyond the expiry would lose the dividend unnoticed. */
const DATE_SERIALS = [10_000, 200_000];

/** Checks one dividend. `place` says where it was given. */
export function cashDividendOf(place: string, givenYears: unknown, givenAmount: unknown): CashDividend {
  const years = numberOf(`The time in ${place}`, ANY_NUMBER, givenYears);
  const amount = numberOf(`The amount in ${place}`, NON_NEGATIVE, givenAmount);
  checkParameter({ ...REBATE, name: `The time in ${place}`, domain: ANY_NUMBER }, years);
  checkParameter({ ...REBATE, name: `The amount in ${place}` }, amount);
  if (years > DATE_SERIALS[0] && years < DATE_SERIALS[1]) {
    throw new InputError(
      `The time in ${place} is ${years}, which looks like a date. For years, use (date - today)/365, with today's date in a cell.`,
    );
  }
  return { years, amount };
}

/** No schedule of dividends waits longer than this for its next one, nor starts after so many whole years. */
const [LONGEST_GAP, LATEST_WHOLE_START] = [10, 2];

/** A dividend whose time was typed in days would be skipped unnoticed, as beyond the expiry. */
export function refuseDividendsInDays({ expiry, cashDividends = [] }: CashMarket): void {
  const times = cashDividends
    .flatMap(({ years, amount }) => (years > 0 && amount > 0 ? years : []))
    .sort((a, b) => a - b);
  const slip = times.find(
    (years, i) =>
      years > expiry &&
      (years - (times[i - 1] ?? 0) > LONGEST_GAP || (i === 0 && Number.isInteger(years) && years > LATEST_WHOLE_START)),
  );
  if (slip === undefined) return;
  throw new InputError(
    `A time in cashDividends is ${slip}, which looks like days. It is in years: for ${slip} days, type ${slip}/365. If you mean years, leave it out, since it is after the expiry.`,
  );
}

export const CASH_DIVIDENDS_INPUT: Input = {
  name: "cashDividends",
  key: "cashDividends",
  help: "Two columns: the years to each ex-dividend date, and the amount by which the price then drops. A header, empty rows and dates outside the option's life are skipped.",
  accepts: "one range of two columns, years and amount",
  example: [
    [0.25, 1],
    [0.75, 1],
  ],
  optional: true,
  takesArray: true,
  read(given) {
    if (!Array.isArray(given)) throw new InputError("cashDividends must be an array of { years, amount }.");
    return given.map((item: Partial<CashDividend> | null, index) =>
      cashDividendOf(`cashDividends[${index}]`, item?.years, item?.amount),
    );
  },
};
