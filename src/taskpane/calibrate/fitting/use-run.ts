import { useEffect, useRef, useState } from "react";
import { byUnderlying } from "../../../calibration/results/series";
import type { DynamicsScore, ReportEntry } from "../../../calibration/types";
import { messageOf } from "../../format";
import type { Reader } from "../quotes/reader";
import type { Corrections } from "../quotes/types";
import { dayResult } from "../results/types";
import { layoutOf } from "../saved/carry-over";
import { type SavedRun, VERSION } from "../saved/saved-run";
import { fitInBackground, type RunProgress, scoreInBackground } from "./run";
import { calibrationSettings, type RunSettings } from "./settings";

interface RunRequest {
  readonly reader: Reader;
  readonly corrections: readonly Corrections[];
  readonly settings: RunSettings;
}

export interface Outcome {
  readonly request: RunRequest;
  readonly entries: readonly ReportEntry[];
  /** All but the facts, which need no new run. */
  readonly run: SavedRun;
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
): Promise<Outcome> {
  const { reader, corrections, settings } = request;
  const { readings, days } = await reader.understand(corrections, settings.filters);
  const chosen = calibrationSettings(settings);
  const calibrations = await fitInBackground(
    days.map(({ chain }) => chain),
    chosen,
    signal,
    onProgress,
  );
  const entries = days.map(({ input, chain }, day) => {
    const { name, warnings } = readings[input];
    return { source: name, chain, calibration: calibrations[day], warnings };
  });
  const scores = new Map<ReportEntry, DynamicsScore[]>();
  for (const series of byUnderlying(entries, ({ chain }) => chain)) {
    scores.set(series[series.length - 1], await scoreInBackground(series, signal));
  }
  const { name, selection } = reader.source;
  const run: SavedRun = {
    version: VERSION,
    savedAt: new Date().toISOString(),
    source: { name, selection, fingerprint: await reader.fingerprint, layouts: readings.map(layoutOf) },
    corrections,
    settings: { ...chosen, filters: settings.filters },
    facts: {},
    days: entries.map((entry) => ({ ...dayResult(entry), scores: scores.get(entry) })),
    omittedDays: 0,
  };
  return { request, entries, run };
}

export function useRun(onFinish: () => void): Run {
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
      const finished = await fit(request, signal, setProgress);
      signal.throwIfAborted();
      // With no day to fit, the quotes have a question or an error on show.
      if (finished.entries.length > 0) {
        setOutcome(finished);
        onFinish();
      }
    } catch (failure) {
      if (signal.aborted) return;
      setError(messageOf(failure));
    }
    setProgress(undefined);
  }

  return { progress, outcome, error, start, cancel };
}
