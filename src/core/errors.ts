import { prefixed, type Remark, type Remedy, worded } from "./remark";

/** Its message words any remedy as a setting. A host with flags or fields words `remark` instead. */
abstract class UserError extends Error {
  readonly remark: Remark;

  constructor(said: Remark, remedy?: Remedy) {
    const remark = remedy && typeof said === "string" ? { text: said, remedy } : said;
    super(worded(remark));
    this.remark = remark;
  }
}

/** The input is wrong. A worksheet shows it as #VALUE!. */
export class InputError extends UserError {
  override readonly name = "InputError";
}

/** The input is fine, but no answer exists or none can be trusted. A worksheet shows it as #N/A. */
export class NoAnswerError extends UserError {
  override readonly name = "NoAnswerError";
}

/** Whether an error is one of ours, with a message for the user, and not a fault. */
export function isUserError(error: unknown): error is InputError | NoAnswerError {
  return error instanceof InputError || error instanceof NoAnswerError;
}

/** What `compute` gives, or undefined where there is no answer. */
export function answerOf<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NoAnswerError) return undefined;
    throw error;
  }
}

export const NOT_FINITE_MESSAGE = "The result is infinite, undefined or too large at these inputs.";

/** The value itself, unless it is NaN or infinite. Adding 0 turns −0 into 0. */
export function finite(value: number): number {
  if (!Number.isFinite(value)) throw new NoAnswerError(NOT_FINITE_MESSAGE);
  return value + 0;
}

/** For a series or an iteration that reached its cap, such as "The CEV series". */
export function notConverged(what: string): NoAnswerError {
  return new NoAnswerError(`${what} did not converge.`);
}

/** The same kind of error, with words before its message. A fault is thrown on. */
export function withPrefix(prefix: string, error: unknown): InputError | NoAnswerError {
  if (!isUserError(error)) throw error;
  const remark = prefixed(prefix, error.remark);
  return error instanceof InputError ? new InputError(remark) : new NoAnswerError(remark);
}

/** As "Row 3 of positions: …". */
export function errorInRow(table: string, row: number, error: unknown): InputError | NoAnswerError {
  return withPrefix(`Row ${row} of ${table}: `, error);
}

export function checkCount(count: number, limit: number, things: string): void {
  if (count > limit) {
    throw new InputError(`There are more than ${limit.toLocaleString("en-US")} ${things}, which is the limit.`);
  }
}
