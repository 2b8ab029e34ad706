/** A computation that pauses every few milliseconds, so that its driver can yield the thread or give up. */
export type Work<Result> = Generator<void, Result, void>;

/** Runs work to its end without pausing. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function isWork<Result>(value: Result | Work<Result>): value is Work<Result> {
  return typeof value === "object" && value !== null && "next" in value;
}

/** One of several equal parts of a piece of work, counted from 0. */
export interface Share {
  readonly part: number;
  readonly parts: number;
}

export const WHOLE: Share = { part: 0, parts: 1 };

/** Neighbours stay together, since they often share a solve. */
export function shareOf<Item>(items: readonly Item[], { part, parts }: Share): Item[] {
  return items.slice(Math.ceil((part * items.length) / parts), Math.ceil(((part + 1) * items.length) / parts));
}
