// Daily prices for VaR, with any implied volatilities. A formula cannot warn, and one false move can be the whole
// tail, so what is likely a fault is an error that names its row.
import { distinct, extent, leastBy, median, present } from "../../core/collections";
import { checkCount, InputError, isUserError } from "../../core/errors";
import { prefixed, type Remark } from "../../core/remark";
import { briefly } from "../../core/wording";
import type { Work } from "../../core/work";
import { underlyingId } from "../../instruments/underlying";
import { seriesIn } from "../../risk/tail/history-moves";
import type { MarketHistory, PriceSeries } from "../../risk/tail/types";
import { isoDate, isWeekend, TRADING_DAYS } from "../../time/days";
import { MAX_COLUMNS } from "../limits";
import { sheetsOf } from "../table/sheets";
import { headerKey } from "../table/columns";
import type { Grid, Source } from "../types";
import { type History, readHistoryInSteps } from "./read-history";
import { type Tickers, tickersOf, type TickerTable } from "./tickers";

interface ReadSeries extends PriceSeries {
  /** Whether the header says that the prices are adjusted for splits. */
  readonly isAdjusted?: boolean;
}

export interface ReadMarketHistory extends MarketHistory, ReadSeries {
  readonly others?: readonly ReadSeries[];
  /** Such as a jump that may be a crash or a fault. It is applied as a move. */
  readonly warnings: readonly Remark[];
}

/** A day's move by this factor is 2-for-1 or more, give or take that day's own move. */
const SPLIT_FACTOR = 1.9;
const LONGEST_TICK = 5;
const MOST_JUMPS_TOLD = 5;
/** The VIX's largest rise in a day was by a factor of 2.2. */
const [VOL_SLIP, VOL_SLIP_IF_UNDONE] = [4, 2.5];
/** The median change in a day: about 4% for the VIX, and over 12% for a volume. */
const [MOST_FOR_VOLS, LEAST_FOR_VOLUMES] = [0.07, 0.11];
/** With no dates, so many rows with no price are more than a long weekend. */
const EMPTY_ROWS_IN_GAP = 5;

function factorOf(one: number, other: number): number {
  return Math.max(one / other, other / one);
}

function requireDaily({ prices, days, span, periodsPerYear }: History): void {
  if (!days || !span) return;
  const [steps, length] = [prices.length - 1, days[days.length - 1] - days[0]];
  // A few rows across a long weekend show no usual spacing.
  const isSparse = periodsPerYear === null ? length > 2 * steps + 4 : periodsPerYear < TRADING_DAYS;
  if (!isSparse && distinct(days).length > 0.9 * days.length) return;
  const found =
    isSparse && periodsPerYear
      ? `${periodsPerYear} prices a year`
      : `${prices.length} prices from ${span.join(" to ")}`;
  throw new InputError(`history has ${found}; it must have one for each trading day.`);
}

/** A jump of a split's size is refused, and so is one that is undone whole. Any other may be a crash, which must count. */
function refuseFaults({ prices, rows, jumps }: History, isAdjusted: boolean): void {
  for (const { row, text, isFault } of jumps) {
    const at = Math.max(rows.indexOf(row), 1);
    const factors = prices.slice(at, at + 1 + LONGEST_TICK).map((price) => factorOf(price, prices[at - 1]));
    const isUndone = extent(factors)[0] < Math.sqrt(factors[0]);
    const isVast = factors[0] >= SPLIT_FACTOR;
    if (isUndone && isVast) throw new InputError(`history has a doubtful move. ${text} Mend it.`);
    if (isAdjusted || !(isVast || (isUndone ? isFault : Math.abs(factors[0] - 1.5) < 0.04))) continue;
    const advice = `${isUndone ? "Mend it" : "Adjust the prices"}, or if the move was real, head them "Adj Close".`;
    throw new InputError(`history has a doubtful move. ${text} ${advice}`);
  }
}

/** "Vol", or no header at all, may be the volume, which jumps about far more than a volatility does. */
function isVolume(header: string, vols: readonly number[]): boolean {
  if (!/^(?:vols?)?$/.test(headerKey(header)) || vols.length < 2) return false;
  const change = median(vols.slice(1).map((vol, k) => Math.log(factorOf(vol, vols[k]))));
  if (change < MOST_FOR_VOLS || change > LEAST_FOR_VOLUMES) return change > LEAST_FOR_VOLUMES;
  throw new InputError(
    'history has a column that may be the volume or a volatility. Head it "Volume" or "Implied vol".',
  );
}

function checkedVols({ vols, rows, columns }: History, warnings: Remark[]): readonly number[] | null {
  const column = columns.find(({ role }) => role === "vol");
  if (!vols || !column) return null;
  const given = present(vols);
  if (isVolume(column.header, given)) {
    warnings.push(`Column ${column.index + 1} of the history moves like a volume, so it is left out.`);
    return null;
  }
  if (given.length < vols.length)
    throw new InputError(`Row ${rows[vols.indexOf(null)]} of history has a price but no implied volatility.`);
  for (let k = 1; k < given.length; k++) {
    const isUndone = factorOf(given[k + 1], given[k - 1]) < 1.25;
    if (factorOf(given[k], given[k - 1]) < (isUndone ? VOL_SLIP_IF_UNDONE : VOL_SLIP)) continue;
    const [odd, usual] = k === 1 && !isUndone ? [0, 1] : [k, k - 1];
    const [found, beside] = [odd, usual].map((place) => `${briefly(100 * given[place])}%`);
    throw new InputError(`Row ${rows[odd]} of history has a volatility of ${found}, beside one of ${beside}. Mend it.`);
  }
  return given;
}

/** The places of the trading days: not a row that is there twice, nor a weekend that only repeats Friday's price. */
function tradingPlaces({ prices, days, rows }: History): number[] {
  const isRepeat = (k: number): boolean => prices[k] === prices[k - 1];
  const weekends = days ? [...days.keys()].filter((k) => k > 0 && isWeekend(days[k])) : [];
  const isFilled = weekends.every(isRepeat);
  return [...prices.keys()].filter((k) => {
    if (!days && rows[k] - rows[k - 1] > EMPTY_ROWS_IN_GAP) {
      const missing = `Rows ${rows[k - 1] + 1} to ${rows[k] - 1} of history have no price`;
      throw new InputError(`${missing}. Add a column of dates, so that no move spans the gap.`);
    }
    if (!days || days[k] !== days[k - 1]) return !(days && isFilled && isWeekend(days[k]));
    if (isRepeat(k)) return false;
    throw new InputError(`Rows ${rows[k - 1]} and ${rows[k]} of history give two prices for ${isoDate(days[k])}.`);
  });
}

function* readSeries(source: Source | Grid, headerRow?: number): Work<ReadMarketHistory & Pick<History, "rows">> {
  const history = yield* readHistoryInSteps(source, { withVols: true, jumps: "keep", keepsGaps: true, headerRow });
  const { prices, days, rows, questions, skipped, columns, jumps } = history;
  if (questions.length > 0) {
    throw new InputError(
      `history is unclear. ${questions[0].text} Head its columns Date, Close and Implied vol, or with tickers, with dates as 2025-06-20.`,
    );
  }
  if (skipped.length > 0) throw new InputError(`Row ${skipped[0].row} of history: ${skipped[0].reason}`);
  requireDaily(history);
  const isAdjusted = columns.some(
    ({ role, header }) => role === "price" && /adj/i.test(header) && !/un-?adj/i.test(header),
  );
  refuseFaults(history, isAdjusted);
  const told = jumps.slice(0, MOST_JUMPS_TOLD).map(({ text }) => `${text} It counts as a move of the history.`);
  const warnings = [...history.warnings, ...told];
  const vols = checkedVols(history, warnings);
  const places = tradingPlaces(history);
  const kept = (values: readonly number[]): number[] => places.map((k) => values[k]);
  return { prices: kept(prices), vols: vols && kept(vols), days: days && kept(days), rows, warnings, isAdjusted };
}

/** One ticker's fault is kept as its `problem`, since the book may not hold it. */
function* readTables(source: Source | Grid, tables: readonly TickerTable[]): Work<ReadMarketHistory> {
  checkCount(tables.length, MAX_COLUMNS, "tickers in the history");
  const read: (ReadMarketHistory & Pick<History, "rows">)[] = [];
  for (const { underlying, grid, headerRow } of tables) {
    const own = "sheets" in source ? { ...source, sheets: [{ name: source.sheets[0].name, grid }] } : grid;
    try {
      read.push({ ...(yield* readSeries(own, headerRow)), underlying });
    } catch (error) {
      if (!isUserError(error)) throw error;
      read.push({ prices: [], rows: [], warnings: [], underlying, problem: `${underlying}: ${error.message}` });
    }
  }
  const allRows = distinct(read.flatMap(({ rows }) => rows));
  const [first, ...others] = read.map(({ rows, ...series }) => {
    if (series.days || series.problem || rows.length === allRows.length) return series;
    const priced = new Set(rows);
    const missing = allRows.find((row) => !priced.has(row));
    return {
      ...series,
      problem: `Row ${missing} of history has no price of ${series.underlying}, and no date to join by.`,
    };
  });
  const warnings = read.flatMap((series) => series.warnings.map((each) => prefixed(`${series.underlying}: `, each)));
  return { ...first, others, warnings };
}

/** `underlyings` are the book's. With them, a column headed LOW, OPEN or VIX is known for a ticker's. */
export function* readMarketHistoryInSteps(
  source: Source | Grid,
  underlyings: readonly (string | null)[] = [],
): Work<ReadMarketHistory> {
  const held = new Set(present(underlyings).map(underlyingId));
  const sheets = sheetsOf(source);
  const { grid } = leastBy(sheets, (sheet) => -sheet.grid.length)!;
  const { tables, lone }: Tickers =
    sheets.length > 1 && sheets.some(({ name }) => held.has(underlyingId(name)))
      ? { tables: sheets.map(({ name, grid }) => ({ underlying: underlyingId(name), grid })) }
      : tickersOf(grid, held);
  if (tables.length > 0) return yield* readTables(source, tables);
  return { ...(yield* readSeries(source)), underlying: lone };
}

/** As cells that read back to the same history, for a book on these `underlyings`. */
export function historyTable(
  history: ReadMarketHistory,
  underlyings: readonly (string | null)[] = [],
): (string | number)[][] {
  const all: ReadSeries[] = seriesIn(history).filter(({ problem }) => !problem);
  const isDated = all.every(({ days }) => days);
  const keysOf = ({ days, prices }: ReadSeries): readonly number[] => (isDated && days ? days : [...prices.keys()]);
  const keys = distinct(all.flatMap(keysOf)).sort((a, b) => a - b);
  const columns = all.flatMap((series) => {
    const places = new Map(keysOf(series).map((key, k) => [key, k]));
    const column = (field: string, values: readonly number[]): (string | number)[] => [
      all.length > 1 ? `${field} ${series.underlying}` : field,
      ...keys.map((key) => values[places.get(key) ?? -1] ?? ""),
    ];
    const prices = column(series.isAdjusted ? "Adj Close" : "Close", series.prices);
    return series.vols ? [prices, column("Implied vol", series.vols)] : [prices];
  });
  // Under a plain Close, a lone series stands in for whatever the book holds.
  const lone = all.length === 1 ? all[0].underlying : undefined;
  if (lone && !present(underlyings).map(underlyingId).includes(underlyingId(lone)))
    columns.unshift(["Symbol", ...keys.map(() => lone)]);
  if (isDated) columns.unshift(["Date", ...keys.map(isoDate)]);
  return Array.from({ length: keys.length + 1 }, (_, row) => columns.map((column) => column[row]));
}
