import { useEffect, useRef, useState } from "react";
import type { ReportEntry } from "../../../calibration/types";
import { messageOf } from "../../format";
import type { Reader } from "../quotes/reader";
import type { Corrections } from "../quotes/types";
import { type DayResult, dayResult } from "../results/types";
import { type SavedRun, VERSION } from "../saved/format";
import { fitInBackground, type RunProgress } from "./run";
import { calibrationSettings, type RunSettings } from "./settings";

interface RunRequest {
  readonly reader: Reader;
  readonly corrections: readonly Corrections[];
  readonly settings: RunSettings;
}

export interface Outcome {
  /** Differs from run to run. */
  readonly id: number;
  readonly request: RunRequest;
  readonly entries: readonly ReportEntry[];
  readonly days: readonly DayResult[];
}

interface Run {
  readonly progress?: RunProgress;
  /** The last run that finished. One that is cancelled or fails leaves it in place. */
  readonly outcome?: Outcome;
  readonly error?: string;
  start(request: RunRequest): Promise<void>;
  cancel(): void;
}

export function isSameRequest(one: RunRequest, other: RunRequest): boolean {
  const contentOf = ({ corrections, settings }: RunRequest): string =>
    JSON.stringify([corrections, settings.filters, calibrationSettings(settings)]);
  return one.reader === other.reader && contentOf(one) === contentOf(other);
}

async function fit(
  request: RunRequest,
  signal: AbortSignal,
  onProgress: (progress: RunProgress) => void,
): Promise<ReportEntry[]> {
  const { reader, corrections, settings } = request;
  const { readings, days } = await reader.understand(corrections, settings.filters);
  const chains = days.map(({ chain }) => chain);
  const calibrations = await fitInBackground(chains, calibrationSettings(settings), signal, onProgress);
  return days.map(({ input, chain }, day) => {
    const { name, warnings } = readings[input];
    return { source: name, chain, calibration: calibrations[day], warnings };
  });
}

export function useRun(onFinish: (run: SavedRun) => void): Run {
  const [progress, setProgress] = useState<RunProgress>();
  const [outcome, setOutcome] = useState<Outcome>();
  const [error, setError] = useState<string>();
  const running = useRef<AbortController>(undefined);

  useEffect(() => () => running.current?.abort(), []);

  function cancel(): void {
    running.current?.abort();
    setProgress(undefined);
    setError(undefined);
  }

  async function start(request: RunRequest): Promise<void> {
    cancel();
    const { signal } = (running.current = new AbortController());
    setProgress({ done: 0, total: 1 });
    try {
      const { reader, corrections, settings } = request;
      const [entries, fingerprint] = await Promise.all([fit(request, signal, setProgress), reader.fingerprint]);
      signal.throwIfAborted();
      const days = entries.map(dayResult);
      // With no day to fit, the quotes have a question or an error on show.
      if (days.length > 0) setOutcome({ id: Date.now(), request, entries, days });
      if (days.some(({ fits }) => fits.length > 0)) {
        const source = { name: reader.source.name, fingerprint, selection: reader.source.selection };
        const used = { ...calibrationSettings(settings), filters: settings.filters };
        onFinish({
          version: VERSION,
          savedAt: new Date().toISOString(),
          source,
          corrections,
          settings: used,
          days,
          omittedDays: 0,
        });
      }
    } catch (failure) {
      if (signal.aborted) return;
      setError(messageOf(failure));
    }
    setProgress(undefined);
  }

  return { progress, outcome, error, start, cancel };
}
