// Which underlying each quote is on, and which of several is to be read.
import { cached, distinct, groupBy, present } from "../../../core/collections";
import { looseNumber } from "../../cells/numbers";
import { type MaybeCell, textOf } from "../../cells/text";
import type { Column } from "../../types";
import type { Marks } from "../../table/decimal-marks";
import type { Findings } from "../findings";
import { cellOf, valueOf } from "../layout";
import { unreadColumns } from "../unread";
import { listingOf, type Venue } from "../../../instruments/conventions";
import { underlyingId } from "../../../instruments/underlying";
import type { Sketch } from "./sketches";
import { gapBetween, MOST_UNDERLYINGS, nameByBlocks, rangeOf } from "./unnamed-underlyings";

/** Gives each quote the underlying that a column or its symbol names, and its root. */
function nameAsStated(sketches: readonly Sketch[], columns: readonly Column[], findings: Findings): void {
  const roots = unreadColumns(columns, findings).find(({ header }) =>
    /^(?:option)?.?root$|^trading.?class$/i.test(header),
  );
  const nameOf = cached((cell: MaybeCell) => textOf(cell).replace(/\.$/, "").toUpperCase());
  const idOf = cached((name: string) => underlyingId(name) || null);
  for (const sketch of sketches) {
    const { entry, contract } = sketch;
    const stated = nameOf(valueOf(entry, "underlying"));
    sketch.root ??= (roots && nameOf(entry.cells[roots.index])) || undefined;
    const isBySymbol = contract && entry.places.underlying === undefined;
    sketch.underlying = idOf(isBySymbol ? nameOf(contract.root) : stated);
  }
  // A column that has both SPX and SPXW holds roots.
  const names = distinct(sketches.map(({ entry }) => nameOf(cellOf(entry, "underlying"))));
  if (distinct(names.map(idOf)).length < names.length)
    for (const sketch of sketches) sketch.root ??= nameOf(cellOf(sketch.entry, "underlying"));
}

/** A root speaks only where it is the underlying's own: an index once had dozens, which no table lists. */
function lookUpListings(sketches: readonly Sketch[]): void {
  const listing = cached((venue?: Venue) => cached((name: string) => listingOf(name, venue)));
  for (const sketch of sketches) {
    const { root, underlying, contract } = sketch;
    const ofRoot = root === undefined ? undefined : listing(contract?.venue)(root);
    sketch.hasListedRoot = ofRoot?.underlying === underlying;
    sketch.listing = sketch.hasListedRoot || underlying === null ? ofRoot : listing(contract?.venue)(underlying);
  }
}

/** A price in a title holds for all the rows below it, but it is only of the underlying that lies nearest. */
function disownPrices(own: readonly Sketch[], others: readonly Sketch[][], marks: Marks): void {
  const contexts = distinct(own.map(({ entry }) => entry.context));
  if (!contexts.some(({ spot, forward, prices }) => spot ?? forward ?? prices?.length)) return;
  const [range, ...ranges] = [own, ...others.slice(0, MOST_UNDERLYINGS)].map((sketches) => rangeOf(sketches, marks));
  const theirs = new Set(
    others.flat().flatMap(({ entry: { context } }) => [context.spot, context.forward, ...(context.prices ?? [])]),
  );
  const isOwn = (cell: MaybeCell): boolean => {
    const price = looseNumber(cell) ?? NaN;
    const gap = gapBetween(range, [price, price]);
    return !theirs.has(cell) || !ranges.some((other) => gapBetween(other, [price, price]) < gap);
  };
  for (const context of contexts) {
    if (!isOwn(context.spot)) context.spot = undefined;
    if (!isOwn(context.forward)) context.forward = undefined;
    context.prices = context.prices?.filter(isOwn);
  }
}

/** The one root of all the symbols, where the names are only those of its futures, one for each expiry. */
function rootOfFutures(sketches: readonly Sketch[]): string | undefined {
  const [root, ...others] = distinct(sketches.map(({ contract }) => contract?.root));
  if (root === undefined || others.length > 0) return undefined;
  const isOfOneFuture = ([{ underlying }, ...rest]: Sketch[]): boolean =>
    rest.every((it) => it.underlying === underlying);
  return [...groupBy(sketches, ({ series }) => series).values()].every(isOfOneFuture) ? root : undefined;
}

export function chooseUnderlying(
  sketches: readonly Sketch[],
  columns: readonly Column[],
  marks: Marks,
  findings: Findings,
): readonly Sketch[] {
  const chosen = pickUnderlying(sketches, columns, marks, findings);
  lookUpListings(chosen);
  return chosen;
}

/** The sketches of the one underlying that is to be read. */
function pickUnderlying(
  sketches: readonly Sketch[],
  columns: readonly Column[],
  marks: Marks,
  findings: Findings,
): readonly Sketch[] {
  nameAsStated(sketches, columns, findings);
  if (sketches.every(({ underlying }) => underlying === null)) nameByBlocks(sketches, columns, marks);
  const groups = groupBy(sketches, ({ underlying }) => underlying);
  const names = present([...groups.keys()]);
  const wanted = findings.options.underlying && underlyingId(findings.options.underlying);
  if (wanted === "*" || names.length === 0 || (wanted === undefined && names.length === 1)) return sketches;
  const root = rootOfFutures(sketches);
  if (root && (wanted ?? root) === root && !groups.has(wanted ?? "")) {
    findings.infer("underlying", root, `All the options are on ${root}, though each expiry names its own future.`);
    for (const sketch of sketches) sketch.underlying = root;
    return sketches;
  }
  const matches = names.filter((name) => name.split(" ").includes(wanted ?? ""));
  const own = groups.get(wanted ?? "") ?? (matches.length === 1 ? groups.get(matches[0]) : undefined);
  if (!own) {
    const listed = `${names.slice(0, 8).join(", ")}${names.length > 8 ? " and more" : ""}`;
    const subject = names.every((name, k) => name === `${k + 1}`) ? "several underlyings, in order" : "";
    const text = `The file has options on ${subject && `${subject} `}${listed}. Which should be read? Answer * if they are all one underlying.`;
    findings.ask("underlying", text, [...names.slice(0, MOST_UNDERLYINGS), "*"]);
    return sketches;
  }
  const others = [...groups.values()].filter((group) => group !== own);
  if (others.length > 0) disownPrices(own, others, marks);
  return own;
}
