import { useEffect, useState } from "react";
import { messageOf } from "../format";
import type { SourcePart, TableSource } from "../sources/source";
import { useChangedCells } from "../sources/use-changed-cells";

export interface BroughtTable<Table> {
  readonly source?: TableSource;
  /** Only while it is what the source now holds. */
  readonly table?: Table;
  readonly error?: string;
  readonly isBusy: boolean;
  readonly haveCellsChanged: boolean;
  /** Something was brought, but gives no table for now. No figure may be shown without it. */
  readonly isUnsettled: boolean;
  open(source: TableSource | Promise<TableSource> | undefined): void;
}

type Read<Table> = (parts: readonly SourcePart[]) => Promise<Table>;
type Pending = TableSource | Promise<TableSource>;

/** A table that the user brings. Memoise `read`: the table is read again whenever that changes. */
export function useTable<Table>(read: Read<Table>): BroughtTable<Table> {
  const [pending, open] = useState<Pending>();
  const [outcome, setOutcome] = useState<{
    pending: Pending;
    read: Read<Table>;
    source?: TableSource;
    table?: Table;
    error?: string;
  }>();
  useEffect(() => {
    if (!pending) return;
    let isWanted = true;
    void (async () => {
      let source: TableSource | undefined;
      try {
        source = await pending;
        const table = await read(source.inputs);
        if (isWanted) setOutcome({ pending, read, source, table });
      } catch (error) {
        if (isWanted) setOutcome({ pending, read, source, error: messageOf(error) });
      }
    })();
    return () => void (isWanted = false);
  }, [pending, read]);
  const source = pending && outcome?.pending === pending ? outcome.source : undefined;
  const current = pending && outcome?.pending === pending && outcome.read === read ? outcome : undefined;
  const haveCellsChanged = useChangedCells(source);
  const table = haveCellsChanged ? undefined : current?.table;
  return {
    source,
    table,
    error: current?.error,
    haveCellsChanged,
    open,
    isBusy: Boolean(pending && !current),
    isUnsettled: Boolean(pending && !table),
  };
}
