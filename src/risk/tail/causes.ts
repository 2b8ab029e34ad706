// What makes up a tail: how much is spot and how much volatility, each underlying's share, and a typical scenario.
import type { Work } from "../../core/work";
import { columnDot } from "../../math/dot";
import { firstIntegers } from "./lattice";
import type { Repricer } from "./repricer";
import { type Losses, type Sample, thinnedSample } from "./sample";
import type { Scenarios } from "./scenarios";
import type { BookTail, Outcome, UnderlyingInTail } from "./types";

export type Causes = Pick<BookTail, "fromSpot" | "fromVolatility" | "underlyings">;

const SCENARIOS_STUDIED = 400;
const MOST_OUTCOMES = 400;

/** `worst` is the tail. `leader` is the place of the underlying with the largest share. */
export function* causesOf(
  scenarios: Scenarios,
  worst: Sample,
  repricers: readonly Repricer[],
  valueAtRisk: number,
): Work<Causes & { readonly leader: number }> {
  const count = worst.picked.length;
  const { picked, weights } = thinnedSample(worst, firstIntegers(count), () => Math.ceil(count / SCENARIOS_STUDIED));
  const shocksOf = scenarios.pick(picked);
  const parts = [];
  for (const [k, repricer] of repricers.entries()) {
    const shocks = shocksOf(k);
    const loss = columnDot(weights, yield* repricer.losses(shocks));
    const bySpot = shocks.factors ? columnDot(weights, yield* repricer.losses({ moves: shocks.moves })) : loss;
    parts.push({ k, loss, byVols: loss - bySpot, moves: shocks.moves, vols: repricer.volMoves(shocks) });
    yield;
  }
  const total = parts.reduce((sum, { loss }) => sum + loss, 0);
  const shareOf = (loss: number): number => (total === 0 ? 1 / parts.length : loss / total);
  parts.sort((a, b) => shareOf(b.loss) - shareOf(a.loss));

  // A short straddle loses both ways, and the mean of the two is no move. So the typical scenario takes the likelier way.
  const [leader] = parts;
  const falls = weights.map((weight, i) => (leader.moves[i] < 1 ? weight : 0));
  const chance = falls.reduce((sum, weight) => sum + weight);
  const typical =
    chance >= 0.5
      ? falls.map((weight) => weight / chance)
      : weights.map((weight, i) => (weight - falls[i]) / (1 - chance));
  const underlyings = parts.map(({ k, loss, moves, vols }): UnderlyingInTail => ({
    underlying: repricers[k].book.fit.underlying,
    share: shareOf(loss),
    spotMove: columnDot(typical, moves) - 1,
    volMove: vols && columnDot(typical, vols.moves),
    volExpiry: vols && vols.expiry,
  }));
  const byVols = parts.reduce((sum, part) => sum + part.byVols, 0);
  const fromVolatility = byVols && valueAtRisk * shareOf(byVols);
  return { fromSpot: valueAtRisk - fromVolatility, fromVolatility, underlyings, leader: leader.k };
}

/** Slices of the losses in their `order`, or with none each scenario. `spotsAt` gives the leader's spots. */
export function outcomesOf(
  sample: Losses,
  order: Int32Array | null,
  spotsAt: (picked: Int32Array) => Float64Array,
): Outcome[] {
  const count = sample.picked.length;
  const run = order ? Math.ceil(count / MOST_OUTCOMES) : 1;
  const { picked, places, weights } = thinnedSample(sample, order ?? firstIntegers(count), () => run);
  return Array.from(spotsAt(picked), (spot, i) => ({ spot, loss: sample.losses[places[i]], probability: weights[i] }));
}
