// A saved run is one workbook setting that holds JSON. Workbooks outlive releases: a change of meaning needs a new version.
import type { Selection } from "../../workbook/workbook";
import type { RunSettings } from "../fitting/settings";
import type { Corrections } from "../quotes/types";
import type { FactsByUnderlying } from "../results/facts";
import type { DayResult } from "../results/types";

export const VERSION = 3;

export interface SavedRun {
  readonly version: typeof VERSION;
  /** As 2025-08-14T09:30:00.000Z. */
  readonly savedAt: string;
  readonly source: {
    readonly name: string;
    readonly fingerprint: string;
    readonly selection?: Selection;
    /** Of each file, by `layoutOf`. Runs from before version 3 have none. */
    readonly layouts?: readonly (string | null)[];
  };
  readonly corrections: readonly Corrections[];
  readonly settings: RunSettings;
  readonly facts: FactsByUnderlying;
  /** Oldest first. */
  readonly days: readonly DayResult[];
  /** How many earlier days did not fit within the limit. */
  readonly omittedDays: number;
}
