// Whether the column that is headed as the underlying's price is the spot, or each expiry's own future.
import { extent, groupBy, median, present, share, thinned } from "../../../core/collections";
import { quoted, textOf } from "../../cells/text";
import { meaningOf } from "../../cells/vocabulary";
import { gapBetween, rangeOf } from "./unnamed-underlyings";
import type { Marks } from "../marks";
import type { Findings } from "../../table/findings";
import { assign, type Header, NUMERIC_TICKER, rivalsOf } from "../layout";
import { crossingStrike } from "./price-shape";
import { midOfEntry, numberIn, pointsOf, sampleOf, type QuoteLine } from "./quote-lines";

/** Quotes that were taken one expiry after another have spots that differ by about this much. */
const DRIFT = 0.001;
const CLEAR_CARRY = 0.01;
/** No carry parts a spot from its first forward by such a ratio. */
const FAR = 1.15;

function logRange(values: readonly number[]): number {
  const [low, high] = extent(values.filter((value) => value > 0));
  return high > 0 ? Math.log(high / low) : NaN;
}

/** Under a bare "Underlying", 7203 is a ticker if the options' prices are far from it, or another column has the spot. */
export function findNumericTickers(
  header: Header,
  lines: readonly QuoteLine[],
  marks: Marks,
  findings: Findings,
): void {
  const column = header.candidates.find(
    ({ field, index }) => field === "spot" && meaningOf(header.columns[index].header)?.field === "underlying",
  );
  const [{ places }] = header.sides;
  if (!column || places.underlying !== undefined || places.moneyness !== undefined) return;
  const groups = [...groupBy(lines, ({ entry }) => textOf(entry.cells[column.index]))];
  if (!groups.every(([text]) => NUMERIC_TICKER.test(text))) return;
  const isFar = ([text, alike]: [string, QuoteLine[]]): boolean => {
    const level = Number(text);
    const spot = places.spot === column.index ? null : numberIn(alike[0].entry, "spot", marks);
    const [low, high] = spot ? [spot, spot] : rangeOf(alike, marks);
    // Strikes may be in thousandths, or in percent of the spot.
    const isRelative =
      high <= 2 || (!spot && low < 105 && high > 95 && numberIn(alike[0].entry, "vol", marks) !== null);
    return !isRelative && [level, 1000 * level].every((price) => gapBetween([low, high], [price, price]) > FAR);
  };
  if (share(thinned(groups, 20), isFar) <= 0.5) return;
  assign(header, "underlying", [column.index]);
  const text = `${quoted(groups[0][0])} is a ticker, since the options' prices point to another spot.`;
  findings.infer("columns", `${column.index + 1}=underlying`, text);
}

export function chooseSpotColumn(header: Header, lines: readonly QuoteLine[], marks: Marks, findings: Findings): void {
  const rivals = rivalsOf(header, "spot");
  if (rivals.length === 0) return;
  const sample = sampleOf(lines.filter(({ day }) => day === lines[0].day));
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
