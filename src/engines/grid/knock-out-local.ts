// Barrier options under any local volatility, on curves and with dividends. The plain option, the knock-out and the
// rebate are solved on the same nodes, so their errors cancel in the share of the European price that the barrier
// leaves. Central differences and a two-stage implicit step are second order. Values are in today's money.
import { intrinsicValue } from "../../core/option-type";
import type { Work } from "../../core/work";
import { type BarrierOption, isDown, isHit, knocksIn } from "../contract";
import { type LocalVariance, stepsThrough } from "../local-variance";
import type { CashDividend } from "../market";
import { unsettled } from "../refinement";
import { cellOf, correctKink, cubicAt, stencilStart } from "./interpolation";

export interface CurveMarket {
  readonly spot: number;
  readonly expiry: number;
  /** After any dividend at that time. */
  forwardAt(years: number): number;
  discountAt(years: number): number;
  /** Each takes the same share of any price as it does of the forward. */
  readonly cashDividends: readonly CashDividend[];
}

/** At the first level: the time steps, and the spacing of the nodes in asinh of the deviations from the spot. */
const [STEPS, SPACING] = [24, 0.06];
const LEVELS = 5;
/** In deviations, and at most in the log price. A skew makes one tail far fatter than a normal one. */
const [REACH, MOST_REACH] = [30, 14];
/** Two levels agree within this share of the price, plus this share of the spot. */
const AGREEMENT = { price: 5e-4, spot: 2e-6 };
const IMPLICIT = 1 - Math.SQRT1_2;

/** The values of one payoff at the nodes from `first` to `last`. */
interface Claim {
  readonly values: Float64Array;
  readonly first: number;
  readonly last: number;
  /** For a claim that ends on the barrier, what it pays at a hit. */
  readonly atHit?: number;
}

function valueAt(nodes: Float64Array, { values, first, last }: Claim, price: number): number {
  const start = stencilStart(cellOf(nodes, nodes.length, price), 4, first, last);
  return cubicAt(nodes, values, start, Math.max(price, nodes[first]));
}

/** Nodes that are densest at the spot and at the barrier, with one on the barrier. */
function layOut(market: CurveMarket, option: BarrierOption, deviation: number, level: number): Float64Array {
  const { spot, expiry } = market;
  const offsets = [option.barrier, option.strike, market.forwardAt(expiry)].map((price) => Math.log(price / spot));
  const reach = Math.min(REACH * deviation, MOST_REACH);
  const [lowest, highest] = [Math.min(0, ...offsets) - reach, Math.max(0, ...offsets) + reach];
  const width = Math.max(deviation, Math.abs(offsets[2])) / 2;
  const spacingAt = (log: number): number =>
    (2 * SPACING) / 2 ** level / (1 / Math.hypot(width, log) + 1 / Math.hypot(width, log - offsets[0]));
  const logs = [offsets[0]];
  for (const direction of [-1, 1]) {
    for (let log = offsets[0]; direction < 0 ? log > lowest : log < highest; logs.push(log)) {
      log += direction * spacingAt(log + (direction * spacingAt(log)) / 2);
    }
  }
  return Float64Array.from(logs, (log) => option.barrier * Math.exp(log - offsets[0])).sort();
}

/** One step back in time for each node: the weights of the node below and of the node above. */
class Step {
  private readonly below: Float64Array;
  private readonly above: Float64Array;
  private readonly gains: Float64Array;
  private readonly stage: Float64Array;

  constructor(private readonly nodes: Float64Array) {
    [this.below, this.above, this.gains, this.stage] = [0, 1, 2, 3].map(() => new Float64Array(nodes.length));
  }

  prepare(varianceAt: (price: number) => number, growth: number): void {
    const { nodes, below, above } = this;
    for (let i = 1; i < nodes.length - 1; i++) {
      const down = nodes[i] - nodes[i - 1];
      const up = nodes[i + 1] - nodes[i];
      const noise = varianceAt(nodes[i]) * nodes[i] * nodes[i];
      below[i] = (IMPLICIT * (noise - growth * nodes[i] * up)) / (down * (down + up));
      above[i] = (IMPLICIT * (noise + growth * nodes[i] * down)) / (up * (down + up));
    }
  }

  /** The claim's two end values are already those at the step's start. */
  take({ values, first, last }: Claim): void {
    const { stage } = this;
    stage.set(values);
    this.solve(stage, first, last);
    for (let i = first + 1; i < last; i++) values[i] += (1 / IMPLICIT - 1) * (stage[i] - values[i]);
    this.solve(values, first, last);
  }

  private solve(values: Float64Array, first: number, last: number): void {
    const { below, above, gains } = this;
    gains[first] = 0;
    for (let i = first + 1; i < last; i++) {
      const pivot = 1 / (1 + below[i] + above[i] - below[i] * gains[i - 1]);
      gains[i] = above[i] * pivot;
      values[i] = (values[i] + below[i] * values[i - 1]) * pivot;
    }
    for (let i = last - 1; i > first; i--) values[i] += gains[i] * values[i + 1];
  }
}

function* solve(
  local: LocalVariance,
  market: CurveMarket,
  option: BarrierOption,
  european: number,
  level: number,
): Work<number> {
  const { spot, expiry, cashDividends } = market;
  const { strike, type, barrier, rebate } = option;
  const [variance, discount] = [local.over(0, expiry)(1), market.discountAt(expiry)];
  const nodes = layOut(market, option, Math.max(Math.sqrt(variance), 1e-6), level);
  const [count, atBarrier, grid] = [nodes.length, nodes.indexOf(barrier), new Step(nodes)];
  const payoff = (price: number): number => discount * intrinsicValue(price, strike, type);
  const alive = isDown(option) ? { first: atBarrier, last: count - 1 } : { first: 0, last: atBarrier };
  const plain: Claim = { values: nodes.map(payoff), first: 0, last: count - 1 };
  correctKink(nodes, plain.values, count, strike, discount);
  const out: Claim = { ...alive, values: plain.values.slice(), atHit: 0 };
  const paysLate = knocksIn(option);
  const cash: Claim = { ...alive, values: nodes.map(() => (paysLate ? discount : 0)), atHit: paysLate ? 0 : 1 };
  const claims = rebate > 0 ? [plain, out, cash] : [plain, out];

  // The value changes fastest just before expiry and each dividend, and the local volatility just after today.
  const total = STEPS * 2 ** level;
  const times = [0, ...cashDividends.map(({ years }) => years), expiry].flatMap((from, i, dates) => {
    const length = (dates[i + 1] ?? from) - from;
    const steps = Math.ceil(STEPS * Math.sqrt(length / expiry)) * 2 ** level;
    const between = (n: number): number => from + length * Math.sin((Math.PI * n) / (2 * steps)) ** 2;
    return Array.from({ length: steps }, (_, n) => (n + 1 < steps ? between(n + 1) : dates[i + 1]));
  });
  for (const { from, to, varianceAt, parts } of stepsThrough(local, times, () => (2 * variance) / total).reverse()) {
    const [start, end] = [market.forwardAt(from), market.forwardAt(to)];
    const beforeDividend = end + (cashDividends.find(({ years }) => years === to)?.amount ?? 0);
    const middle = Math.sqrt(start * beforeDividend);
    grid.prepare((price) => varianceAt(price / middle) / parts, Math.log(beforeDividend / start) / parts);
    for (const claim of claims) {
      const { values, first, last, atHit } = claim;
      const hit = atHit && atHit * market.discountAt((from + to) / 2);
      if (beforeDividend > end) {
        const dropped = nodes.map((price) => (price * end) / beforeDividend);
        values.set(
          dropped.map((price) => (hit !== undefined && isHit(option, price) ? hit : valueAt(nodes, claim, price))),
        );
      }
      if (claim !== cash) {
        for (const edge of [first, last]) values[edge] = payoff((nodes[edge] * market.forwardAt(expiry)) / start);
      }
      if (hit !== undefined) values[atBarrier] = hit;
      for (let part = 0; part < parts; part++) grid.take(claim);
    }
    yield;
  }
  const survivingShare = Math.min(Math.max(valueAt(nodes, out, spot) / valueAt(nodes, plain, spot) || 0, 0), 1);
  return european * (paysLate ? 1 - survivingShare : survivingShare) + rebate * valueAt(nodes, cash, spot);
}

/** `european` is the same option without its barrier. */
export function* localBarrierPrice(
  local: LocalVariance,
  market: CurveMarket,
  option: BarrierOption,
  european: number,
): Work<number> {
  if (isHit(option, market.spot)) return knocksIn(option) ? european : option.rebate;
  if (market.expiry === 0) return knocksIn(option) ? option.rebate : european;
  let coarse = yield* solve(local, market, option, european, 0);
  for (let level = 1; level < LEVELS; level++) {
    const fine = yield* solve(local, market, option, european, level);
    // A knock-in and its knock-out stop at the same level, so that they add up.
    const smaller = option.rebate > 0 ? fine : Math.min(fine, european - fine);
    if (Math.abs(fine - coarse) <= AGREEMENT.price * smaller + AGREEMENT.spot * market.spot) return fine;
    coarse = fine;
  }
  throw unsettled();
}
