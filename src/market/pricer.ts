import { answerOf, NoAnswerError } from "../core/errors";
import { type OptionType, outOfTheMoney } from "../core/option-type";
import { blackPrice } from "../engines/black";
import type { Exercise, Vanilla } from "../engines/contract";
import type { CashMarket } from "../engines/market";
import { marketAt } from "./curves";
import { equivalentVol } from "./early-exercise";
import type { Expiry } from "../instruments/position";
import { yearsToExpiry } from "../import/fits/calendar";
import { FIT_FAMILIES } from "./family";
import { distributionOf, type FitLaw, lawsOf } from "./distribution";
import { type Mark, priceOfMark } from "./mark";
import type { PricingFit } from "./fit";

const MOST_EXPIRIES_KEPT = 256;
const WING_BISECTIONS = 12;
/** A share of the forward. */
const NEGLIGIBLE_PRICE = 1e-7;

/** A fit at one expiry. */
export class FitExpiry {
  constructor(
    private readonly fit: PricingFit,
    readonly years: number,
    readonly law: FitLaw,
  ) {}

  get market(): CashMarket {
    return marketAt(this.fit.curves, this.years);
  }

  /** With a `spot`, at the volatility that the option has today. */
  price(strike: number, type: OptionType, exercise: Exercise = this.fit.exercise, spot?: number): number {
    if (exercise === "european" && spot === undefined) return this.law.price(strike, type);
    return priceOfMark(this.mark({ strike, type, exercise }), spot === undefined ? 1 : spot / this.fit.spot);
  }

  mark(option: Vanilla): Mark {
    const { market } = this;
    if (this.years === 0) return { option, market, vol: 0 };
    const vol = this.volToHold(option.strike);
    return { option, market, vol: option.exercise === "american" ? equivalentVol(market, option.strike, vol) : vol };
  }

  /**
   * Far out, a model's price can be too small to give a volatility. The option then takes that of the furthest strike
   * that has one, as long as its price stays the model's.
   */
  private volToHold(strike: number): number {
    const { law, years } = this;
    try {
      return law.vol(strike);
    } catch (error) {
      if (!(error instanceof NoAnswerError)) throw error;
      let [inner, outer, vol] = [law.forward, strike, law.vol(law.forward)];
      for (let step = 0; step < WING_BISECTIONS; step++) {
        const middle = Math.sqrt(inner * outer);
        const found = answerOf(() => law.vol(middle));
        if (found === undefined) outer = middle;
        else [inner, vol] = [middle, found];
      }
      const type = outOfTheMoney(law.forward, strike);
      const gap = blackPrice(law.forward, strike, vol * vol * years, type) - law.price(strike, type) / law.discount;
      if (Math.abs(gap) > NEGLIGIBLE_PRICE * law.forward) throw error;
      return vol;
    }
  }
}

/** A fit made ready to price. It prepares each expiry once, in whatever order they are asked for. */
export class FitPricer {
  /** Whether one European price can take milliseconds. */
  readonly isSlow: boolean;
  private readonly lawAt: (years: number) => FitLaw;
  private readonly distribution: PricingFit;
  private readonly expiries = new Map<Expiry, FitExpiry>();

  constructor(readonly fit: PricingFit) {
    this.isSlow = FIT_FAMILIES.get(fit.model)?.model.isSlow ?? false;
    this.lawAt = lawsOf(fit);
    this.distribution = distributionOf(fit);
  }

  /** For densities, probabilities and tails. */
  distributionAt(expiry: Expiry): FitExpiry {
    return (this.distribution === this.fit ? this : pricerOf(this.distribution)).at(expiry);
  }

  at(expiry: Expiry): FitExpiry {
    const known = this.expiries.get(expiry);
    if (known) return known;
    const years = yearsToExpiry(this.fit, expiry);
    const law = this.lawAt(years);
    if (!(law.forward > 0)) throw new NoAnswerError(`The dividends leave no forward at ${years} years.`);
    const made = new FitExpiry(this.fit, years, law);
    if (this.expiries.size >= MOST_EXPIRIES_KEPT) this.expiries.clear();
    this.expiries.set(expiry, made);
    return made;
  }
}

const PRICERS = new WeakMap<PricingFit, FitPricer>();

/** It lasts as long as the fit is held. */
export function pricerOf(fit: PricingFit): FitPricer {
  const pricer = PRICERS.get(fit) ?? new FitPricer(fit);
  PRICERS.set(fit, pricer);
  return pricer;
}
