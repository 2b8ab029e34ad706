// The fits of one trading day, by underlying.
import { InputError } from "../core/errors";
import { listOf } from "../core/wording";
import { type UnderlyingId, underlyingId } from "../instruments/underlying";
import { isoDate } from "../time/days";
import { type Fit, MARKS } from "./fit";

export interface Market {
  /** A fit that names no underlying stands alone, under null. */
  readonly fits: ReadonlyMap<UnderlyingId | null, Fit>;
}

/** One fit, or several of one trading day. */
export type Fits = Fit | readonly Fit[] | Market;

function checkOneDay(fits: readonly Fit[]): void {
  const other = fits.find(({ asOf }) => asOf?.day !== fits[0].asOf?.day);
  if (!other) return;
  const dated = ({ underlying, asOf }: Fit): string =>
    `${underlying} ${asOf ? `is of ${isoDate(asOf.day)}` : "has no date"}`;
  throw new InputError(`The fits must have one date, but ${dated(fits[0])} and ${dated(other)}.`);
}

export function marketFrom(given: Fits): Market {
  if ("fits" in given) return given;
  const all = "model" in given ? [given] : given;
  if (all.length === 0) throw new InputError("There is no fit.");
  const fits = new Map<UnderlyingId | null, Fit>();
  for (const [index, fit] of all.entries()) {
    if (fit.underlying === null && all.length > 1) {
      throw new InputError(`Fit ${index + 1} of ${all.length} names no underlying. Among several, each needs one.`);
    }
    const id = fit.underlying === null ? null : underlyingId(fit.underlying);
    const other = fits.get(id);
    // A fit wins over a statement's own marks.
    if (other && (other.model === MARKS) === (fit.model === MARKS))
      throw new InputError(`There are two fits of ${id}. Keep one.`);
    if (!other || other.model === MARKS) fits.set(id, fit);
  }
  checkOneDay(all);
  return { fits };
}

const MOST_NAMES_LISTED = 6;

export function fitFor({ fits }: Market, underlying: UnderlyingId | undefined): Fit {
  const fit =
    fits.size === 1 && underlying === undefined
      ? [...fits.values()][0]
      : (fits.get(underlying ?? null) ?? fits.get(null));
  if (fit) return fit;
  if (underlying === undefined) throw new InputError("it names no underlying, and there are several fits.");
  const others = fits.size > MOST_NAMES_LISTED ? "" : `, not ${listOf([...fits.keys()].map(String), "or")}`;
  throw new InputError(`it is on ${underlying}${others}, and there is no fit of ${underlying}.`);
}
