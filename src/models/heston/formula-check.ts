// Whether Alòs and Yang's formula is near its own model at a strike. Where nu is small, the second-order smile of
// Bergomi and Guyon (2012) shows that it is, for the cost of two Black prices. Elsewhere AFHESTON's price decides.
import { answerOf } from "../../core/errors";
import { outOfTheMoney } from "../../core/option-type";
import { blackPrice } from "../../engines/black";
import { impliedDeviation } from "../../engines/black-inverse";
import { forwardOf } from "../../engines/market";
import type { Slice } from "../model";
import { meanRiseRate } from "./mean-variance";
import type { FractionalInputs } from "./parameters";
import type { Moments } from "./response";

/** In volatility: one point. */
const MOST_GAP = 0.01;
/** A share of the forward. Below it a gap in price is no money, whatever it is in volatility. */
export const NEGLIGIBLE_GAP = 1e-6;
/** The bound on the smile's error is far above its usual error, so it may use this much more room. */
const BOUND_ALLOWANCE = 1.3;

export class FormulaCheck {
  private readonly forward: number;
  private readonly deviation: number;
  /** MOST_GAP, as a deviation. */
  private readonly room: number;
  /** The model's deviation over `deviation`, as a quadratic in ln(strike/forward). */
  private readonly smile: readonly [number, number, number];
  /** The size of the third-order terms that it leaves out. */
  private readonly remainder: number;
  private model?: Slice;

  constructor(
    inputs: FractionalInputs,
    { w, U, R }: Moments,
    private readonly modelSlice: () => Slice,
  ) {
    const { expiry, kappa, nu, rho } = inputs;
    this.forward = forwardOf(inputs);
    this.deviation = Math.sqrt(w);
    this.room = MOST_GAP * Math.sqrt(expiry);
    // Their three covariances, over w. The last is taken as if the mean variance were flat.
    const ofHeston = nu * expiry * meanRiseRate(kappa * expiry);
    const [skew, spread] = [(nu * rho * U) / w, (nu * nu * R) / w];
    const feedback = ((1 - 1 / (3 + (kappa * expiry) / 2)) * skew * (skew + rho * ofHeston)) / 2;
    this.smile = [
      1 + skew / 4 + (12 * skew * skew - (w + 4) * spread + 4 * (w - 4) * feedback) / (32 * w),
      (4 * skew + 4 * feedback - 3 * skew * skew) / (8 * w),
      (4 * feedback + spread - 6 * skew * skew) / (8 * w * w),
    ];
    this.remainder = Math.sqrt(spread / w) * (Math.max(spread, ofHeston * ofHeston) / w);
  }

  /** Whether this undiscounted time value is within a point of the model's, or within `slack` in money. */
  isNear(strike: number, timeValue: number, slack = NEGLIGIBLE_GAP * this.forward): boolean {
    const { forward, deviation, smile, room } = this;
    const type = outOfTheMoney(forward, strike);
    const black = (at: number): number => blackPrice(forward, strike, Math.max(at, 0) ** 2, type);
    const isWithin = (centre: number, reach: number): boolean =>
      timeValue >= black(centre - reach) - slack && timeValue <= black(centre + reach) + slack;

    const k = Math.log(strike / forward);
    // The two constants cover 99% of random parameters, out to six deviations.
    const doubt = deviation * this.remainder * (0.15 + 0.3 * (k / deviation) ** 2);
    if (isWithin(deviation * (smile[0] + k * (smile[1] + k * smile[2])), BOUND_ALLOWANCE * room - doubt)) return true;

    return (
      answerOf(() => {
        const model = (this.model ??= this.modelSlice());
        const price = model.price(strike, type) / model.discount;
        if (slack > 0 && Math.abs(price - timeValue) <= slack) return true;
        return (
          price > model.priceUncertainty!(strike) && isWithin(impliedDeviation(price, forward, strike, type), room)
        );
      }) ?? false
    );
  }
}
