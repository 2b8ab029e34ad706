import { serveJobs } from "../../core/background";
import { evaluate } from "../../formulas";
import type { Fit } from "../../market/fit";
import { smileQuotes } from "../../market/smile-measures";
import { RISK_JOBS } from "../risk/jobs";

const jobs = {
  evaluate,
  smileQuotes: (fit: Fit, times: readonly number[]) => times.map((years) => smileQuotes(fit, years)),
  ...RISK_JOBS,
};

export type CalculatorJobs = typeof jobs;

serveJobs(jobs);
