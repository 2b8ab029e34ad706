import { listOf } from "../../../core/wording";
import type { Corrections, InputReading } from "../quotes/types";
import { SETTING_LABELS } from "../../labels";
import type { SavedRun } from "./saved-run";

/** These were true of one day's quotes, and would silently misprice another's. */
const OF_THE_DAY: readonly string[] = ["date", "expiry", "spot", "rate", "dividend", "cashDividends", "carry"];

/** The corrections of an earlier run, and the fingerprint of the quotes that they were made for. */
export type EarlierRun = Pick<SavedRun, "corrections" | "settings"> & {
  readonly source: Pick<SavedRun["source"], "fingerprint" | "layouts">;
};

/** These go by position, so in another layout they would name other cells. */
const OF_THE_LAYOUT: readonly string[] = ["columns", "headerRow"];

/** What tells one layout from another: the headers. With none it is null, since the same width proves nothing. */
export function layoutOf({ columns }: Pick<InputReading, "columns">): string | null {
  const headers = columns.map(({ header }) => header);
  return headers.length > 0 && headers.every((header) => !header) ? null : headers.join("|");
}

/** An earlier run's corrections for the quotes at hand, which have these layouts, and what the user should know. */
export function carryOver(
  run: EarlierRun,
  fingerprint: string,
  layouts: readonly (string | null)[],
): { corrections: readonly Corrections[]; note?: string } {
  if (fingerprint === run.source.fingerprint) return { corrections: run.corrections };
  const all = run.corrections.flatMap((own) => Object.entries(own));
  const given = [...new Map(all.filter(([name, value]) => name in SETTING_LABELS && value !== undefined))];
  // What was said of one file among several, such as that it holds puts, cannot be matched to a fresh one.
  const isShared = (name: string): boolean =>
    new Set(run.corrections.map((own) => JSON.stringify(own[name as keyof Corrections]))).size === 1;
  const known = run.source.layouts ?? [null];
  const isUnknown = [...known, ...layouts].includes(null);
  const isOther = !isUnknown && new Set([...known, ...layouts]).size > 1;
  const holds = (name: string): boolean =>
    !isOther && !OF_THE_DAY.includes(name) && !(isUnknown && OF_THE_LAYOUT.includes(name));
  const kept = given.filter(([name]) => holds(name) && isShared(name));
  const dropped = given.filter((entry) => !kept.includes(entry));
  const describe = (entries: typeof given): string =>
    listOf(
      entries.map(([name, value]) => {
        const label = SETTING_LABELS[name as keyof Corrections].toLowerCase();
        return typeof value === "object" || !isShared(name) ? label : `${label} (${value})`;
      }),
    );
  const sentences = [
    isOther
      ? "These quotes have other columns than those that you corrected."
      : "These are not the quotes that you corrected.",
    kept.length > 0 ? `Your corrections still apply to: ${describe(kept)}.` : "",
    dropped.length > 0 ? `Not carried over, as they may have changed: ${describe(dropped)}.` : "",
  ];
  return {
    corrections: layouts.map(() => Object.fromEntries(kept)),
    note: given.length > 0 ? sentences.filter(Boolean).join(" ") : undefined,
  };
}
