// Tells underlyings apart where no column or symbol names them: by the blocks whose titles or prices cannot be of one.
import { distinct, distinctOf, extent, groupBy, median, thinned } from "../../../core/collections";
import { looseNumber } from "../../cells/numbers";
import { textOf } from "../../cells/text";
import type { Column } from "../../types";
import type { Marks } from "../marks";
import { isWrittenAsTicker } from "../layouts/titles";
import { cellOf } from "../layout";
import { forwardRange, type PricePoint } from "./price-shape";
import { midOfEntry, numberIn, pointsOf, type QuoteLine } from "./quote-lines";

/** The quotes under one title, with the same letters at the start of their symbols or the same name in an unread column. */
interface Section {
  readonly lines: readonly QuoteLine[];
  readonly words: readonly string[];
  /** Where its forward lies. */
  readonly range: readonly [number, number];
}

interface Underlying {
  readonly sections: Section[];
  readonly words: Set<string>;
  /** The prices so far, by series and type. */
  readonly curves: Map<string, PricePoint[]>;
}

export const MOST_UNDERLYINGS = 50;

export function rangeOf(lines: readonly QuoteLine[], marks: Marks): [number, number] {
  const first = lines.filter(({ series }) => series === lines[0].series);
  const points = pointsOf(first, (entry) => midOfEntry(entry, marks) ?? numberIn(entry, "vol", marks));
  return points.length < 3 ? [NaN, NaN] : forwardRange(points);
}

/** The ratio between two ranges, which is at most 1 where they meet. */
export function gapBetween(a: readonly number[], b: readonly number[]): number {
  return a[0] <= a[1] && b[0] <= b[1] ? Math.max(a[0] / b[1], b[0] / a[1]) : NaN;
}

function sectionsOf(lines: readonly QuoteLine[], columns: readonly Column[], marks: Marks): Section[] {
  const sample = thinned(lines, 500);
  // Names that are not those of underlyings do no harm, since their sections' prices agree.
  const names = columns.find(({ index, role, header, sample: first }) => {
    const mayName = /^\p{L}/u.test(first) || (/^\d+$/.test(first) && /(?:id|no|code|key)$/i.test(header));
    const count = role === "ignore" && mayName ? distinctOf(sample, ({ entry }) => entry.cells[index]).length : 0;
    return count > 1 && count <= Math.min(MOST_UNDERLYINGS, sample.length / 4);
  });
  const rootOf = ({ entry }: QuoteLine): string =>
    /^[A-Z]{2,}/.exec(textOf(cellOf(entry, "symbol")))?.[0] ?? textOf(entry.cells[names?.index ?? -1]);
  const titled = [...groupBy(lines, ({ entry }) => entry.context).values()];
  const parts = titled.flatMap((alike) => [...groupBy(alike, rootOf)]);
  // The first section also has the titles of the whole file, which may name every underlying.
  const titles = extent(titled.slice(1).map(([{ entry }]) => entry.context.names?.length ?? 0))[1];
  return (parts.length < 2 ? [] : parts).map(([root, alike]) => {
    const words = [...(alike[0].entry.context.names ?? []).slice(titles > 0 ? -titles : 0).flat(), root].filter(
      Boolean,
    );
    return { lines: alike, words, range: rangeOf(alike, marks) };
  });
}

function curvesOf({ lines }: Section, marks: Marks): Map<string, PricePoint[]> {
  const points = pointsOf(lines, (entry) => midOfEntry(entry, marks)).filter(({ type }) => type);
  return groupBy(
    points.sort((a, b) => a.strike - b.strike),
    ({ series, type }) => `${series} ${type}`,
  );
}

/** The log ratio of each price to the earlier curve's at its strike, where that has one there or close on both sides. */
function changesFrom(earlier: readonly PricePoint[], curve: readonly PricePoint[]): number[] {
  return thinned(curve, 20).flatMap(({ strike, value }) => {
    const next = earlier.findIndex((point) => point.strike >= strike);
    const [low, high] = [earlier[next - 1], earlier[next]];
    if (high?.strike === strike) return Math.log(value / high.value);
    const step = low ? Math.log(high.value / low.value) : NaN;
    if (!(Math.abs(step) < 1)) return [];
    return Math.log(value / low.value) - (step * (strike - low.strike)) / (high.strike - low.strike);
  });
}

/** A block's title that is a bare ticker, and not a word for a kind of series. */
function tickerOf({ lines, words }: Section): string | undefined {
  const titled = words.filter((word) => lines[0].entry.context.names?.flat().includes(word));
  return titled.find((word) => /^(?!LEAPS?$|[IOA]TM$|[AP]M$|EO[MQ]$|FLEX$)[A-Z]{2,5}$/.test(word));
}

/** Under a new ticker, levels 8% apart show another underlying. Under no new name they must differ far more, as futures do. */
function differs({ sections, words, curves }: Underlying, section: Section, marks: Marks): boolean {
  const last = sections[sections.length - 1];
  const fresh = section.words.filter((word) => !words.has(word));
  const gap = gapBetween(last.range, section.range);
  const [before, now] = [last, section].map(({ lines: [{ entry, day, series }] }) => ({
    ...entry.context,
    day,
    series,
  }));
  if (fresh.length === 0) return gap > (before.series === now.series ? 1.15 : 2);
  if (gap > (fresh.some((word) => isWrittenAsTicker(word)) ? 1.08 : 1.25)) return true;
  if (before.day !== now.day) return false;
  if (Math.abs(Math.log((looseNumber(before.spot) ?? NaN) / (looseNumber(now.spot) ?? NaN))) > 0.01) return true;
  const changes = [...curvesOf(section, marks)].map(([key, curve]) => changesFrom(curves.get(key) ?? [], curve));
  // Stale prices stray either way, where another underlying's are all dearer or all cheaper.
  const shifts = changes.filter((all) => all.length > 0).map((all) => Math.abs(median(all)));
  if (changes.flat().length > 2) return median(shifts) > 0.1;
  const [ticker, earlier] = [section, last].map(tickerOf);
  return (
    ticker !== undefined &&
    earlier !== undefined &&
    fresh.includes(ticker) &&
    !ticker.startsWith(earlier) &&
    !section.words.includes(earlier)
  );
}

/** A ticker, or else the words, that only its own titles have. */
function nameOf(underlying: Underlying, all: readonly Underlying[]): string {
  const isOwn = (word: string): boolean => all.every((other) => other === underlying || !other.words.has(word));
  const words = distinct(underlying.sections[0].words.filter(isOwn));
  const tickers = words.filter((word) => isWrittenAsTicker(word));
  // The last word is the symbols' root, if they have one, and may run on past the ticker.
  const ticker = tickers.find((word) => tickers.at(-1)?.startsWith(word));
  return ticker ?? (words.slice(-3).join(" ") || `${all.indexOf(underlying) + 1}`);
}

export function nameByBlocks(lines: readonly QuoteLine[], columns: readonly Column[], marks: Marks): void {
  const found: Underlying[] = [];
  let recent: Underlying[] = [];
  for (const section of sectionsOf(lines, columns, marks)) {
    const shared = ({ words }: Underlying): number => section.words.filter((word) => words.has(word)).length;
    const likeliest = [...recent].sort((a, b) => shared(b) - shared(a));
    let home = found.length < MOST_UNDERLYINGS ? likeliest.find((it) => !differs(it, section, marks)) : recent[0];
    if (!home) found.push((home = { sections: [], words: new Set(), curves: new Map() }));
    home.sections.push(section);
    for (const word of section.words) home.words.add(word);
    for (const [key, curve] of curvesOf(section, marks)) home.curves.set(key, curve);
    recent = distinct([home, ...recent]);
  }
  for (const underlying of found.length > 1 ? found : []) {
    const name = nameOf(underlying, found).toUpperCase();
    for (const section of underlying.sections) for (const line of section.lines) line.underlying = name;
  }
}
