import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { parentPort } from "node:worker_threads";
import { serveJobs } from "../core/background";
import { FIT_JOBS } from "./calibrate-jobs";

if (parentPort) serveJobs(FIT_JOBS, nodeEndpoint(parentPort));
