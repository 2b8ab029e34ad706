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

/** A synthetic book on the sample chain's index: a hedged holding, a short strangle, a calendar and a call spread. */
export function sampleBook() {
  return [
    ["Quantity", "Type", "Strike", "Expiry", "Multiplier"],
    [300, "share", "", "", 1],
    [4, "put", 4700, "2025-06-20", 100],
    [-3, "call", 5400, "2025-06-20", 100],
    [-6, "put", 4750, "2025-02-21", 100],
    [-6, "call", 5200, "2025-02-21", 100],
    [-4, "call", 5000, "2025-03-21", 100],
    [4, "call", 5000, "2025-09-19", 100],
    [5, "call", 5250, "2025-12-19", 100],
    [-5, "call", 5700, "2025-12-19", 100],
    [2, "put", 4250, "2026-12-18", 100],
  ];
}
