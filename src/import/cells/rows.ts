// What the tables of a fit, of positions and of a history share.
import { errorInRow } from "../../core/errors";
import type { Exercise } from "../../engines/contract";
import { fold } from "../../core/text";
import { isBlank, type MaybeCell, textOf } from "./text";

const EXERCISE_WORDS: readonly (readonly [Exercise, RegExp])[] = [
  ["european", /^(?:e|eu|eur|euro|(?:europ|европ)\p{L}*|欧式)(?:[ -]style)?$/u],
  // AM is a morning settlement.
  ["american", /^(?:a|amer|(?:ameri|америк)\p{L}*|美式)(?:[ -]style)?$/u],
];

/** A worksheet passes an empty cell as 0, "" or null. */
export function isEmpty(cell: MaybeCell): boolean {
  return cell === 0 || isBlank(cell);
}

export function parseExercise(cell: MaybeCell): Exercise | undefined {
  const text = fold(textOf(cell));
  return EXERCISE_WORDS.find(([, pattern]) => pattern.test(text))?.[0];
}

/** What `read` gives, with the row named in any error. */
export function inRow<Result>(table: string, row: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw errorInRow(table, row, error);
  }
}
