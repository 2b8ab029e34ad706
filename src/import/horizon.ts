import { InputError } from "../core/errors";
import { TRADING_DAYS, type Years } from "../time/days";
import { parseTerm } from "./cells/dates";
import { parseNumber } from "./cells/numbers";
import { type MaybeCell, quoted, textOf } from "./cells/text";

/** Years, trading days as 10d, or a term as 1y. A whole number is refused, since it is far likelier to mean days. */
export function parseHorizon(cell: MaybeCell): Years {
  const text = textOf(cell);
  const days = parseNumber(/^(.*\d) ?(?:d|days?)$/i.exec(text)?.[1], "point");
  const years = text.includes(",") ? null : parseNumber(cell, "point");
  if (years !== null && years >= 1 && Number.isInteger(years)) {
    throw new InputError(
      `horizon is ${years}, which looks like days. Write "${years}d" for trading days or "${years}y" for years.`,
    );
  }
  const horizon = days === null ? (years ?? parseTerm(cell, "point")) : days / TRADING_DAYS;
  if (horizon === null) throw new InputError(`horizon is ${quoted(cell)}; it must be years, or trading days as "10d".`);
  return horizon;
}
