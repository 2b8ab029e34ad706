import { intrinsicValue, type OptionType, signOf } from "../core/option-type";
import type { Work } from "../core/work";
import { boundaryPricer, type BoundaryPricer, boundarySolver } from "./boundary";
import { dividendsPaid } from "./cash-dividends";
import type { Contract, Vanilla } from "./contract";
import { checkElasticity, constantVolOf, type Diffusion } from "./diffusion";
import { boundaryCount } from "./early-exercise";
import type { Greeks } from "./greeks";
import { gridLadder, gridPrice, gridSolver } from "./grid";
import { type BoundaryPoint, traceBoundary } from "./grid/exercise-boundary";
import type { CashDividend, CashMarket } from "./market";
import { DEFAULT_TOLERANCE, settledGreeks, unsettled } from "./refinement";

export type { BoundaryPoint };

/** Calls and puts of one expiry, American or with cash dividends. It picks the method, and shares work between strikes. */
export class VanillaEngine {
  private readonly market: CashMarket & { readonly cashDividends: readonly CashDividend[] };
  /** Defined where the exercise-boundary method may apply. */
  private readonly vol: number | undefined;
  private readonly pricers: { [Type in OptionType]?: BoundaryPricer | null } = {};

  constructor(
    private readonly diffusion: Diffusion,
    market: CashMarket,
    private readonly tolerance = DEFAULT_TOLERANCE,
  ) {
    checkElasticity(diffusion);
    const { spot, expiry, rate, dividend } = market;
    this.market = { spot, expiry, rate, dividend, cashDividends: dividendsPaid(market) };
    this.vol = this.market.cashDividends.length === 0 ? constantVolOf(diffusion) : undefined;
  }

  get hasCashDividends(): boolean {
    return this.market.cashDividends.length > 0;
  }

  /** Whether the model's closed form prices it: there is no cash dividend, and exercise is never early. */
  isPlainEuropean({ type, exercise }: Vanilla): boolean {
    return !this.hasCashDividends && (exercise === "european" || boundaryCount(this.market, type) === 0);
  }

  *price(option: Vanilla): Work<number> {
    const { diffusion, market, tolerance } = this;
    if (market.expiry === 0) return intrinsicValue(market.spot, option.strike, option.type);
    const pricer = this.pricerOf(option);
    return pricer ? pricer(market.spot, option.strike) : yield* gridPrice(diffusion, market, option, tolerance);
  }

  /** The prices at other spots than the market's. */
  *ladder(option: Vanilla, spots: readonly number[]): Work<number[]> {
    const { diffusion, market, tolerance } = this;
    if (market.expiry === 0) return spots.map((spot) => intrinsicValue(spot, option.strike, option.type));
    const pricer = this.pricerOf(option);
    if (pricer) return spots.map((spot) => pricer(spot, option.strike));
    return yield* gridLadder(diffusion, market, option, spots, tolerance);
  }

  *greeks(option: Vanilla): Work<Greeks> {
    const { diffusion, market } = this;
    if (market.expiry === 0) return expiredGreeks(market, option);
    const price = yield* this.price(option);
    const greeks =
      (this.pricerOf(option) &&
        (yield* settledGreeks(boundarySolver(diffusion, market, option), diffusion, market, true))) ??
      (yield* settledGreeks(gridSolver(diffusion, market, option), diffusion, market));
    if (!greeks) throw unsettled();
    return { ...greeks, price };
  }

  exerciseBoundary(contract: Contract): BoundaryPoint[] {
    return this.market.expiry === 0 ? [] : traceBoundary(this.diffusion, this.market, contract);
  }

  private pricerOf({ type, exercise }: Vanilla): BoundaryPricer | null {
    if (exercise === "european" || this.vol === undefined) return null;
    if (this.pricers[type] === undefined) {
      this.pricers[type] = boundaryPricer(this.market, this.vol, type, this.tolerance) ?? null;
    }
    return this.pricers[type];
  }
}

/** The limit as expiry falls to 0. What has no finite limit is NaN. */
function expiredGreeks({ spot, rate, dividend }: CashMarket, { strike, type, exercise }: Vanilla): Greeks {
  const price = intrinsicValue(spot, strike, type);
  if (strike === spot) return { price, delta: signOf(type) / 2, gamma: NaN, vega: 0, theta: NaN, rho: 0 };
  const delta = price > 0 ? signOf(type) : 0;
  const theta = delta * (dividend * spot - rate * strike) + 0;
  return { price, delta, gamma: 0, vega: 0, theta: exercise === "american" ? Math.min(theta, 0) : theta, rho: 0 };
}
