import { InputError } from "../../../core/errors";
import type { OptionType } from "../../../core/option-type";
import { discountOf } from "../../../engines/market";
import type { Greeks } from "../../../engines/greeks";
import { cevPaths } from "../../../engines/paths/cev";
import type { InputsOf, Model, Slice, WithDistribution } from "../../model";
import { fromTo, type Parameter, POSITIVE } from "../../parameter";
import type { ForwardCevParameters } from "../inputs";
import { holdSigma, refusePercentSigma } from "../local-vol";
import { LAWS, MAX_BETA_TO_LEAVE_ZERO } from "./boundaries";

type ForwardCevInputs = InputsOf<ForwardCevParameters>;

export const FORWARD_SIGMA: Parameter = {
  name: "sigma",
  meaning:
    "Scale σ in dF = σ·F^beta·dW: the percentage volatility times forward^(1 − beta). 20% at forward 100 and beta 0.5 is 2.",
  domain: POSITIVE,
  example: 2,
};

export const BETA: Parameter = {
  name: "beta",
  meaning: "Elasticity: 1 is Black, 0.5 square-root, 0 normal. A reflecting or free boundary needs 0 to below 0.5.",
  domain: fromTo(-20, 5),
  example: 0.5,
};

export const FWDCEV: Model<ForwardCevInputs> & WithDistribution & { readonly underlying: "forward" } = {
  name: "FWDCEV",
  title: "CEV on a forward",
  about:
    "dF = σ·|F|^β dW, with a choice of what happens at zero. Absorbing keeps the forward there. Reflecting sends it back up, which lifts its mean, so put-call parity does not hold with the quoted forward, and SMILE is taken on the lifted mean. Free lets it go negative, as rates do.",
  parameters: [FORWARD_SIGMA, BETA],
  options: [
    {
      name: "boundary",
      meaning:
        'What happens at zero: "absorbing" (the default), "reflecting", or "free" to allow negative forwards and strikes.',
      words: Object.keys(LAWS),
    },
  ],
  underlying: "forward",
  hasDistribution: true,
  vegaUnit: "sigma",
  dynamics: holdSigma,
  fits: [],
  anySign: { when: "with a free boundary", isAllowed: ({ boundary }) => boundary === "free" },
  check({ beta, boundary = "absorbing" }) {
    if (boundary !== "absorbing" && !(beta >= 0 && beta < MAX_BETA_TO_LEAVE_ZERO)) {
      throw new InputError(
        `beta is ${beta}; with a ${boundary} boundary it must be at least 0 and below ${MAX_BETA_TO_LEAVE_ZERO}.`,
      );
    }
  },
  checkUnits: ({ sigma, spot, beta }) => refusePercentSigma(sigma, spot, 2 * beta),
  slice: forwardSlice,
  // A fit has only the absorbing boundary.
  paths: (atDates) =>
    cevPaths(
      atDates[0].beta,
      atDates.map(({ sigma, spot, beta, expiry }) => (sigma * spot ** (beta - 1)) ** 2 * expiry),
    ),
};

function forwardSlice(inputs: ForwardCevInputs): Slice {
  const { spot: forward, expiry, rate, sigma, beta, boundary = "absorbing" } = inputs;
  const discount = discountOf(inputs);
  const law = LAWS[boundary]({ forward, sigma, beta, expiry });

  function greeks(strike: number, type: OptionType): Greeks {
    const option = law.option(strike, type);
    const price = discount * option.value;
    const byLogVariance = discount * option.byLogVariance;
    return {
      price,
      delta: discount * option.byForward,
      gamma: (2 * byLogVariance) / ((sigma * Math.abs(forward) ** beta) ** 2 * expiry),
      vega: (2 * byLogVariance) / sigma,
      theta: rate * price - byLogVariance / expiry,
      rho: -expiry * price,
    };
  }

  return {
    forward,
    discount,
    mean: law.mean,
    price: (strike, type) => discount * law.price(strike, type),
    greeks,
    sensitivities(strike, type) {
      const all = greeks(strike, type);
      return { ...all, byParameter: [all.vega, discount * law.byBeta(strike, type)] };
    },
    pdf: law.pdf,
    cdf: law.cdf,
    survival: (level) => Math.max(-law.option(level, "call").byStrike, 0),
  };
}
