import { serveJobs } from "../../core/background";
import { evaluate } from "../../formulas";
import { RISK_JOBS } from "../risk/jobs";

const jobs = { evaluate, ...RISK_JOBS };

export type CalculatorJobs = typeof jobs;

serveJobs(jobs);
