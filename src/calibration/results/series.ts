import { underlyingId } from "../../instruments/underlying";

export interface Sighting {
  readonly underlying: string | null;
  readonly date: string | null;
  readonly spot?: number;
}

/** Between two chains that name no underlying, a spot that moves by more than these is another underlying's. */
const [MOST_MOVE, MOST_MOVE_IN_A_DAY] = [1.5, 1.05];

function isSameUnderlying(one: Sighting, other: Sighting): boolean {
  if (one.underlying && other.underlying) return underlyingId(one.underlying) === underlyingId(other.underlying);
  if (one.underlying || other.underlying) return false;
  if (!one.spot || !other.spot) return true;
  const move = Math.max(one.spot / other.spot, other.spot / one.spot);
  return move <= (one.date !== null && one.date === other.date ? MOST_MOVE_IN_A_DAY : MOST_MOVE);
}

/** Parts days, oldest first, into a series for each underlying. Only the days of one series can be averaged. */
export function byUnderlying<Day>(days: readonly Day[], sightingOf: (day: Day) => Sighting): Day[][] {
  const all: Day[][] = [];
  for (const day of days) {
    const series = all.find((known) => isSameUnderlying(sightingOf(known[known.length - 1]), sightingOf(day)));
    if (series) series.push(day);
    else all.push([day]);
  }
  return all;
}
