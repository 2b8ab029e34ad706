import { is, number, object, pipe, gtValue } from "valibot";
import { fromVersion1, fromVersion2, type RunOfVersion1, type RunOfVersion2 } from "./migrate";
import { type SavedRun, VERSION } from "./saved-run";
import { RUN_1, RUN_2, RUN_3 } from "./schemas";

export const MOST_CHARACTERS_PER_RUN = 150_000;

const NEWER = object({ version: pipe(number(), gtValue(VERSION)) });

/** The run in the present version's form, or why it cannot be opened. What is stored stays as it is. */
export function parseRun(stored: unknown): SavedRun | "newer" | "damaged" {
  try {
    const run: unknown = JSON.parse(stored as string);
    if (is(NEWER, run)) return "newer";
    if (is(RUN_1, run)) return fromVersion2(fromVersion1(run as RunOfVersion1));
    if (is(RUN_2, run)) return fromVersion2(run as RunOfVersion2);
    return is(RUN_3, run) ? (run as SavedRun) : "damaged";
  } catch {
    return "damaged";
  }
}

/** Within the limit, a run keeps its latest days and counts the others. */
export function boundedRun(run: SavedRun): SavedRun {
  let room = MOST_CHARACTERS_PER_RUN - JSON.stringify({ ...run, days: [], omittedDays: run.days.length }).length;
  const omittedDays = run.days.findLastIndex((day) => (room -= JSON.stringify(day).length + 1) < 0) + 1;
  if (omittedDays === run.days.length) throw new Error("It is too large to keep, even for one day.");
  return { ...run, days: run.days.slice(omittedDays), omittedDays };
}
