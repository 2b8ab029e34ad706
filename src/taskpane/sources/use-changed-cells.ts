import { useEffect, useState } from "react";
import { useWorkbook } from "../workbook/workbook";
import { rangeSource, type TableSource } from "./source";

const LEAST_PAUSE_MILLISECONDS = 2000;
/** The pause over the time that a reading takes, so that a large range cannot keep Excel busy. */
const PAUSE_FACTOR = 30;

function hasChanged(before: TableSource, now: TableSource): boolean {
  const hasGrown = Boolean(now.hasRowBelow && !before.hasRowBelow);
  return hasGrown || JSON.stringify(now.inputs[0].content) !== JSON.stringify(before.inputs[0].content);
}

/**
 * Whether the cells that a source was copied from now hold something else. Excel sends no event when a live feed or a
 * recalculation changes them, so they are read again from time to time, and whenever the pane gets the focus.
 */
export function useChangedCells(source: TableSource | undefined): boolean {
  const workbook = useWorkbook();
  const [changed, setChanged] = useState<TableSource>();

  useEffect(() => {
    if (!source?.selection || source === changed) return;
    const [watched, { selection }] = [source, source];
    const watching = new AbortController();
    let timer = setTimeout(check, LEAST_PAUSE_MILLISECONDS);
    let isReading = false;

    async function check(): Promise<void> {
      if (isReading) return;
      clearTimeout(timer);
      isReading = true;
      const start = performance.now();
      // Cells that cannot be read now, as during an edit, are not known to have changed.
      const now = document.hidden ? undefined : await workbook.read(selection).then(rangeSource, () => undefined);
      isReading = false;
      if (watching.signal.aborted) return;
      if (now && hasChanged(watched, now)) return setChanged(watched);
      timer = setTimeout(check, Math.max(LEAST_PAUSE_MILLISECONDS, PAUSE_FACTOR * (performance.now() - start)));
    }

    window.addEventListener("focus", check, { signal: watching.signal });
    return () => {
      watching.abort();
      clearTimeout(timer);
    };
  }, [workbook, source, changed]);

  return source !== undefined && source === changed;
}
