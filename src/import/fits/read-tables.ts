// The tables of a block. Each title gives a count, so that a row or a column that was lost is an error.
import { type Clock, type StatedYears, yearsTo } from "../../time/clock";
import { DAYS_PER_YEAR } from "../../time/days";
import { parseWhen } from "../cells/times";
import { MOST_LOCAL_VOL, sliceFault } from "../../market/surface/surface";
import type { SurfaceSlice } from "../../market/surface/slice";
import { counted, listOf } from "../../core/wording";
import type { CashDividend } from "../../engines/market";
import { type CurvePoint, type Curves, forwardAt } from "../../market/curves";
import { DIVIDEND, RATE } from "../../models/market-parameters";
import { aboveUpTo, ANY_NUMBER, fromTo, NON_NEGATIVE, POSITIVE } from "../../models/parameter";
import { isEmpty } from "../cells/rows";
import * as format from "./format";
import type { Line } from "./line";
import { keyOf } from "../labels";

/** A title's row, then the rows under it. */
export type Section = readonly Line[];

function miscount(title: Line, stated: number, found: string): Error {
  return title.error(
    `${title.label} is ${stated}, but under it there ${found}. Restore the table, or change that count.`,
  );
}

/** `extra` is 1 where the table has its optional column, and else 0. */
function rowsOf(
  [title, header, ...rows]: Section,
  all: format.Columns,
  least: number,
): { rows: Line[]; extra: number } {
  const count = title.count(title.label, least);
  const extra = Number(keyOf(header?.cells[1]) === keyOf(all[1]));
  const columns = all.filter((_, column) => extra || column !== 1);
  if (header && columns.some((name, column) => keyOf(header.cells[column]) !== keyOf(name))) {
    throw header.error(`the headings of ${title.label} must be here: ${listOf(columns)}.`);
  }
  const stray = rows.find(({ cells }) => !/\d/.test(String(cells[0])));
  if (stray) throw stray.error(`${stray.label} is no ${columns[0]}, nor the title of a table.`);
  if (rows.length !== count)
    throw miscount(title, count, `${rows.length === 1 ? "is" : "are"} ${counted(rows.length, "row")}`);
  return { rows, extra };
}

function yearsIn(line: Line, column: number, name: string, clock: Clock): number {
  if (isEmpty(line.cells[column])) throw line.error(`${name} is empty in column ${column + 1}.`);
  return line.read(() => yearsTo(clock, parseWhen(name, line.cells[column]), name));
}

/** Also gives the years that the table states for its dates. */
export function readCurvePoints(
  section: Section,
  clock: Clock,
  onFutures: boolean,
): { points: CurvePoint[]; statedYears: StatedYears[] } {
  const { rows, extra } = rowsOf(section, format.CURVE_COLUMNS, 1);
  const statedYears: StatedYears[] = [];
  const points: CurvePoint[] = [];
  for (const line of rows) {
    let years = yearsIn(line, 0, "expiry", clock);
    const expiry = parseWhen("expiry", line.cells[0]);
    if (extra) {
      const stated = line.number({ name: "years", domain: POSITIVE });
      if (typeof expiry !== "number" && Math.abs(stated - years) > 1e-12)
        statedYears.push({ expiry, years: (years = stated) });
    }
    if (!(years > (points.at(-1)?.years ?? 0))) {
      throw line.error(`expiry ${line.label} is not after ${points.length > 0 ? "the one above" : "the fit's date"}.`);
    }
    // Days from expiry, or between futures, a small gap in the forward is a yield of hundreds of percent.
    const isFree = onFutures || Math.abs(line.number({ name: "dividend" }, 2 + extra) * years) < 0.2;
    const dividend = line.number({ ...DIVIDEND, domain: isFree ? ANY_NUMBER : DIVIDEND.domain }, 2 + extra);
    points.push({ years, rate: line.number(RATE, 1 + extra), dividend });
  }
  return { points, statedYears };
}

/** In any order. Those that have been paid are skipped, so that a block's date can be moved on. */
export function readCashDividends(section: Section, clock: Clock, curves: Curves): CashDividend[] {
  const { rows, extra } = rowsOf(section, format.DIVIDEND_COLUMNS, 0);
  const daysEarly = (line: Line): number =>
    extra && !isEmpty(line.cells[1]) ? line.number({ name: "days early", domain: fromTo(0, 1) }) : 0;
  const dividends = rows
    .map((line) => ({
      line,
      years: yearsIn(line, 0, "ex-date", clock) - daysEarly(line) / DAYS_PER_YEAR,
      amount: line.number({ name: "amount", domain: NON_NEGATIVE }, 1 + extra),
    }))
    .filter(({ years }) => years > 0)
    .sort((a, b) => a.years - b.years);
  const cashDividends = dividends.map(({ years, amount }) => ({ years, amount }));
  const excessive = dividends.find(({ years }) => !(forwardAt({ ...curves, cashDividends }, years) > 0));
  if (excessive)
    throw excessive.line.error(`with this one, the dividends are worth more than the spot, ${curves.spot}.`);
  return cashDividends;
}

/** The expiries of one band, after the `earlier` ones. */
function readBand(band: readonly Line[], clock: Clock, isRefined: boolean, earlier: SurfaceSlice[]): void {
  const head = isRefined ? [...format.BAND, format.REFINEMENT] : format.BAND;
  const labelAt = (index: number): string => head[index] ?? format.knotLabel(index - head.length);
  band.forEach((line, index) => {
    if (!line.is(labelAt(index))) throw line.error(`"${labelAt(index)}" must come here, not ${line.label}.`);
  });
  const rowAt = (index: number): Line => {
    if (index < band.length) return band[index];
    throw band[band.length - 1].error(`"${labelAt(band.length)}" must follow it.`);
  };
  const width = Math.max(...band.map(({ cells }) => cells.findLastIndex((cell) => !isEmpty(cell))));
  for (let column = 1; column <= width; column++) {
    const years = yearsIn(band[0], column, "expiry", clock);
    const numberAt = (index: number, most = Infinity): number =>
      rowAt(index).number({ name: `${labelAt(index)} in column ${column + 1}`, domain: aboveUpTo(0, most) }, column);
    const [deviation, lowest, highest] = [1, 2, 3].map((index) => numberAt(index));
    const end = head.length + rowAt(4).count(`knots in column ${column + 1}`, 1, column);
    const localVols: number[] = [];
    for (let index = head.length; index < end; index++) localVols.push(numberAt(index, MOST_LOCAL_VOL));
    const spare = band.slice(end).find(({ cells }) => !isEmpty(cells[column]));
    if (spare) throw spare.error(`column ${column + 1} has a value beyond its ${counted(localVols.length, "knot")}.`);
    const refinement = isRefined ? numberAt(5) : 1;
    const slice = { years, deviation, lowest, highest, ...(refinement !== 1 && { refinement }), localVols };
    const fault = sliceFault(slice, earlier.at(-1));
    if (fault) throw (highest < lowest ? band[3] : band[0]).error(`in column ${column + 1}: ${fault}`);
    earlier.push(slice);
  }
}

export function readSurface([title, ...lines]: Section, clock: Clock, version?: number): SurfaceSlice[] {
  const count = title.count(title.label, 1);
  const starts = [...lines.keys()].filter((index) => index === 0 || lines[index].is(format.BAND[0]));
  const slices: SurfaceSlice[] = [];
  starts.forEach((start, k) => readBand(lines.slice(start, starts[k + 1]), clock, version !== 1, slices));
  if (slices.length !== count) {
    throw miscount(
      title,
      count,
      `${slices.length === 1 ? "is" : "are"} ${counted(slices.length, "expiry", "expiries")}`,
    );
  }
  return slices;
}
