import { InputError } from "../../core/errors";
import { ALPHA, SIGMA } from "../../models/cev/families";
import { BETA, FORWARD_SIGMA } from "../../models/cev/forward";
import type { Forward } from "../../models/cev/forward/boundaries";
import { termSigma } from "../../models/cev/forward/term-sigma";
import { approximateVol } from "../../models/cev/forward/vol-approximation";
import type { CevParameters } from "../../models/cev/inputs";
import { LOCAL_VOL, localVolOf, refusePercentSigma, representable } from "../../models/cev/local-vol";
import { EXPIRY, FORWARD, SPOT, STRIKE } from "../../models/market-parameters";
import type { InputsOf } from "../../models/model";
import { NON_NEGATIVE } from "../../models/parameter";
import { optional, required } from "../argument";
import { defineFormula } from "../define";
import type { Formula } from "../formula";
import { list } from "../ranges";

const SHIFT = {
  name: "shift",
  meaning: "Added to the forward and the strike for a shifted lognormal volatility, such as 0.02. The default is 0.",
  domain: NON_NEGATIVE,
  example: 0.02,
};
const strike = required(STRIKE);
const expiry = required(EXPIRY);

export const CEV_FORMULAS: Formula[] = [
  defineFormula(
    "CEV.SIGMA",
    "The sigma of any CEV family that gives this percentage volatility at the spot: localVol·spot^(1 − alpha/2).",
    {
      arguments: [required(LOCAL_VOL.parameter), required(SPOT), required(ALPHA)],
      prepare: (inputs: InputsOf<Required<CevParameters>>) => () => LOCAL_VOL.convert(inputs.localVol, inputs),
    },
  ),
  defineFormula(
    "CEV.LOCALVOL",
    "The percentage volatility at the spot that a CEV sigma gives: sigma·spot^(alpha/2 − 1).",
    {
      arguments: [required(SIGMA), required(SPOT), required(ALPHA)],
      prepare:
        ({ sigma, spot, alpha }: Record<string, number>) =>
        () =>
          representable(localVolOf(sigma, spot, alpha)),
    },
  ),
  defineFormula(
    "FWDCEV.VOLAPPROX",
    "Small-expiry expansion of the (shifted) lognormal implied volatility of CEV on a forward. Expiry 0 gives its leading order.",
    {
      arguments: [required(FORWARD), strike, expiry, required(FORWARD_SIGMA), required(BETA), optional(SHIFT, 0)],
      point: strike,
      prepare: (terms: Forward & { shift: number }) => {
        refusePercentSigma(terms.sigma, terms.forward, 2 * terms.beta);
        return (level: number) => approximateVol(terms, level, terms.shift);
      },
    },
  ),
  defineFormula(
    "FWDCEV.TERMSIGMA",
    "The constant sigma with the same variance to expiry as a piecewise constant one.",
    {
      arguments: [
        list("times", "Rising times in years, such as 1, 2, 5. Each ends the period of its sigma.", [1, 2]),
        list(
          "sigmas",
          "The sigma of each period, such as 0.2, 0.3, 0.25. The last one also holds beyond its time.",
          [0.2, 0.3],
        ),
        expiry,
      ],
      point: expiry,
      prepare: ({ times, sigmas }: Record<string, readonly number[]>) => termSigma(...withoutEmptyRows(times, sigmas)),
    },
  ),
];

function withoutEmptyRows(times: readonly number[], sigmas: readonly number[]): [readonly number[], readonly number[]] {
  if (times.length !== sigmas.length) return [times, sigmas];
  const lonely = times.findIndex((time, i) => (time === 0) !== (sigmas[i] === 0));
  if (lonely >= 0) {
    throw new InputError(
      `Cell ${lonely + 1} of ${times[lonely] === 0 ? "times" : "sigmas"} is empty or 0; it must be above 0.`,
    );
  }
  return [times.filter(Boolean), sigmas.filter(Boolean)];
}
