import { RecentCache } from "../../core/recent-cache";
import type { Work } from "../../core/work";

/**
 * Work that is done once for all who ask with one key, also while it is under way: whoever has the thread takes its
 * next step. So one asker can be cancelled, and the others go on.
 */
export class SharedWork<Result> {
  private readonly jobs: RecentCache<string, { work: Work<Result>; end?: { result: Result } | { error: unknown } }>;

  constructor(size: number) {
    this.jobs = new RecentCache(size);
  }

  *join(key: string, start: () => Work<Result>): Work<Result> {
    const job = this.jobs.get(key, () => ({ work: start() }));
    while (!job.end) {
      try {
        const step = job.work.next();
        if (step.done) job.end = { result: step.value };
      } catch (error) {
        job.end = { error };
      }
      if (!job.end) yield;
    }
    if ("error" in job.end) throw job.end.error;
    return job.end.result;
  }
}
