import { listOf } from "../../../calibration/wording";
import type { Corrections } from "../quotes/types";
import { SETTING_LABELS } from "../quotes/wording";
import type { SavedRun } from "./format";

/** These were true of one day's quotes, and would silently misprice another's. */
const OF_THE_DAY: readonly string[] = ["date", "expiry", "spot", "rate", "dividend", "carry"];

/** A saved run's corrections for the quotes at hand, and what the user should know about them. */
export function carryOver(
  run: SavedRun,
  fingerprint: string,
  inputs: number,
): { corrections: readonly Corrections[]; note?: string } {
  if (fingerprint === run.source.fingerprint) return { corrections: run.corrections };
  const given = Object.entries(run.corrections.at(0) ?? {}).filter(([name]) => name in SETTING_LABELS);
  const kept = given.filter(([name]) => !OF_THE_DAY.includes(name));
  const dropped = given.filter(([name]) => OF_THE_DAY.includes(name));
  const describe = (entries: typeof given): string =>
    listOf(
      entries.map(([name, value]) => {
        const label = SETTING_LABELS[name as keyof Corrections].toLowerCase();
        return typeof value === "object" ? label : `${label} (${value})`;
      }),
    );
  const sentences = [
    "These are not the quotes of the saved run.",
    kept.length > 0 ? `Your corrections still apply to: ${describe(kept)}.` : "",
    dropped.length > 0 ? `Not carried over, as they may have changed: ${describe(dropped)}.` : "",
  ];
  return {
    corrections: Array.from({ length: inputs }, () => Object.fromEntries(kept)),
    note: given.length > 0 ? sentences.filter(Boolean).join(" ") : undefined,
  };
}
