import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../format";
import { carryOver, type EarlierRun, layoutOf } from "../saved/carry-over";
import { Reader } from "./reader";
import type { TableSource } from "../../sources/source";
import type { Corrections } from "./types";

export const NO_CORRECTIONS: readonly Corrections[] = [];

interface Opened {
  readonly reader: Reader;
  readonly corrections: readonly Corrections[];
  /** Whether the fit starts by itself, before the user has seen what was understood. */
  readonly isRerun?: boolean;
  /** What became of an earlier run's corrections. */
  readonly note?: string;
}

interface SourceState {
  readonly opened?: Opened;
  readonly isOpening: boolean;
  /** Why the last source could not be opened. The one before it then stays. */
  readonly error?: string;
  /** Resolves to nothing if it fails, or if another source is opened meanwhile. */
  open(source: TableSource | Promise<TableSource>, earlier?: EarlierRun): Promise<Opened | undefined>;
  correct(input: number, changes: Corrections): void;
}

async function openReader(source: TableSource, earlier: EarlierRun | undefined): Promise<Opened> {
  const reader = new Reader(source);
  if (!earlier) return { reader, corrections: NO_CORRECTIONS };
  const fingerprint = await reader.fingerprint;
  // The headers are found under the corrections that would hold if the layout were the same.
  const hoped = carryOver(
    earlier,
    fingerprint,
    source.inputs.map(() => earlier.source.layouts?.[0] ?? null),
  );
  const { readings } = await reader.understand(hoped.corrections, earlier.settings.filters);
  return { reader, isRerun: true, ...carryOver(earlier, fingerprint, readings.map(layoutOf)) };
}

export function useSource(): SourceState {
  const [opened, setOpened] = useState<Opened>();
  const [status, setStatus] = useState<Pick<SourceState, "isOpening" | "error">>({ isOpening: false });
  const latest = useRef(0);
  const reader = opened?.reader;

  useEffect(() => () => reader?.close(), [reader]);

  async function open(source: TableSource | Promise<TableSource>, earlier?: EarlierRun): Promise<Opened | undefined> {
    const turn = ++latest.current;
    setStatus({ isOpening: true });
    try {
      const next = await openReader(await source, earlier);
      if (turn !== latest.current) return void next.reader.close();
      setOpened(next);
      setStatus({ isOpening: false });
      return next;
    } catch (error) {
      if (turn === latest.current) setStatus({ isOpening: false, error: messageOf(error) });
      return undefined;
    }
  }

  function correct(input: number, changes: Corrections): void {
    const merged = ({ reader, corrections }: Opened): Corrections[] =>
      reader.source.inputs.map((_, index) => ({ ...corrections[index], ...(index === input && changes) }));
    setOpened((current) => current && { ...current, corrections: merged(current) });
  }

  return { opened, ...status, open, correct };
}
