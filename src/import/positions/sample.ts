import type { Grid } from "../types";

/** A synthetic book on the sample chain's index: a hedged holding, a short strangle, a calendar and a call spread. */
export function sampleBook(): Grid {
  return [
    ["Quantity", "Type", "Strike", "Expiry", "Multiplier"],
    [300, "share", "", "", 1],
    [4, "put", 4700, "2025-06-20", 100],
    [-3, "call", 5400, "2025-06-20", 100],
    [-6, "put", 4750, "2025-02-21", 100],
    [-6, "call", 5200, "2025-02-21", 100],
    [-4, "call", 5000, "2025-03-21", 100],
    [4, "call", 5000, "2025-09-19", 100],
    [5, "call", 5250, "2025-12-19", 100],
    [-5, "call", 5700, "2025-12-19", 100],
    [2, "put", 4250, "2026-12-18", 100],
  ];
}
