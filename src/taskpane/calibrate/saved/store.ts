import type { Workbook } from "../../workbook/workbook";
import { parseRun } from "./format";
import type { SavedRun } from "./saved-run";

const PREFIX = "fracxl.run.";
export const MOST_RUNS = 40;
// Excel has been seen to lose settings as they near 1 MB.
export const MOST_CHARACTERS = 400_000;

type Settings = Pick<Workbook, "loadSettings" | "saveSetting">;

export interface StoredRun {
  readonly key: string;
  readonly size: number;
  readonly run: ReturnType<typeof parseRun>;
}

/** Newest first, and those that cannot be opened last. */
export async function loadRuns(workbook: Settings): Promise<StoredRun[]> {
  const stored = [...(await workbook.loadSettings(PREFIX))].map(([key, value]) => {
    return {
      key,
      size: (typeof value === "string" ? value : JSON.stringify(value ?? null)).length,
      run: parseRun(value),
    };
  });
  const timeOf = ({ run }: StoredRun): number => (typeof run === "string" ? 0 : Date.parse(run.savedAt));
  return stored.sort((a, b) => timeOf(b) - timeOf(a));
}

/** Each run has a key of its own, so saving one rewrites no other. When there is no room it fails, and removes nothing. */
export async function saveRun(workbook: Settings, run: SavedRun): Promise<void> {
  // The same results again, or this very run with other facts, take the place of what is stored.
  const isTwin = (other: SavedRun): boolean =>
    (["savedAt", "facts"] as const).some(
      (key) => JSON.stringify({ ...other, [key]: 0 }) === JSON.stringify({ ...run, [key]: 0 }),
    );
  const stored = await loadRuns(workbook);
  const twin = stored.find((other) => typeof other.run !== "string" && isTwin(other.run));
  const others = stored.filter((other) => other !== twin);
  const text = JSON.stringify(run);
  if (others.length >= MOST_RUNS || others.reduce((size, other) => size + other.size, text.length) > MOST_CHARACTERS) {
    throw new Error("There is no room for more. Delete some of the saved runs below.");
  }
  await workbook.saveSetting(
    twin?.key ?? `${PREFIX}${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`,
    text,
  );
}
