/** The input is wrong. A worksheet shows it as #VALUE!. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** The input is fine, but no answer exists or none can be trusted. A worksheet shows it as #N/A. */
export class NoAnswerError extends Error {
  override readonly name = "NoAnswerError";
}
