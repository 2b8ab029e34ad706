import { createContext, useContext } from "react";
import type { Fit } from "../../market/fit";

/** The one fit that the Price and Risk tabs use: the last that the Calibrate tab showed, or that the user brought. */
export interface SharedFit {
  readonly fit: Fit;
  /** Where it came from, such as quotes.csv. */
  readonly origin: string;
}

interface Sharing {
  readonly shared: SharedFit | undefined;
  share(fit: SharedFit | undefined): void;
  openWithFit(tab: "Price" | "Risk"): void;
}

export const SharedFitContext = createContext<Sharing | null>(null);

export function useSharedFit(): Sharing {
  const sharing = useContext(SharedFitContext);
  if (!sharing) throw new Error("The pane shares no fit.");
  return sharing;
}
