// How a time of day and its zone are written.
import { isZone, type Zone } from "../../time/zones";

/** People write EST all year, so these stand for places. IST and CST mean other zones too, far from these markets. */
const ZONES = new Map(
  Object.entries({
    UTC: "z utc gmt",
    "America/New_York": "et est edt eastern",
    "America/Chicago": "ct cst cdt central chicago",
    "America/Denver": "mt mst mdt mountain",
    "America/Los_Angeles": "pt pst pdt pacific",
    "Europe/London": "bst london",
    "Europe/Berlin": "cet cest mez mesz",
    "Europe/Moscow": "msk",
    "Asia/Kolkata": "ist",
    "Asia/Hong_Kong": "hkt sgt",
    "Asia/Tokyo": "jst kst",
    "Australia/Sydney": "aest aedt",
  }).flatMap(([zone, names]) => names.split(" ").map((name) => [name, zone] as const)),
);
const PLACE = "(?:africa|america|asia|australia|europe|pacific|us|etc)/[a-z_]+";
const ZONE_NAME = `${PLACE}|central europe(?:an)?|${[...ZONES.keys()].join("|")}|[a-z]{1,2}[sd]t`;

/** A pattern whose groups are the hours, minutes, seconds, a or p, a zone's name, and an offset's hours and minutes. */
export const CLOCK_TIME = String.raw`(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?: ?([ap])\.? ?m\b\.?)?(?: ?\(?(${ZONE_NAME})\b)?(?: ?([+-]\d\d?)(?::?(\d\d))?(?![\d.,%]))?`;

/** NaN for a name that is not known. */
export function zoneNamed(name: string): Zone {
  const lower = name.toLowerCase().replace(/^central europe.*/, "cet");
  return ZONES.get(lower) ?? (lower.includes("/") && isZone(name) ? name : NaN);
}

/** The zone's name at the end of a header or a label, as in "Time (CT)" or "timestamp_utc". */
export function zoneInLabel(label: string): string | undefined {
  const [, name = ""] = /(?:^|[\s_([])([a-z]{2,8})[\s)\]:]*$/i.exec(label) ?? [];
  return ZONES.has(name.toLowerCase()) ? name : undefined;
}
