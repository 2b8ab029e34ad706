// A file may quote each option at several times of one day. A fit is of one moment.
import { distinct, groupBy, thinned } from "../../../core/collections";
import { counted } from "../../../core/wording";
import { formatDateTime, type TimeOfDay } from "../../../time/date-time";
import type { Stamp } from "../../cells/stamps";
import type { QuoteLine } from "../checks/quote-lines";
import type { Findings } from "../../table/findings";
import { toTheMinute } from "./trading-hours";

export interface Stamped {
  readonly index: number;
  readonly line: QuoteLine;
  readonly stamp: Stamp;
}

const MOST_CHOICES = 30;

function optionOf({ line: { series, strike, type, entry, root } }: Stamped): string {
  return `${series} ${strike} ${type ?? entry.context.type} ${root}`;
}

/** The newest snapshot of one day's rows, or that of the `wanted` minute. The rows of one may have stamps seconds apart. */
export function latestSnapshot(
  rows: readonly Stamped[],
  wanted: TimeOfDay | null,
  findings: Findings,
): readonly Stamped[] {
  const byTime = [...groupBy(rows, ({ stamp }) => stamp.minutes ?? 0)].sort(([a], [b]) => b - a);
  const options = byTime.length > 1 ? distinct(rows.map(optionOf)).length : rows.length;
  if (options === rows.length) return rows;

  const seen = new Set<string>();
  const snapshot: Stamped[][] = [];
  for (const [minutes, alike] of byTime) {
    if (wanted !== null && Math.floor(minutes) > wanted) continue;
    const keys = alike.map(optionOf);
    if (keys.some((key) => seen.has(key))) break;
    for (const key of keys) seen.add(key);
    snapshot.push(alike);
  }
  const timeOf = ({ stamp }: Stamped): string => formatDateTime(toTheMinute(stamp));
  const kept = snapshot.flat();
  if (wanted === null ? seen.size < options / 2 : seen.size === 0) {
    const times = distinct(byTime.map(([, [row]]) => timeOf(row))).reverse();
    const fault = wanted === null ? "the latest has few of them" : "none is that early";
    const text = `The options are quoted at several times of day, and ${fault}. Which time should be read?`;
    findings.ask("date", text, thinned(times, MOST_CHOICES));
  } else if (wanted === null && kept.length < rows.length) {
    const text = `The options are quoted at several times of day. The latest, ${timeOf(kept[0])}, is read, and not the ${counted(rows.length - kept.length, "earlier quote")}.`;
    findings.infer("date", timeOf(kept[0]), text);
  }
  return kept;
}
