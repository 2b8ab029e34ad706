import { volInOrder } from "./early-exercise";
import { answerOf, NoAnswerError } from "../core/errors";
import { type OptionType, outOfTheMoney } from "../core/option-type";
import { RecentCache } from "../core/recent-cache";
import { blackPrice } from "../engines/black";
import type { Exercise, Vanilla } from "../engines/contract";
import type { CashMarket } from "../engines/market";
import { formatWhen, type When } from "../time/date-time";
import type { Years } from "../time/days";
import { marketAt } from "./curves";
import { type Distribution, volToHold } from "./distribution";
import { distributionOf, distributionsOf } from "./distributions";
import { type VolResponse, volResponseOf } from "./dynamics";
import { solvedEquivalentVol } from "./solved";
import { refuseBeyondQuotes, yearsToExpiry } from "./expiry";
import { FIT_FAMILIES } from "./family";
import type { Fit } from "./fit";
import { varianceYearsOf } from "./marks-clock";
import { type Mark, marketAfter, priceOfMark, withVarianceSpent } from "./mark";

const EXPIRIES_KEPT = 256;
/** A share of the forward. */
const NEGLIGIBLE_PRICE = 1e-7;

/** A fit at one expiry. */
export class FitExpiry {
  readonly market: CashMarket;
  private response?: VolResponse;
  private atTheMoney?: number;

  constructor(
    private readonly fit: Fit,
    readonly years: Years,
    readonly distribution: Distribution,
  ) {
    this.market = marketAt(fit.curves, years);
  }

  /** The total variance at the money. */
  get variance(): number {
    const { distribution, years } = this;
    return (this.atTheMoney ??= years && distribution.vol(distribution.forward) ** 2 * years);
  }

  /** With a `spot`, the option's volatility moves as the fit's dynamics say. */
  price(strike: number, type: OptionType, exercise: Exercise = this.fit.exercise, spot?: number): number {
    if (exercise === "european" && spot === undefined) return this.distribution.price(strike, type);
    return priceOfMark(this.mark({ strike, type, exercise }), spot === undefined ? 1 : spot / this.fit.spot);
  }

  mark(option: Vanilla): Mark {
    const { fit, market, years, distribution } = this;
    const { onFutures } = fit.curves;
    if (years === 0) return { option, market, vol: 0 };
    const vol = answerOf(() => distribution.vol(option.strike)) ?? this.wingVol(option.strike);
    this.response ??= volResponseOf(fit, years, distribution);
    const mark = {
      ...{ option, market, onFutures, volRatioAt: this.response?.(option.strike) },
      vol: option.exercise === "american" ? solvedEquivalentVol(market, option.strike, vol) : vol,
    };
    if (!fit.surface || !fit.curves.cashDividends.length) return mark;
    const [quoted, callAt] = [
      fit.surface.map((slice) => slice.years),
      (at: Years): number => pricerOf(fit).at(at).price(option.strike, "call", "american"),
    ];
    return { ...mark, vol: volInOrder(fit.curves, quoted, mark, callAt) };
  }

  /** A volatility from nearer the money stands in only as long as the price stays the model's. */
  private wingVol(strike: number): number {
    const { distribution, years } = this;
    const { forward, discount } = distribution;
    const [vol, type] = [volToHold(distribution, strike), outOfTheMoney(forward, strike)];
    const gap = blackPrice(forward, strike, vol * vol * years, type) - distribution.price(strike, type) / discount;
    return Math.abs(gap) > NEGLIGIBLE_PRICE * forward ? distribution.vol(strike) : vol;
  }
}

/** A fit made ready to price. It prepares each expiry once, in whatever order they are asked for. */
export class FitPricer {
  /** Whether one European price can take milliseconds. */
  readonly isSlow: boolean;
  private readonly distributions: (years: Years) => Distribution;
  private readonly forTails: Fit;
  private readonly expiries = new RecentCache<string | number, FitExpiry>(EXPIRIES_KEPT);

  constructor(readonly fit: Fit) {
    this.isSlow = FIT_FAMILIES.get(fit.model)?.model.isSlow ?? false;
    this.distributions = distributionsOf(fit);
    this.forTails = distributionOf(fit);
  }

  /** For the move of the spot over a horizon. */
  moveOver(years: Years): FitExpiry {
    return this.distributionAt(varianceYearsOf(this.fit)(years));
  }

  /** For densities, probabilities and tails. */
  distributionAt(expiry: When): FitExpiry {
    return (this.forTails === this.fit ? this : pricerOf(this.forTails)).at(expiry);
  }

  at(expiry: When): FitExpiry {
    const key = typeof expiry === "number" ? expiry : `${expiry.day} ${expiry.time}`;
    return this.expiries.get(key, () => {
      const years = yearsToExpiry(this.fit, expiry);
      refuseBeyondQuotes(this.fit, years);
      const distribution = this.distributions(years);
      if (!(distribution.forward > 0))
        throw new NoAnswerError(`The dividends leave no forward at ${formatWhen(expiry)}.`);
      return new FitExpiry(this.fit, years, distribution);
    });
  }

  /**
   * The mark once `horizon` has passed. Under a model it keeps its volatility. On the surface it keeps the share of its
   * variance that is still to come at the money, so that a weekend costs little, and earnings nothing until they are out.
   */
  markAfter(mark: Mark, horizon: Years): Mark {
    if (horizon === 0) return mark;
    const market = marketAfter(mark.market, marketAt(this.fit.curves, horizon));
    if (!this.fit.surface || market.expiry === 0) return { ...mark, market };
    return withVarianceSpent(mark, market, this.at(horizon).variance / this.at(mark.market.expiry).variance);
  }
}

const PRICERS = new WeakMap<Fit, FitPricer>();

/** It lasts as long as the fit is held. */
export function pricerOf(fit: Fit): FitPricer {
  const pricer = PRICERS.get(fit) ?? new FitPricer(fit);
  PRICERS.set(fit, pricer);
  return pricer;
}
