import { isOption, type Position } from "../../instruments/position";
import { formatWhen } from "../../time/date-time";
import { rounded } from "../../core/rounded";
import { formatNumber } from "../format";

/** Whole units with separators from 1,000 up, and four digits below. Less than half a cent is rounding. */
export function formatAmount(value: number): string {
  if (Math.abs(value) < 0.005) return "0";
  return Math.abs(value) >= 1000 ? Math.round(value).toLocaleString("en-US") : formatNumber(value);
}

/** For a narrow table: such as 1.23M or -45.6K. */
export function formatCompact(value: number): string {
  return (Math.abs(value) < 0.005 ? 0 : value).toLocaleString("en-US", {
    notation: "compact",
    maximumSignificantDigits: 3,
  });
}

/** Such as +5% or -2.5%. */
export function formatMove(move: number, unit = "%"): string {
  return `${move > 0 ? "+" : ""}${rounded(100 * move, 4)}${unit}`;
}

export function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

/** Such as "ZQX 2031-04-18 90 call". */
export function instrumentName(position: Position): string {
  const terms = isOption(position)
    ? [formatWhen(position.expiry), position.strike, position.type]
    : [`${position.type}s`];
  return [position.underlying ?? [], terms].flat().join(" ");
}
