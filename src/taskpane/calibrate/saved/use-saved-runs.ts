import { useCallback, useEffect, useState } from "react";
import { counted } from "../../../core/wording";
import { messageOf } from "../../format";
import { useWorkbook } from "../../workbook/workbook";
import { boundedRun } from "./format";
import type { SavedRun } from "./saved-run";
import { loadRuns, saveRun, type StoredRun } from "./store";

export interface StorageProblem {
  readonly text: string;
  readonly retry?: () => void;
}

export interface SavedRuns {
  readonly stored: readonly StoredRun[];
  /** What became of the last run, unless it was kept whole. */
  readonly saving?: StorageProblem;
  /** What went wrong with the list. */
  readonly listing?: StorageProblem;
  save(run: SavedRun): Promise<void>;
  remove(key: string): Promise<void>;
}

export function useSavedRuns(): SavedRuns {
  const workbook = useWorkbook();
  const [stored, setStored] = useState<readonly StoredRun[]>([]);
  const [saving, setSaving] = useState<StorageProblem>();
  const [listing, setListing] = useState<StorageProblem>();
  const [reloads, setReloads] = useState(0);
  const reload = useCallback(() => setReloads((count) => count + 1), []);

  useEffect(() => {
    loadRuns(workbook).then(
      (runs) => {
        setStored(runs);
        setListing(undefined);
      },
      (error: unknown) => setListing({ text: `The saved runs could not be read. ${messageOf(error)}`, retry: reload }),
    );
  }, [workbook, reloads, reload]);

  const save = useCallback(
    async function save(whole: SavedRun): Promise<void> {
      setSaving(undefined);
      try {
        const run = boundedRun(whole);
        await saveRun(workbook, run);
        const text = `The saved run has room for the last ${counted(run.days.length, "day")} only. The report has them all.`;
        if (run.omittedDays > 0) setSaving({ text });
        reload();
      } catch (error) {
        setSaving({ text: `This run was not saved. ${messageOf(error)}`, retry: () => save(whole) });
      }
    },
    [workbook, reload],
  );

  async function remove(key: string): Promise<void> {
    await workbook.deleteSetting(key).then(reload, (error: unknown) => {
      setListing({ text: `The run was not deleted. ${messageOf(error)}`, retry: reload });
    });
  }

  return { stored, saving, listing, save, remove };
}
