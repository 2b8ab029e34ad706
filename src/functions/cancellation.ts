import { NoAnswerError } from "../core/errors";
import type { StopSignal } from "../core/pacer";

export const CANCELLED = new NoAnswerError("The calculation was cancelled.");

/** Each call has its own, so a cancel that arrives after the call that replaces it stops only the earlier one. */
export class Cancellation implements StopSignal {
  aborted = false;
  readonly reason = CANCELLED;
  private listener?: () => void;

  constructor(invocation: CustomFunctions.CancelableInvocation) {
    invocation.onCanceled = () => {
      this.aborted = true;
      this.listener?.();
    };
  }

  /** There is one listener at most. */
  onAbort(listener: () => void): void {
    this.listener = listener;
  }
}
