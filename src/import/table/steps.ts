import type { Work } from "../../core/work";

/** A few milliseconds' worth. */
const ROWS_PER_STEP = 1000;

/** `map`, with pauses. */
export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  convert: (item: Item, index: number) => Result,
): Work<Result[]> {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    results.push(convert(items[index], index));
    if (endsStep(index)) yield;
  }
  return results;
}

export function endsStep(index: number): boolean {
  return (index + 1) % ROWS_PER_STEP === 0;
}
