// Which underlying each quote is on, and which of several is to be read.
import { cached, distinct, distinctOf, groupBy, leastBy, present } from "../../../core/collections";
import { counted, listOf } from "../../../core/wording";
import { listingOf, type Venue } from "../../../instruments/conventions";
import { underlyingId } from "../../../instruments/underlying";
import { looseNumber } from "../../cells/numbers";
import { type MaybeCell, textOf } from "../../cells/text";
import type { Marks } from "../marks";
import type { Column } from "../../types";
import type { Findings } from "../../table/findings";
import { cellOf, type Context, valueOf } from "../layout";
import { unreadColumns } from "../unread";
import type { QuoteLine } from "./quote-lines";
import { gapBetween, MOST_UNDERLYINGS, nameByBlocks, rangeOf } from "./unnamed-underlyings";

/** Answers to "which underlying?": all as one, and each by itself. */
export const [ALL_AS_ONE, EACH] = ["*", "EACH"];
const ROOT_HEADER = /^(?:option)?.?root$|^trading.?class$/i;
/** A title's price is taken for an underlying's only if it is this near to what the options imply. */
const NEAR = 1.25;

export function wantedUnderlying({ options }: Findings): string | undefined {
  return options.underlying === undefined ? undefined : underlyingId(options.underlying);
}

/** Gives each quote its root, and the underlying that a column, its symbol or a label names. */
function nameAsStated(lines: readonly QuoteLine[], columns: readonly Column[], findings: Findings): void {
  const roots = unreadColumns(columns, findings).find(
    ({ header, sample }) =>
      ROOT_HEADER.test(header) || (/^(?:series|class)$/i.test(header) && listingOf(sample).multiplier),
  );
  const nameOf = cached((cell: MaybeCell) => textOf(cell).replace(/\.$/, "").toUpperCase());
  const idOf = cached((name: string) => underlyingId(name) || null);
  // A column that has both SPX and SPXW holds roots.
  const names = distinctOf(lines, ({ entry }) => nameOf(cellOf(entry, "underlying")));
  const areRoots = distinct(names.map(idOf)).length < names.length;
  // An index once had dozens of roots, so they name the underlying only where they agree.
  const ofRoots = roots ? distinctOf(lines, ({ entry }) => idOf(nameOf(entry.cells[roots.index]))) : [];
  for (const line of lines) {
    const { entry, contract } = line;
    const stated = nameOf(valueOf(entry, "underlying") ?? (ofRoots.length === 1 ? ofRoots[0] : null));
    line.root ??= (roots && nameOf(entry.cells[roots.index])) || (areRoots ? stated : undefined);
    line.underlying = idOf(contract && entry.places.underlying === undefined ? nameOf(contract.root) : stated);
  }
}

/** A root speaks only where it is the underlying's own: an index once had dozens, which no table lists. */
function lookUpListings(lines: readonly QuoteLine[]): void {
  const listing = cached((venue?: Venue) => cached((name: string) => listingOf(name, venue)));
  for (const line of lines) {
    const { root, underlying, contract } = line;
    const ofRoot = root === undefined ? undefined : listing(contract?.venue)(root);
    line.hasListedRoot = ofRoot?.underlying === underlying;
    line.listing = line.hasListedRoot || underlying === null ? ofRoot : listing(contract?.venue)(underlying);
  }
}

/** An adjusted series, such as SYN1, delivers something else than SYN does. It is read only alone or by name. */
function withoutAdjusted(lines: readonly QuoteLine[], findings: Findings): readonly QuoteLine[] {
  const plain = new Set(distinctOf(lines, ({ root }) => root));
  const isAdjusted = cached((root: string) => listingOf(root, "us").isAdjusted);
  if (!present([...plain]).some(isAdjusted)) return lines;
  const adjusted = lines.filter(
    ({ root = "", contract }) => isAdjusted(root) && (contract?.venue === "us" || plain.has(root.slice(0, -1))),
  );
  for (const line of adjusted) line.underlying = line.root ?? null;
  const roots = present(distinctOf(adjusted, ({ root }) => root));
  if (roots.length === 0 || adjusted.length === lines.length || roots.includes(wantedUnderlying(findings) ?? ""))
    return lines;
  const text = `${counted(adjusted.length, "quote")} under ${listOf(roots)} are left out: an adjusted series delivers something other than its underlying alone.`;
  findings.infer("underlying", roots[0], text);
  const leftOut = new Set(adjusted);
  return lines.filter((line) => !leftOut.has(line));
}

/** Titles such as "SYN,101.5" name the options whose prices point to that level. */
function nameByTitlePrices(lines: readonly QuoteLine[], marks: Marks): void {
  const taken = new Set<string>();
  for (const group of groupBy(lines, ({ underlying }) => underlying).values()) {
    const range = rangeOf(group, marks);
    const near = Object.entries(group[0].entry.context.tickerPrices ?? {}).filter(([, cell]) => {
      const price = looseNumber(cell) ?? NaN;
      return gapBetween(range, [price, price]) < NEAR;
    });
    if (near.length !== 1 || taken.has(near[0][0])) continue;
    taken.add(near[0][0]);
    for (const line of group) line.underlying = near[0][0];
  }
}

/** The one root of all the symbols, where the names are only those of its futures, one for each expiry. */
function rootOfFutures(lines: readonly QuoteLine[]): string | undefined {
  const [root, ...others] = distinctOf(lines, ({ contract }) => contract?.root);
  if (root === undefined || others.length > 0) return undefined;
  const isOfOneFuture = ([{ underlying }, ...rest]: QuoteLine[]): boolean =>
    rest.every((it) => it.underlying === underlying);
  return [...groupBy(lines, ({ series }) => series).values()].every(isOfOneFuture) ? root : undefined;
}

/** A title's price holds for all the rows below it. Of the underlyings there, only the nearest keeps it. */
function shareOutTitlePrices(groups: readonly QuoteLine[][], marks: Marks): void {
  const pricesOf = ({ spot, forward, prices = [] }: Context): MaybeCell[] => present([spot, forward, ...prices]);
  const contextsOf = (group: readonly QuoteLine[]): Context[] => distinctOf(group, ({ entry }) => entry.context);
  const claims = groups.flatMap((group) =>
    contextsOf(group)
      .flatMap(pricesOf)
      .map((cell) => ({ group, cell })),
  );
  const claimsOf = groupBy(claims, ({ cell }) => cell);
  const range = cached((group: QuoteLine[]) => rangeOf(group, marks));
  const ownerOf = cached((cell: MaybeCell) => {
    const price = looseNumber(cell) ?? NaN;
    return leastBy(claimsOf.get(cell) ?? [], ({ group }) => gapBetween(range(group), [price, price]))?.group;
  });
  for (const group of groups) {
    const own = <Cell extends MaybeCell>(cell: Cell): Cell | undefined => (ownerOf(cell) === group ? cell : undefined);
    const ownContext = cached((context: Context): Context => {
      const { spot, forward, prices = [], tickerPrices } = context;
      const named = tickerPrices?.[group[0].underlying ?? ""];
      return { ...context, spot: own(spot), forward: own(forward), prices: present([named, ...prices.map(own)]) };
    });
    for (const line of group) line.entry = { ...line.entry, context: ownContext(line.entry.context) };
  }
}

/** The quotes on each underlying, by its name. Those that the file does not name are under null. */
export function groupByUnderlying(
  all: readonly QuoteLine[],
  columns: readonly Column[],
  marks: Marks,
  findings: Findings,
): Map<string | null, QuoteLine[]> {
  nameAsStated(all, columns, findings);
  const lines = withoutAdjusted(all, findings);
  const wanted = wantedUnderlying(findings);
  if (wanted !== ALL_AS_ONE && lines.every(({ underlying }) => underlying === null)) {
    nameByBlocks(lines, columns, marks);
    const isTitled = Object.keys(lines[0].entry.context.tickerPrices ?? {}).length > 1;
    if (isTitled) nameByTitlePrices(lines, marks);
  }
  let groups = groupBy(lines, ({ underlying }) => underlying);
  const names = present([...groups.keys()]);
  const root = names.length > 1 ? rootOfFutures(lines) : undefined;
  const isOfFutures = root !== undefined && !names.includes(wanted ?? "");
  if (isOfFutures)
    findings.infer("underlying", root, `All the options are on ${root}, though each expiry names its own future.`);
  if (isOfFutures || wanted === ALL_AS_ONE || names.length <= 1) {
    const given = wanted === ALL_AS_ONE || wanted === EACH ? undefined : wanted;
    const commonestName = leastBy(names, (name) => -(groups.get(name)?.length ?? 0));
    const name = (isOfFutures ? root : (commonestName ?? given)) ?? null;
    if (groups.size > 1 || !groups.has(name)) {
      for (const line of lines) line.underlying = name;
      groups = new Map([[name, [...lines]]]);
    }
  }
  if (groups.size > 1 || lines[0].entry.context.tickerPrices) shareOutTitlePrices([...groups.values()], marks);
  lookUpListings(lines);
  return groups;
}

/** The quotes of the one underlying that is to be read. */
export function chooseUnderlying(groups: ReadonlyMap<string | null, QuoteLine[]>, findings: Findings): QuoteLine[] {
  const [wanted = ALL_AS_ONE, all] = [wantedUnderlying(findings), [...groups.values()]];
  if (all.length === 1 && (wanted === ALL_AS_ONE || wanted === EACH)) return all[0];
  const names = present([...groups.keys()]);
  // A block may be named by several words of its title.
  const matches = names.filter((name) => name.split(" ").includes(wanted));
  const own = groups.get(wanted) ?? (matches.length === 1 ? groups.get(matches[0]) : undefined);
  if (own) return own;
  const listed = `${names.slice(0, 8).join(", ")}${names.length > 8 ? " and more" : ""}`;
  const subject = names.every((name, k) => name === `${k + 1}`) ? "several underlyings, in order " : "";
  const text = `The file has options on ${subject}${listed}. Which should be read? Answer * if they are all one underlying.`;
  findings.ask("underlying", text, [...names.slice(0, MOST_UNDERLYINGS), ALL_AS_ONE]);
  return all.flat();
}
