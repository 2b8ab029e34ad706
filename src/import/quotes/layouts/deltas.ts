// Quotes by delta have no strikes, and the way back to those differs by market. They are refused, not asked about.
import { InputError } from "../../../core/errors";
import { fold } from "../../../core/text";
import { isNumeric } from "../../cells/numbers";
import { type MaybeCell, textOf } from "../../cells/text";
import type { Column, Sheet } from "../../types";

const OPENING = 60;
const SHAPE = "rr|bf|fly|str|risk ?reversals?|butterfl(?:y|ies)|strangles?|c|p|calls?|puts?";
const DELTA = "d|δ|delta";
/** Such as 25D RR, 10P, BF25 or 25 delta call. */
const DELTA_LABEL = new RegExp(
  `^(?:[a-z]{3,6}[ _])?(?:-?\\d\\d?[ _-]?(?:(?:${DELTA})?[ _-]?(?:${SHAPE})|δ|delta)|(?:${SHAPE})[ _-]?(?:5|[1-4][05])[ _-]?(?:${DELTA})?)(?:[ _].*)?$`,
);

export function isDeltaLabel(cell: MaybeCell): boolean {
  return DELTA_LABEL.test(fold(textOf(cell)));
}

export function byDelta(): InputError {
  return new InputError(
    "These are volatilities by delta, whose convention differs from market to market, so they give no strikes. Label them by strike or moneyness instead.",
  );
}

/** For a table in which no strike was found: whether its rows or columns go by delta instead. */
export function goesByDelta(sheets: readonly Sheet[], columns: readonly Column[]): boolean {
  const cells = sheets.flatMap(({ grid }) => grid.slice(0, OPENING).flatMap((row) => row.slice(0, OPENING)));
  if (new Set(cells.filter(isDeltaLabel)).size > 1) return true;
  const unread = columns.filter(({ role, sample }) => role === "ignore" && isNumeric(sample));
  return unread.length > 0 && unread.every(({ header }) => /delta|δ|дельта/.test(fold(header)));
}
