import { isOption, type Position } from "../../instruments/position";
import { formatWhen } from "../../time/date-time";
import { rounded } from "../../core/rounded";
import { formatNumber } from "../format";

/** Whole units where `size` is 1,000 or more, cents below, and four digits under 1. Less than half a cent is rounding. */
export function formatAmount(value: number, size = Math.abs(value)): string {
  if (Math.abs(value) < 0.005) return "0";
  if (size >= 1000) return (Math.round(value) + 0).toLocaleString("en-US");
  return size >= 1 ? value.toFixed(2) : formatNumber(value);
}

/** As a quote is written: with cents, and four digits where those say more. */
export function formatPrice(price: number): string {
  return price >= 1 || price < 5e-7 ? price.toFixed(2) : `${rounded(price, 4)}`;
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
