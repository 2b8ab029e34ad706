// Whether the column that is headed as the underlying's price is the spot, or each expiry's own future.
import { extent, groupBy, median, present } from "../../../core/collections";
import { quoted } from "../../cells/text";
import type { Marks } from "../../table/decimal-marks";
import type { Findings } from "../findings";
import { assign, type Header, rivalsOf } from "../layout";
import { crossingStrike } from "./price-shape";
import { midOfEntry, numberIn, pointsOf, sampleOf, type Sketch } from "./sketches";

/** Quotes that were taken one expiry after another have spots that differ by about this much. */
const DRIFT = 0.001;
const CLEAR_CARRY = 0.01;

function logRange(values: readonly number[]): number {
  const [low, high] = extent(values.filter((value) => value > 0));
  return high > 0 ? Math.log(high / low) : NaN;
}

export function chooseSpotColumn(header: Header, sketches: readonly Sketch[], marks: Marks, findings: Findings): void {
  const rivals = rivalsOf(header, "spot");
  if (rivals.length === 0) return;
  const sample = sampleOf(sketches.filter(({ day }) => day === sketches[0].day));
  const expiries = [...groupBy(sample, ({ series }) => series).values()];
  const forwards = expiries.map((expiry) => crossingStrike(pointsOf(expiry, (entry) => midOfEntry(entry, marks))));
  const columns = rivals.map(([place]) => {
    const levels = expiries.map((expiry) =>
      median(present(expiry.map(({ entry }) => numberIn(entry, "spot", marks, place)))),
    );
    const ratios = levels.map((level, k) => level / forwards[k]).filter((ratio) => ratio > 0);
    const range = logRange(levels);
    return {
      place,
      name: quoted(header.columns[place].header),
      range,
      /** From the nearest of the forwards that the prices imply. */
      distance: Math.min(...ratios.map((ratio) => Math.abs(Math.log(ratio)))),
      followsForwards: ratios.length > 1 ? logRange(ratios) < range / 2 : undefined,
    };
  });
  const steadiest = Math.min(...columns.map(({ range }) => range).filter((range) => range >= 0));
  const isSteadyElsewhere = (range: number): boolean => steadiest < range / 3 || "spot" in sample[0].entry.context;
  const futures = columns.filter(
    ({ range, followsForwards }) =>
      range > DRIFT && (followsForwards ?? (range > CLEAR_CARRY || isSteadyElsewhere(range))),
  );
  const spots = columns.filter((column) => !futures.includes(column) && column.range >= 0);
  const nearest = Math.min(...spots.map(({ distance }) => distance));
  const spot = spots.find(({ distance }) => distance <= 2 * nearest + 2 * CLEAR_CARRY);
  const [first] = columns;
  const [future] = futures;
  if (future && header.sides[0].places.forward === undefined) {
    assign(header, "forward", [future.place]);
    const text = `${future.name} differs from one expiry to the next, so it is read as each expiry's forward.`;
    findings.infer("columns", `${future.place + 1}=forward`, text);
  }
  if (spot === first || (!spot && !future)) return;
  assign(header, "spot", spot && [spot.place]);
  if (spot)
    findings.infer(
      "columns",
      `${spot.place + 1}=spot`,
      `The spot is ${spot.name}, which the prices bear out better than ${first.name}.`,
    );
}
