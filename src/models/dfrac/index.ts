import { InputError } from "../../core/errors";
import type { Model, WithDistribution } from "../model";
import { aboveUpTo, between, type Choice, volatility } from "../parameter";
import { DFRAC_FITS } from "./fits";
import { type DfracInputs, lawAt } from "./inputs";
import { dfracPaths } from "./paths";
import { DfracSlice } from "./slice";

export { StaticHedge } from "./hedge";
export type { DfracInputs, DfracParameters } from "./inputs";

export const KERNEL: Choice = {
  name: "kernel",
  meaning: 'The fractional derivative in time: "caputo" (default) or "riesz" for Riesz-Feller.',
  words: ["caputo", "riesz"],
};

/** Kleinert and Korbel, "Option pricing beyond Black-Scholes based on double-fractional diffusion" (2016). */
export const DFRAC: Model<DfracInputs> & WithDistribution = {
  name: "DFRAC",
  title: "double-fractional diffusion",
  about:
    "The log-return follows a diffusion that is fractional in both space and time (Kleinert and Korbel). " +
    "An alpha below 2 gives a fat tail of falls, and the spread grows as expiry^(gamma/alpha). " +
    "Gamma 1 is Carr and Wu's finite-moment log-stable model, and with alpha 2 it is Black-Scholes. " +
    "Any other gamma gives a law for each expiry, seen from today, and not a process with independent steps.",
  parameters: [
    volatility(
      "vol",
      "Scale of returns, such as 0.2. It is the Black-Scholes volatility at alpha 2 and gamma 1, " +
        "and √2 times the sigma of the papers.",
    ),
    {
      name: "alpha",
      meaning: "Tail index, above 1 and up to 2. Lower means more crashes and a steeper skew; indices fit near 1.5.",
      domain: aboveUpTo(1, 2),
      example: 1.6,
    },
    {
      name: "gamma",
      meaning: "Speed of diffusion, between 0 and alpha: below 1 is slow, above 1 fast. Indices fit from 0.7 to 1.2.",
      domain: between(0, 2),
      example: 0.9,
    },
  ],
  options: [
    KERNEL,
    {
      name: "correction",
      meaning:
        'The drift: "forward" (default) makes the mean price the forward; "published" is the paper\'s, ' +
        "which misses it unless gamma or expiry is 1.",
      words: ["forward", "published"],
      omittedFrom: ["smile", "distribution"],
    },
  ],
  underlying: "spot",
  hasDistribution: true,
  jumps: true,
  dynamics: "moneyness",
  vegaUnit: "vol",
  fits: DFRAC_FITS,
  check({ alpha, gamma }) {
    if (gamma >= alpha) throw new InputError(`gamma is ${gamma}; it must be below alpha, which is ${alpha}.`);
  },
  slice: (inputs) => new DfracSlice(inputs),
  paths: dfracPaths,
  // The log-return X has a mean of 0.
  logContract: (inputs) => lawAt(inputs, inputs.expiry).logMean,
};
