// A file may quote each option at several times of one day. A fit is of one moment.
import { concatenated, distinct, groupBy, thinned } from "../../../core/collections";
import { counted } from "../../../core/wording";
import { formatDateTime, type TimeOfDay } from "../../../time/date-time";
import type { Stamp } from "../../cells/stamps";
import type { QuoteLine } from "../checks/quote-lines";
import type { Findings } from "../../table/findings";
import { toTheMinute } from "./trading-hours";

/** The quotes that bear one stamp. */
export interface Stamped {
  readonly stamp: Stamp;
  readonly lines: readonly QuoteLine[];
}

const MOST_CHOICES = 30;

function optionsOf(stamped: readonly Stamped[]): string[] {
  return concatenated(stamped.map(({ lines }) => lines)).map(
    ({ series, strike, type, entry, root }) => `${series} ${strike} ${type ?? entry.context.type} ${root}`,
  );
}

/** The newest snapshot of one day's quotes, or that of the `wanted` minute. Its stamps may be seconds apart. */
export function latestSnapshot(
  day: readonly Stamped[],
  wanted: TimeOfDay | null,
  findings: Findings,
): readonly Stamped[] {
  const byTime = [...groupBy(day, ({ stamp }) => stamp.minutes ?? 0)].sort(([a], [b]) => b - a);
  const quotes = byTime.length > 1 ? optionsOf(day) : [];
  const options = distinct(quotes).length;
  if (options === quotes.length) return day;

  const seen = new Set<string>();
  const snapshot: Stamped[][] = [];
  for (const [minutes, alike] of byTime) {
    if (wanted !== null && Math.floor(minutes) > wanted) continue;
    const keys = optionsOf(alike);
    if (keys.some((key) => seen.has(key))) break;
    for (const key of keys) seen.add(key);
    snapshot.push(alike);
  }
  const timeOf = ({ stamp }: Stamped): string => formatDateTime(toTheMinute(stamp));
  const kept = snapshot.flat();
  const earlier = quotes.length - optionsOf(kept).length;
  if (wanted === null ? seen.size < options / 2 : seen.size === 0) {
    const times = distinct(byTime.map(([, [first]]) => timeOf(first))).reverse();
    const fault = wanted === null ? "the latest has few of them" : "none is that early";
    const text = `The options are quoted at several times of day, and ${fault}. Which time should be read?`;
    findings.ask("date", text, thinned(times, MOST_CHOICES));
  } else if (wanted === null && earlier > 0) {
    const text = `The options are quoted at several times of day. The latest, ${timeOf(kept[0])}, is read, and not the ${counted(earlier, "earlier quote")}.`;
    findings.infer("date", timeOf(kept[0]), text);
  }
  return kept;
}
