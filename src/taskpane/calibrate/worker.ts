// Everything slow runs here, so that the page and the worksheet formulas, which share one thread, never wait for it.
import { calibrate } from "../../calibration";
import { type ScoredDay, scoringDynamics } from "../../calibration/results/next-day";
import { serveJobs } from "../../core/background";
import { finish } from "../../core/work";
import { QuoteReader } from "./quotes/understand";

const reader = new QuoteReader();

const jobs = {
  open: reader.open.bind(reader),
  understand: reader.understand.bind(reader),
  calibrate,
  scoreDynamics: (days: readonly ScoredDay[]) => finish(scoringDynamics(days)),
};

export type Jobs = typeof jobs;

serveJobs(jobs);
