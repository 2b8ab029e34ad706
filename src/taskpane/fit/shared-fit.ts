import { createContext, useContext, useMemo, useState } from "react";
import type { Fit } from "../../market/fit";
import type { TableSource } from "../sources/source";
import { useChangedCells } from "../sources/use-changed-cells";

/** The one fit that the Price and Risk tabs use: the last that the Calibrate tab showed, or that the user brought. */
export interface SharedFit {
  readonly fit: Fit;
  /** Where it came from, such as quotes.csv. */
  readonly origin: string;
  /** The id of the Calibrate tab's run that made it. It is out of date once that run is. */
  readonly run?: string;
  /** What it was read from. It is out of date once those cells change. */
  readonly source?: TableSource;
  /** Why it is out of date, where neither of those shows it. */
  readonly problem?: string;
}

/** The run that the Calibrate tab shows. */
export interface ShownRun {
  readonly id: string;
  /** Why it is not the run that the user would get now. */
  readonly problem?: string;
}

export interface SharedFitState {
  /** Never a fit that is out of date. */
  readonly shared: SharedFit | undefined;
  /** In place of `shared`, with the reason. While there is one, show no figure that needs a fit: `FitSection` says why. */
  readonly outdated: (SharedFit & { readonly problem: string }) | undefined;
  /** The id of the Calibrate tab's run, while it is up to date. */
  readonly currentRun: string | undefined;
  share(fit: SharedFit | undefined): void;
  showRun(run: ShownRun | undefined): void;
}

interface Sharing extends SharedFitState {
  /** Opens a tab, which is then to show the shared fit. */
  openWithFit(tab: "Calibrate" | "Price" | "Risk"): void;
}

export const CELLS_CHANGED = "The cells have changed since they were read.";

function problemWith({ run, problem }: SharedFit, shown: ShownRun | undefined): string | undefined {
  if (problem !== undefined || run === undefined) return problem;
  return run === shown?.id ? shown.problem : "The Calibrate tab has moved on from the run that made it.";
}

export function useSharedFitState(): SharedFitState {
  const [latest, share] = useState<SharedFit>();
  const [shown, showRun] = useState<ShownRun>();
  const haveCellsChanged = useChangedCells(latest?.source);
  const problem = haveCellsChanged ? CELLS_CHANGED : latest && problemWith(latest, shown);
  const outdated = useMemo(() => (latest && problem ? { ...latest, problem } : undefined), [latest, problem]);
  const currentRun = shown?.problem ? undefined : shown?.id;
  return { shared: outdated ? undefined : latest, outdated, currentRun, share, showRun };
}

export const SharedFitContext = createContext<Sharing | null>(null);

export function useSharedFit(): Sharing {
  const sharing = useContext(SharedFitContext);
  if (!sharing) throw new Error("The pane shares no fit.");
  return sharing;
}
