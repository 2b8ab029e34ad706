// Risk with no chain: each option takes the volatility of its own mark on the statement.
import { groupBy, leastBy } from "../core/collections";
import { InputError, isUserError } from "../core/errors";
import type { Work } from "../core/work";
import { isOption, type OptionPosition, type Position } from "../instruments/position";
import { underlyingId } from "../instruments/underlying";
import type { Fit } from "../market/fit";
import { type Mark, priceOfMark } from "../market/mark";
import { volOfPrice } from "../market/mark-from-price";
import { varianceYearsOf } from "../market/marks-clock";
import { pricerOf } from "../market/pricer";
import { vanillaOf } from "../market/vanilla";
import { DAYS_PER_YEAR } from "../time/days";

interface Implied extends Mark {
  readonly row: number;
}

const ONE_MONTH = 1 / 12;
/** A mark that is further from the money, in its own standard deviations, or in its last hours, is mostly a tick's noise. */
const [MOST_DEVIATIONS, LEAST_YEARS] = [2, 0.5 / DAYS_PER_YEAR];
/** Of the spot. An option that is worth less may well be marked 0, which a worksheet cannot tell from no mark. */
const WORTHLESS = 2e-4;

function termsOf(fit: Fit, position: OptionPosition): Omit<Mark, "vol"> {
  const exercise = position.exercise ?? (fit.isExerciseAssumed ? position.listedExercise : undefined);
  const { market } = pricerOf(fit).at(position.expiry);
  return { option: vanillaOf(fit, { ...position, exercise }), market, onFutures: fit.curves.onFutures };
}

/** Twice the time is about as far off as a strike that is two thirds of a standard deviation away. */
function nearest(implied: readonly Implied[], strike: number, years: number): Implied | undefined {
  return leastBy(implied, ({ option, market, vol }) => {
    const deviations = Math.log(option.strike / strike) / (vol * Math.sqrt(market.expiry));
    return Math.hypot(deviations, Math.log(market.expiry / years));
  });
}

/** Over a year of open and closed days, from the sound mark that is nearest to one month at the money. */
function spotVolOf(fit: Fit, implied: readonly Implied[]): number | undefined {
  const sound = implied.filter(
    ({ option, market, vol }) =>
      market.expiry >= LEAST_YEARS &&
      Math.abs(Math.log(option.strike / market.spot)) <= MOST_DEVIATIONS * vol * Math.sqrt(market.expiry),
  );
  const mark = nearest(sound, fit.spot, ONE_MONTH);
  return mark && mark.vol * Math.sqrt(mark.market.expiry / varianceYearsOf(fit)(mark.market.expiry));
}

export class OwnMarks {
  private readonly byUnderlying: ReadonlyMap<string | undefined, readonly (Position & { row: number })[]>;
  private readonly found = new Map<Fit, { readonly fit: Fit; readonly implied: ReadonlyMap<number, Implied> }>();

  constructor(private readonly positions: readonly (Position & { row: number })[]) {
    this.byUnderlying = groupBy(positions, ({ underlying }) => underlying);
  }

  /** Finds the volatilities of the options on this fit's underlying. */
  *imply(fit: Fit, isOnlyFit: boolean): Work<void> {
    const id = fit.underlying === null ? undefined : underlyingId(fit.underlying);
    const own = isOnlyFit
      ? this.positions.filter(({ underlying }) => !id || !underlying || underlying === id)
      : (this.byUnderlying.get(id) ?? []);
    const implied = new Map<number, Implied>();
    for (const position of own) {
      if (!isOption(position) || position.mark === undefined) continue;
      try {
        const terms = termsOf(fit, position);
        const vol = terms.market.expiry > 0 ? volOfPrice(terms, position.mark) : null;
        if (vol !== null) implied.set(position.row, { ...terms, vol, row: position.row });
      } catch (error) {
        // `of` meets it again, and names the row.
        if (!isUserError(error)) throw error;
      }
      yield;
    }
    const vol = spotVolOf(fit, [...implied.values()]);
    this.found.set(fit, { implied, fit: vol === undefined ? fit : { ...fit, parameters: { vol, ...fit.parameters } } });
  }

  /** A position's mark, with its fit as the marks complete it. */
  of(stated: Fit, position: Position, row: number): { fit: Fit; mark: Mark | null; volFromRow?: number } {
    const { fit, implied } = this.found.get(stated)!;
    if (!isOption(position)) return { fit, mark: null };
    const own = implied.get(row);
    if (own) return { fit, mark: own };
    const terms = termsOf(stated, position);
    if (terms.market.expiry === 0) return { fit, mark: { ...terms, vol: 0 } };
    const { vol } = stated.parameters;
    const lender = nearest([...implied.values()], position.strike, terms.market.expiry);
    const borrowed = lender && { ...terms, vol: lender.vol };
    if (borrowed && (position.mark !== undefined || priceOfMark(borrowed, 1) < WORTHLESS * fit.spot))
      return { fit, mark: borrowed, volFromRow: lender.row };
    if (typeof vol === "number") return { fit, mark: { ...terms, vol } };
    const name = stated.underlying ?? "its underlying";
    const cause = position.mark === undefined ? "it has no mark" : `its mark of ${position.mark} gives no volatility`;
    throw new InputError(`${cause}, and ${name} has no model. Give it a mark, or give ${name} a vol.`);
  }
}
