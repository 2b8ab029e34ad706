// How a column's numbers move with the strike, which shows whether they are prices, of which type and in what unit.
import { extent, groupBy, median, presentOf } from "../../../core/collections";
import type { OptionType } from "../../../core/option-type";

export interface PricePoint {
  /** Equal for the options of one date and expiry. */
  readonly series: unknown;
  readonly strike: number;
  readonly type?: OptionType;
  /** Above 0. */
  readonly value: number;
}

type Curve = readonly (readonly [strike: number, value: number])[];

/** From -1, where the values always fall as the strike rises, to 1. */
export function trend(strikes: readonly (number | null)[], values: readonly (number | null)[]): number {
  const moves = strikes
    .map((strike, k) => ((strike ?? NaN) - (strikes[k - 1] ?? NaN)) * ((values[k] ?? NaN) - (values[k - 1] ?? NaN)))
    .filter((move) => Math.abs(move) > 0);
  // The extra two keep a move or two from counting as proof.
  return moves.reduce((sum, move) => sum + Math.sign(move), 0) / (moves.length + 2);
}

function bySeries(points: readonly PricePoint[]): PricePoint[][] {
  return [...groupBy(points, ({ series }) => series).values()];
}

/** One type of one series, by rising strike. */
function curveOf(points: readonly PricePoint[], wanted: OptionType | undefined): Curve {
  const sorted = points.filter(({ type }) => type === wanted).sort((a, b) => a.strike - b.strike);
  return sorted.filter(({ strike }, k) => strike !== sorted[k + 1]?.strike).map(({ strike, value }) => [strike, value]);
}

function curvesOf(points: readonly PricePoint[]): { type?: OptionType; curve: Curve }[] {
  return bySeries(points)
    .flatMap((series) => (["call", "put", undefined] as const).map((type) => ({ type, curve: curveOf(series, type) })))
    .filter(({ curve }) => curve.length > 1);
}

/** The call less the put. */
function parityCurve(series: readonly PricePoint[]): Curve {
  const puts = new Map(curveOf(series, "put"));
  return presentOf(curveOf(series, "call"), ([strike, call]) =>
    puts.has(strike) ? ([strike, call - (puts.get(strike) ?? 0)] as const) : null,
  );
}

/** Over half the curve's width, so that the ticks do not matter. */
function slopesOf(curve: Curve): number[] {
  const half = Math.ceil(curve.length / 2);
  return curve.slice(half).map(([strike, value], k) => Math.abs(value - curve[k][1]) / (strike - curve[k][0]));
}

/** How much the values move for a unit of strike. Only a call less a put, which `isSure`, has a known slope, near 1. */
export function steepnessOf(points: readonly PricePoint[]): { slope: number; isSure: boolean } {
  const paritySlopes = bySeries(points).flatMap((series) => slopesOf(parityCurve(series)));
  if (paritySlopes.length > 0) return { slope: median(paritySlopes), isSure: true };
  // Far out of the money every price is flat, so the steeper slopes tell more.
  const slopes = curvesOf(points).flatMap(({ curve }) => slopesOf(curve));
  const typical = median(slopes);
  return { slope: median(slopes.filter((slope) => slope >= typical)), isSure: false };
}

/** Near 1 where calls fall and puts rise, and near -1 for the reverse. Without a type, either way will do. */
export function directionOf(points: readonly PricePoint[]): number {
  let [sum, count] = [0, 0];
  for (const { type, curve } of curvesOf(points)) {
    const rise = trend(
      curve.map(([strike]) => strike),
      curve.map(([, value]) => value),
    );
    sum += curve.length * (type === undefined ? Math.abs(rise) : type === "put" ? rise : -rise);
    count += curve.length;
  }
  return sum / count;
}

/** The typical ratio of the greatest value to the least across the strikes, and of the strikes themselves. */
export function spansOf(points: readonly PricePoint[]): { values: number; strikes: number } {
  const curves = curvesOf(points).filter(({ curve }) => curve.length > 2);
  const span = (part: 0 | 1): number =>
    median(curves.map(({ curve }) => extent(curve.map((point) => point[part]))).map(([low, high]) => high / low));
  return { strikes: span(0), values: span(1) };
}

/** The strike at which one series' call is worth its put, in whatever unit. NaN with under two pairs. */
export function crossingStrike(series: readonly PricePoint[]): number {
  const curve = parityCurve(series);
  const slope = median(slopesOf(curve));
  const nearest = [...curve].sort((a, b) => Math.abs(a[1]) - Math.abs(b[1])).slice(0, 5);
  return slope > 0 ? median(nearest.map(([strike, difference]) => strike + difference / slope)) : NaN;
}

/** Where one series' forward must lie, roughly. A call is convex and at least F − K, and a put at least K − F. */
export function forwardRange(series: readonly PricePoint[]): [number, number] {
  const forward = crossingStrike(series);
  const [lowest, highest] = extent(series.map(({ strike }) => strike));
  if (forward > lowest / 2 && forward < 2 * highest) return [forward, forward];
  const [calls, puts] = [curveOf(series, "call").slice(0, 4), curveOf(series, "put").slice(-3)];
  const middle = (values: number[]): number[] => (values.length > 0 ? [median(values)] : []);
  const tangents = slopesOf(calls).map((slope, k) => calls[k][1] + slope * calls[k][0]);
  const lows = [lowest / 2, ...middle(tangents), ...middle(puts.map(([strike, put]) => strike - put))];
  const highs = [2 * highest, ...middle(calls.map(([strike, call]) => strike + call))];
  // An option whose price moves by over half as much as its strike is in the money.
  if (slopesOf(calls)[0] > 0.5) lows.push(calls[0][0]);
  if (slopesOf(puts)[0] > 0.5) highs.push(1.1 * highest);
  const [low, high] = [Math.max(...lows), Math.min(...highs)];
  const arePrices = directionOf(series) > 0.3 && steepnessOf(series).slope > 0.01 && low < 1.1 * high;
  return arePrices ? extent([low, high]) : [lowest, highest];
}
