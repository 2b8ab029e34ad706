// Everything slow runs here, so that the page and the worksheet formulas, which share one thread, never wait for it.
import { expose } from "comlink";
import { calibrate } from "../../calibration";
import { QuoteDesk } from "./quotes/understand";

const desk = new QuoteDesk();

const jobs = {
  open: desk.open.bind(desk),
  understand: desk.understand.bind(desk),
  calibrate,
};

export type Jobs = typeof jobs;

expose(jobs);
