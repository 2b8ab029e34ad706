// Values that an argument's domain allows, but that are far likelier to have been typed in the wrong unit.
import { rounded } from "../core/rounded";

export interface Slip {
  /** No value that is smaller than this in size is a slip. */
  readonly from: number;
  /** What the value looks like and what to type instead, to follow "vol is 8, ". Undefined where it is no slip. */
  advice(value: number): string | undefined;
}

const MOST_USUAL_VOL = 4;
/** Whole years up to here are the terms of real contracts. */
const LONGEST_TERM = 30;

/** In a cell 800% is the number 8, so only text can show that it is meant. */
function asPercent(value: number): string {
  const meant = `${rounded(100 * value)}%`;
  return `which is ${meant}. For ${value}%, type ${value}% or ${rounded(value / 100)}. If you mean ${meant}, give it as the text "${meant}".`;
}

function percentSlip(from: number, isSlip: (size: number) => boolean): Slip {
  return { from, advice: (value) => (isSlip(Math.abs(value)) ? asPercent(value) : undefined) };
}

export const VOLATILITY_SLIP = percentSlip(MOST_USUAL_VOL, (vol) => vol > MOST_USUAL_VOL);
export const RATE_SLIP = percentSlip(1, (rate) => rate >= 1);
/** Fits reach a nu of 20. */
export const VOL_OF_VARIANCE_SLIP = percentSlip(20, (nu) => nu > 20);

/** A fit can give a variance this high, but not one with so few digits. */
export const VARIANCE_SLIP: Slip = {
  from: 4,
  advice(value) {
    if (value < 4 || value !== rounded(value, 4)) return undefined;
    return `${asPercent(value)} It is a variance: a volatility of ${value}% is ${rounded((value / 100) ** 2)}.`;
  },
};

function daysSlip(mostYears: number, daysPerYear: number): Slip {
  return {
    from: mostYears,
    advice: (value) =>
      value > mostYears && Number.isInteger(value)
        ? `which looks like days. It is in years: for ${value} days, type ${value}/${daysPerYear}. If you mean years, give it as the text "${value}y".`
        : undefined,
  };
}

export const EXPIRY_SLIP = daysSlip(LONGEST_TERM, 365);
/** Value at risk is mostly asked for over 5, 10 or 20 trading days. */
export const HORIZON_SLIP = daysSlip(4, 252);
