import { useState } from "react";
import { useWorkbook } from "../../workbook/workbook";
import type { Reader } from "./reader";
import { rangeSource } from "./sources";

/** A reader holds a copy of the cells, which an edit or a live feed leaves behind. */
export function useChangedCells(reader: Reader | undefined): { haveChanged: boolean; check(): Promise<void> } {
  const workbook = useWorkbook();
  const [outdated, setOutdated] = useState<Reader>();

  async function check(): Promise<void> {
    if (!reader?.source.selection) return;
    // Cells that cannot be read now, as during an edit, are not known to have changed.
    const now = await workbook.read(reader.source.selection).then(rangeSource, () => undefined);
    if (!now) return;
    const [before, after] = [reader.source, now].map(({ inputs }) => JSON.stringify(inputs[0].content));
    setOutdated(before === after ? undefined : reader);
  }

  return { haveChanged: reader !== undefined && outdated === reader, check };
}
