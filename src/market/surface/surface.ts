// Prices at any strike and time from a fitted surface. Each piece keeps them free of arbitrage:
// - Up to each expiry, Dupire's equation is stepped under that slice's local volatility.
// - Between two steps, prices are linear in time: a mixture of two distributions.
// - Before the first kept step, its distribution shrinks towards the forward as √time.
// - After the last expiry, the local volatility follows from that expiry's smile.
import { InputError, NoAnswerError } from "../../core/errors";
import { intrinsicValue, type OptionType, outOfTheMoney } from "../../core/option-type";
import { blackPrice } from "../../engines/black";
import { impliedDeviation } from "../../engines/black-inverse";
import type { SurfaceSlice } from "./slice";
import { DupireSolver, OPENING_STEPS, stepTimes } from "./dupire";
import { StrikeGrid, priceFrom } from "./grid";
import { addStepVariance } from "./local-variance";
import { LONGEST_YEARS, slicesAfter } from "./extension";
import { LocalVolBasis } from "./local-vol";

export const MOST_KNOTS = 24;
export const DEVIATIONS = { least: 1e-5, most: 20 };
export const MOST_LOCAL_VOL = 1e4;
const SHORTEST_YEARS = 1e-9;
const MOST_REFINEMENT = 8;
const MOST_SLICES = 2000;
/** Where the time value is below this share of the forward, the volatility is that of the last strike above it. */
const NEGLIGIBLE = 1e-100;
const BISECTIONS = 40;

/** What makes no sense in a slice, as a sentence. */
export function sliceFault(slice: SurfaceSlice, earlier?: SurfaceSlice): string | undefined {
  const { years, deviation, lowest, highest, refinement = 1, localVols } = slice;
  if (!(years >= SHORTEST_YEARS && years <= LONGEST_YEARS))
    return `Its years must be above 0 and at most ${LONGEST_YEARS}.`;
  if (earlier && !(years > earlier.years)) return "Its years must be above those of the expiry before it.";
  if (!(deviation >= DEVIATIONS.least && deviation <= DEVIATIONS.most))
    return `Its deviation must be from ${DEVIATIONS.least} to ${DEVIATIONS.most}.`;
  if (!(lowest > 0 && lowest < 1 && highest > 1 && highest < Infinity))
    return "Its lowest strike/forward must be between 0 and 1, and its highest above 1.";
  if (!(Number.isInteger(refinement) && refinement >= 1 && refinement <= MOST_REFINEMENT))
    return `Its refinement must be a whole number from 1 to ${MOST_REFINEMENT}.`;
  if (!(localVols.length >= 2 && localVols.length <= MOST_KNOTS))
    return `It must have 2 to ${MOST_KNOTS} local volatilities.`;
  if (!localVols.every((vol) => vol > 0 && vol <= MOST_LOCAL_VOL))
    return `Its local volatilities must be above 0 and at most ${MOST_LOCAL_VOL}.`;
  return undefined;
}

/** Strike/forward. The class is public, and NaN must not pass through it. */
function moneynessOf(forward: number, strike: number, years: number): number {
  if (forward > 0 && forward < Infinity && !Number.isNaN(strike / forward) && years >= 0) return strike / forward;
  throw new InputError(
    `The surface needs a forward above 0, a strike, and years from 0; it has ${forward}, ${strike} and ${years}.`,
  );
}

/** European prices, undiscounted. It knows nothing of the curves: each call takes the forward for its time. */
export class Surface {
  private readonly grid: StrikeGrid;
  private readonly solver: DupireSolver;
  /** The time values at the grid's nodes, after each step. */
  private readonly times: number[] = [];
  private readonly values: Float64Array[] = [];
  /** The local variances that each step was taken with. */
  private readonly variances: Float64Array[] = [];
  private readonly last: SurfaceSlice;
  /** An option's price and its volatility tend to be asked for together. */
  private readonly latest = { k: NaN, years: NaN, timeValue: NaN };

  constructor(slices: readonly SurfaceSlice[]) {
    if (!(slices.length > 0 && slices.length <= MOST_SLICES))
      throw new InputError(`A surface has 1 to ${MOST_SLICES} expiries; this one has ${slices.length}.`);
    slices.forEach((slice, n) => {
      const fault = sliceFault(slice, slices[n - 1]);
      if (fault) throw new InputError(`Expiry ${n + 1} of the surface makes no sense. ${fault}`);
    });
    this.grid = new StrikeGrid(slices[0].deviation);
    this.solver = new DupireSolver(this.grid);
    for (const slice of slices) this.advance(slice);
    for (const steps of [this.times, this.values, this.variances])
      steps.splice(0, OPENING_STEPS * (slices[0].refinement ?? 1) - 1);
    const last = slices[slices.length - 1];
    this.last = { ...last, localVols: [...last.localVols] };
  }

  /** At 0 years it is the payoff. */
  price(forward: number, strike: number, years: number, type: OptionType): number {
    const k = moneynessOf(forward, strike, years);
    if (type !== "call" && type !== "put") throw new InputError(`type is ${type}; it must be "call" or "put".`);
    return intrinsicValue(forward, strike, type) + (years === 0 ? 0 : forward * this.timeValue(k, years));
  }

  /** Black's implied volatility. */
  vol(forward: number, strike: number, years: number): number {
    let k = moneynessOf(forward, strike, years);
    if (!(k > 0 && k < Infinity)) throw new InputError(`A strike of ${strike} has no volatility.`);
    let value = this.timeValue(k, years);
    if (value < NEGLIGIBLE) {
      let [inner, outer] = [1, k];
      for (let n = 0; n < BISECTIONS; n++) {
        k = Math.sqrt(inner * outer);
        if (this.timeValue(k, years) < NEGLIGIBLE) outer = k;
        else inner = k;
      }
      value = this.timeValue((k = inner), years);
    }
    return impliedDeviation(value, 1, k, outOfTheMoney(1, k)) / Math.sqrt(years);
  }

  pdf(forward: number, price: number, years: number): number {
    return this.distribution(moneynessOf(forward, price, years), years).pdf / forward;
  }

  cdf(forward: number, price: number, years: number): number {
    return this.distribution(moneynessOf(forward, price, years), years).cdf;
  }

  /** When the total variance at the money reaches a value, kept between two expiries. */
  yearsAtVariance(variance: number, from: number, to: number): number {
    const { times, values } = this;
    const stencil = this.grid.stencilAt(1);
    const priceAt = (step: number): number => priceFrom(stencil, values[step]);
    const price = blackPrice(1, 1, variance, "call");
    if (from === 0 && price < priceAt(0)) return times[0] * (price / priceAt(0)) ** 2;
    let step = this.stepOf(to < Infinity ? from : from * (1 + Number.EPSILON));
    while (priceAt(step) < price && times[step] < Math.min(to, LONGEST_YEARS)) step++;
    const share = (price - priceAt(step - 1)) / (priceAt(step) - priceAt(step - 1)) || 0;
    return Math.min(Math.max(times[step - 1] + share * (times[step] - times[step - 1]), from), times[step]);
  }

  /** The total local variance from one time to a later one, by strike/forward. */
  localVariance(from: number, to: number): (moneyness: number) => number {
    const { times, values, variances, solver } = this;
    const opening = Math.max(Math.min(to, times[0]) - from, 0);
    const total = variances[0].map((variance) => variance * opening);
    for (let n = this.stepOf(from), last = to > times[0] ? this.stepOf(to) : 0; n <= last; n++) {
      const step = { before: values[n - 1], after: values[n], variances: variances[n], years: times[n] - times[n - 1] };
      const [start, end] = [Math.max(this.shareOfStep(n, from), 0), Math.min(this.shareOfStep(n, to), 1)];
      if (end > start) addStepVariance(solver, step, start, end, total);
    }
    return (moneyness) => this.grid.interpolate(moneyness, total);
  }

  private advance(slice: SurfaceSlice): void {
    const { solver, times, values } = this;
    const size = this.grid.nodes.length;
    const variances = new LocalVolBasis(this.grid, slice, slice.localVols.length).variances(
      slice.localVols.map(Math.log),
    );
    const ends = stepTimes(times.at(-1) ?? 0, slice.years, slice.refinement ?? 1);
    const store = new Float64Array(ends.length * size);
    ends.forEach((end, n) => {
      const next = store.subarray(n * size, (n + 1) * size);
      solver.step(values.at(-1) ?? next, variances, end - (times.at(-1) ?? 0), next);
      times.push(end);
      values.push(next);
      this.variances.push(variances);
    });
  }

  /** The steps beyond the last expiry are taken when first needed. */
  private extend(years: number): void {
    if (!(years <= LONGEST_YEARS)) throw new NoAnswerError(`The surface ends at ${LONGEST_YEARS} years.`);
    const { last } = this;
    for (const slice of slicesAfter(last, (moneyness) => this.vol(1, moneyness, last.years))) this.advance(slice);
  }

  /** The step that a time falls in, from the first kept time on. */
  private stepOf(years: number): number {
    const { times } = this;
    if (!(years <= times[times.length - 1])) this.extend(years);
    let low = 1;
    let high = times.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (times[middle] < years) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private shareOfStep(step: number, years: number): number {
    const length = this.times[step] - this.times[step - 1];
    return length > 0 ? (years - this.times[step - 1]) / length : 1;
  }

  private shrinkage(years: number): number {
    if (!(years > 0)) throw new NoAnswerError("At expiry there is no volatility and no density.");
    return Math.sqrt(years / this.times[0]);
  }

  private timeValue(k: number, years: number): number {
    const { times, values, latest } = this;
    if (k === latest.k && years === latest.years) return latest.timeValue;
    if (years < times[0]) {
      const shrinkage = this.shrinkage(years);
      return shrinkage * this.timeValue(1 + (k - 1) / shrinkage, times[0]);
    }
    if (k <= 0) return 0;
    const step = this.stepOf(years);
    const stencil = this.grid.stencilAt(k);
    const share = this.shareOfStep(step, years);
    latest.k = k;
    latest.years = years;
    return (latest.timeValue =
      (1 - share) * priceFrom(stencil, values[step - 1]) + share * priceFrom(stencil, values[step]));
  }

  private distribution(k: number, years: number): { pdf: number; cdf: number } {
    const { times, values } = this;
    if (years < times[0]) {
      const shrinkage = this.shrinkage(years);
      const { pdf, cdf } = this.distribution(1 + (k - 1) / shrinkage, times[0]);
      return { pdf: pdf / shrinkage, cdf };
    }
    if (k <= 0) return { pdf: 0, cdf: 0 };
    const step = this.stepOf(years);
    const share = this.shareOfStep(step, years);
    const before = this.grid.distributionAt(k, values[step - 1]);
    const after = this.grid.distributionAt(k, values[step]);
    return { pdf: (1 - share) * before.pdf + share * after.pdf, cdf: (1 - share) * before.cdf + share * after.cdf };
  }
}
