import { readText } from "../../src/import";
import { readPositions } from "../../src/library/marks";
import { formatWhen } from "../../src/time/date-time";

/** As "ZQX call 90 2031-04-18 -100 @1.01", where -100 is the quantity times the multiplier, or "!2 the problem". */
export function described(position) {
  if ("problem" in position) return `!${position.row} ${position.problem}`;
  const { underlying, type, strike, expiry, quantity, multiplier = type === "share" ? 1 : undefined, mark } = position;
  const units = multiplier === undefined ? `${quantity}?` : quantity * multiplier;
  const parts = [underlying, type, strike, expiry && formatWhen(expiry), units, mark === undefined ? mark : `@${mark}`];
  return parts.filter((part) => part !== undefined).join(" ");
}

/** Of a file's text, whose lines may be indented. */
export function tableOf(text, options?) {
  return readPositions(readText(text.trim().replace(/^ +/gm, "")), options);
}

export function bookOf(text, options?) {
  return tableOf(text, options).positions.map(described);
}
