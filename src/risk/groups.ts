// Figures added up by underlying, by expiry, by position or by any column of the positions.
import { InputError } from "../core/errors";
import { fold } from "../core/text";
import { briefly, listOf } from "../core/wording";
import { isOption } from "../instruments/position";
import { dateAt } from "../time/clock";
import { formatWhen } from "../time/date-time";
import type { Holding } from "./holdings";

export type Figures<Name extends string> = Readonly<Record<Name, number>>;

export interface Grouped<Name extends string> {
  /** What the groups are of: underlying, expiry, position, or a column's header. */
  readonly by: string;
  /** In the order of first appearance. */
  readonly groups: readonly (Figures<Name> & { readonly group: string })[];
  readonly total: Figures<Name>;
}

/** The group of positions that have no name to be grouped by. */
export const NONE = "none";

export function figuresOf<Name extends string>(names: readonly Name[], valueOf: (name: Name) => number): Figures<Name> {
  // Adding 0 turns −0 into 0.
  return Object.fromEntries(names.map((name) => [name, valueOf(name) + 0])) as Figures<Name>;
}

export function sumOf<Name extends string>(names: readonly Name[], all: readonly Figures<Name>[]): Figures<Name> {
  return figuresOf(names, (name) => all.reduce((sum, figures) => sum + figures[name], 0));
}

function underlyingName({ position, fit }: Holding): string {
  return position.underlying ?? fit?.underlying ?? NONE;
}

function expiryName({ position, fit, mark }: Holding): string {
  if (!isOption(position)) return `${position.type}s`;
  if (!fit || !mark) return String(formatWhen(position.expiry));
  return dateAt(fit, mark.market.expiry) ?? `${briefly(mark.market.expiry)} y`;
}

/** Such as "ZQX 2031-04-18 90 call". */
function positionName(holding: Holding): string {
  const { position } = holding;
  const terms = isOption(position) ? [expiryName(holding), position.strike, position.type] : [expiryName(holding)];
  return [underlyingName(holding), ...terms].filter((part) => part !== NONE).join(" ");
}

const OWN_GROUPS = new Map([
  ["underlying", underlyingName],
  ["expiry", expiryName],
  ["position", positionName],
]);

/** It throws at once for a name that is none of those and no header. */
export function groupingOf(holdings: readonly Holding[], by: string): { by: string; nameOf(holding: Holding): string } {
  const key = fold(by.trim());
  const own = OWN_GROUPS.get(key);
  if (own) return { by: key, nameOf: own };
  const headers = new Set<string>();
  for (const { position } of holdings) for (const header in position.columns) headers.add(header);
  const header = [...headers].find((each) => fold(each) === key);
  if (header !== undefined) return { by: header, nameOf: ({ position }) => position.columns?.[header] || NONE };
  const offer = listOf(
    [...OWN_GROUPS.keys(), ...[...headers].filter((each) => !OWN_GROUPS.has(fold(each))).slice(0, 12)],
    "or",
  );
  throw new InputError(`by is "${by.slice(0, 40)}"; it must be ${offer}.`);
}

/** `figures` has one entry for each holding. A closed position has no group, unless the groups are positions. */
export function grouped<Name extends string>(
  names: readonly Name[],
  holdings: readonly Holding[],
  figures: readonly Figures<Name>[],
  asked = "underlying",
): Grouped<Name> {
  const { by, nameOf } = groupingOf(holdings, asked);
  const groups = new Map<string | number, { group: string; members: Figures<Name>[] }>();
  holdings.forEach((holding, index) => {
    if (!holding.fit && by !== "position") return;
    const group = nameOf(holding);
    const key = by === "position" ? index : group;
    if (!groups.has(key)) groups.set(key, { group, members: [] });
    groups.get(key)?.members.push(figures[index]);
  });
  return {
    by,
    groups: [...groups.values()].map(({ group, members }) => ({ group, ...sumOf(names, members) })),
    total: sumOf(names, figures),
  };
}
