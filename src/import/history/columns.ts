// Which of a history's columns hold the dates, the prices and the implied volatilities.
import { commonest, distinct, present, share } from "../../core/collections";
import { isDate } from "../cells/dates";
import { isNumeric, looseNumber } from "../cells/numbers";
import { isMissing, type Row, textOf } from "../cells/text";
import { meaningOf, wordsOf } from "../cells/vocabulary";
import { likeliestHeaderRow } from "../table/sections";
import { MAX_COLUMNS } from "../limits";
import type { Column, ColumnRole, Grid, ReadOptions } from "../types";

interface Sampled {
  readonly index: number;
  readonly header: string;
  readonly cells: Row;
}

const CLOSE =
  "clos(?:e|ing)|last|settle|schluss|cloture|cierre|fechamento|chiusura|slot|закрыти|收盘|終値|종가".normalize("NFKD");
const ADJUSTED = /adj|bereinigt|ajust|aggiust|复权|調整|수정/u;
const WHOLE_CLOSE = new RegExp(`^(?:px|price)?(?:${CLOSE})(?:price|last|kurs|价)?$`);
const PART_CLOSE = new RegExp(CLOSE);
/** Beside a word for the close, these make it another day's, or no price at all. */
const NOT_THE_CLOSE =
  /^(?:pre|prev|previous|prior|yesterday|lag|vortag|anterior|veille|change|chg|pct|returns?|volume|vol|size|time|timestamp|updated?|date|yield)$|pre(?:v|vious)?(?:clos|settle)|[前昨]/;
export const NOT_PRICES = /^(?:open|high|low|vol|volume|change.*|chg|returns?|index|n|no|day|t|id|unnamed0|)$/;
/** Names for a series of implied volatilities that no chain uses, such as IV30, ATM vol and ^VIX. */
const VOL_SERIES =
  /\b(?:\d+d)?iv(?:ol)?(?:\d+d?)?\b|\bimp\w* vol|\batm\b|\b(?:vix(?:cls|\d+[dm])?|indiavix|vx[ndo]|rvx|ovx|gvz|v2t?x|vstoxx|vdax|vhsi|dvol)\b/;
const NOT_IMPLIED_LEVEL = /rank|perc|change|chg|hist(?!.*imp)|reali[sz]ed|volume/;

/** The adjusted close, then the close, then a close among other words, then any price, then a last or a settlement among other words. */
function closeRank(header: string): number {
  const words = wordsOf(header);
  const whole = words.join("");
  if (PART_CLOSE.test(whole) && !words.some((word) => NOT_THE_CLOSE.test(word))) {
    if (ADJUSTED.test(whole.normalize()) && !/un(?:adj|bereinigt)/.test(whole)) return 0;
    return WHOLE_CLOSE.test(whole) ? 1 : /clos|schluss/.test(whole) ? 2 : 4;
  }
  return ["price", "spot"].includes(meaningOf(header)?.field ?? "") ? 3 : Infinity;
}

/** Such as Close, Adj Close or Price, with no ticker beside it. */
export function isWholeClose(header: string): boolean {
  const whole = wordsOf(header).join("");
  return WHOLE_CLOSE.test(whole.replace(/(?:un)?adj(?:usted)?/, "")) || closeRank(header) === 3;
}

export function isVolHeader(header: string): boolean {
  const words = wordsOf(header).join(" ");
  return (meaningOf(header)?.field === "vol" || VOL_SERIES.test(words)) && !NOT_IMPLIED_LEVEL.test(words);
}

export function isDateHeader(header: string): boolean {
  return /date|time|^day$/i.test(header) || meaningOf(header)?.field === "date";
}

/** Of several rows of headings, the one that names the close. */
export function findHeaderRow(grid: Grid): number {
  const last = likeliestHeaderRow(grid);
  const namesClose = (row: Row = []): boolean =>
    !row.some(isNumeric) && row.some((cell) => closeRank(textOf(cell)) < Infinity);
  return [last, last - 1].find((index) => namesClose(grid[index])) ?? last;
}

function dateColumn(columns: readonly Sampled[], numeric: readonly Sampled[]): Sampled | undefined {
  const dated = columns.filter(({ cells }) => share(cells, isDate) > 0.5);
  // A number may be a price or a volume as well as a date, so it takes a header, or whole numbers that only rise or fall.
  const isSequence = ({ cells }: Sampled): boolean => {
    const numbers = present(cells.map(looseNumber));
    const steps = distinct(numbers.slice(1).map((number, k) => Math.sign(number - numbers[k])));
    return numeric.length > 1 && numbers.every(Number.isInteger) && steps.length === 1 && steps[0] !== 0;
  };
  // A date that is the same in every row is that of the download.
  const varying = dated.filter(({ cells }) => distinct(cells).length > 1);
  const eligible = varying.length > 0 ? varying : dated;
  return (
    eligible.find(({ header }) => isDateHeader(header)) ??
    eligible.find((column) => !numeric.includes(column)) ??
    eligible.find(isSequence)
  );
}

function priceColumn(candidates: readonly Sampled[]): Sampled | undefined {
  const best = Math.min(...candidates.map(({ header }) => closeRank(header)));
  const named = candidates.filter(({ header }) =>
    best < Infinity
      ? closeRank(header) === best
      : candidates.length === 1 || !NOT_PRICES.test(wordsOf(header).join("")),
  );
  return named.length === 1 ? named[0] : undefined;
}

/** By its header, or as the second of two columns that have none. Large numbers under "Vol" are volumes. */
function volColumn(candidates: readonly Sampled[]): Sampled | undefined {
  const small = candidates.filter(({ cells }) => share(cells, (cell) => (looseNumber(cell) ?? 0) < 500) > 0.9);
  const isBarePair = candidates.length === 2 && candidates.every(({ header }) => header === "");
  const named = small.filter((column) => (isBarePair ? column === candidates[1] : isVolHeader(column.header)));
  // A history of the VIX alone is one of prices.
  if (candidates.length < 2) return undefined;
  return named.find(({ header }) => !/^vols?\W*$/i.test(header)) ?? named[0];
}

export function inferColumns(
  header: Row,
  sample: readonly Row[],
  { columns: given = {}, withVols }: Pick<ReadOptions, "columns"> & { withVols?: boolean },
): Column[] {
  const width = Math.max(header.length, commonest(sample.map((row) => row.length)) ?? 0);
  const columns = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, index): Sampled => {
    const cells = sample.map((row) => row[index]).filter((cell) => !isMissing(cell) && cell !== 0);
    return { index, header: header[index] === 0 ? "" : textOf(header[index]), cells };
  });
  const chosen = (role: ColumnRole): Sampled | undefined => columns.find(({ index }) => given[index] === role);
  const free = columns.filter(({ index }) => given[index] === undefined);
  const numeric = free.filter(({ cells }) => share(cells, isNumeric) > 0.5);
  const date = chosen("date") ?? dateColumn(free, numeric);
  const values = numeric.filter((column) => column !== date);
  const vol = withVols ? (chosen("vol") ?? volColumn(values)) : undefined;
  const price = chosen("price") ?? priceColumn(values.filter((column) => column !== vol));
  return columns.map((column) => {
    const role = column === price ? "price" : column === date ? "date" : column === vol ? "vol" : "ignore";
    return { index: column.index, header: column.header, role, sample: textOf(column.cells[0]) };
  });
}
