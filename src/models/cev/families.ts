import type { Diffusion } from "../../engines/diffusion";
import { cevPaths } from "../../engines/paths/cev";
import { fractionalPaths } from "../../engines/paths/fractional";
import { DRIFT } from "../market-parameters";
import type { AlternativeParameter, InputsOf, Model, WithDiffusion, WithDistribution } from "../model";
import { fromTo, type Parameter, POSITIVE, volatility } from "../parameter";
import { varianceOverForward } from "./clock";
import { BS_FITS, CEV_FITS, FCEV_FITS, GFBM_FITS, GFCEV_FITS, MFCEV_FITS } from "./fits";
import type {
  BlackScholesParameters,
  CevParameters,
  FcevParameters,
  GfbmParameters,
  GfcevParameters,
  MfcevParameters,
} from "./inputs";
import { holdSigma, LOCAL_VOL, refusePercentSigma } from "./local-vol";
import { BROWNIAN, FRACTIONAL, GENERALIZED, MIXED, type Noise } from "./noise";
import { CevSlice, type Coefficients } from "./slice";

// Six families are one kernel: each is a choice of elasticity and of noise.

type Family<Own> = Model<InputsOf<Own>> & WithDistribution & WithDiffusion<InputsOf<Own>>;

export const SIGMA: Parameter = {
  name: "sigma",
  meaning:
    "Scale σ in dS = σ·S^(alpha/2)·dB; not a percentage unless alpha is 2. CEV.SIGMA makes it from one: 20% at spot 100 and alpha 1 is 2.",
  domain: POSITIVE,
  example: 2,
};

export const ALPHA: Parameter = {
  name: "alpha",
  meaning:
    "Elasticity of variance: 2 is Black-Scholes, 1 square-root, 0 normal. Lower steepens the skew; index chains often fit below 0.",
  domain: fromTo(-40, 10),
  example: 1,
};

const FRACTIONAL_CAVEAT =
  "Fractional Brownian motion is not a semimartingale, so the price is a valuation as of today (Wick-Itô or actuarial), not the cost of a self-financing hedge.";

interface Elasticity<Own> {
  readonly parameters: readonly Parameter[];
  readonly vegaUnit: string;
  readonly dynamics: Model["dynamics"];
  readonly alternative?: AlternativeParameter<InputsOf<CevParameters>>;
  checkUnits?(inputs: InputsOf<Own>): void;
  coefficients(inputs: Own): Coefficients;
}

const ELASTIC: Elasticity<CevParameters> = {
  alternative: LOCAL_VOL,
  parameters: [SIGMA, ALPHA],
  vegaUnit: "the local volatility at the spot",
  dynamics: holdSigma,
  checkUnits: ({ sigma, spot, alpha }) => refusePercentSigma(sigma, spot, alpha),
  coefficients: ({ sigma, alpha }) => ({ sigma, alpha, drift: undefined }),
};

const ACTUARIAL: Elasticity<GfcevParameters> = {
  ...ELASTIC,
  coefficients: ({ sigma, alpha, drift }) => ({ sigma, alpha, drift }),
};

function lognormal<Name extends string>(name: Name, meaning: string): Elasticity<{ readonly [key in Name]: number }> {
  return {
    parameters: [volatility(name, meaning)],
    vegaUnit: name,
    dynamics: "moneyness",
    coefficients: (inputs) => ({ sigma: inputs[name], alpha: undefined, drift: undefined }),
  };
}

function family<Own>(
  elasticity: Elasticity<InputsOf<Own>>,
  noise: Noise<InputsOf<Own>>,
  description: Pick<Model, "name" | "title" | "about" | "fits"> & Partial<Pick<Family<Own>, "options" | "paths">>,
): Family<Own> {
  function diffusion(inputs: InputsOf<Own>): Diffusion {
    const { sigma, alpha = 2 } = elasticity.coefficients(inputs);
    const { brownianWeight, fractionalWeight, hurst } = noise.variance(inputs);
    return { sigma, alpha, brownianWeight, fractionalWeight, hurst };
  }

  return {
    options: [],
    paths(atDates) {
      const own = diffusion(atDates[0]);
      return cevPaths(
        own.alpha / 2,
        atDates.map((market) => varianceOverForward(own, market)),
      );
    },
    ...description,
    parameters: [...elasticity.parameters, ...noise.parameters],
    alternative: elasticity.alternative as Family<Own>["alternative"],
    underlying: "spot",
    hasDistribution: true,
    vegaUnit: elasticity.vegaUnit,
    dynamics: elasticity.dynamics,
    check: noise.check,
    checkUnits: elasticity.checkUnits,
    slice: (inputs) => new CevSlice(inputs, elasticity.coefficients(inputs), (growth) => noise.clock(inputs, growth)),
    diffusion,
  };
}

export const BS = family<BlackScholesParameters>(
  lognormal("vol", "Annual volatility as a decimal: 0.2 is 20%."),
  BROWNIAN,
  {
    name: "BS",
    title: "Black-Scholes",
    about: "The price is lognormal with a constant volatility. It is the yardstick in which every smile is quoted.",
    fits: BS_FITS,
  },
);

export const CEV = family<CevParameters>(ELASTIC, BROWNIAN, {
  name: "CEV",
  title: "constant elasticity of variance",
  about:
    "The price follows dS = (r − q)·S dt + σ·S^(α/2) dB. Below α = 2 volatility rises as the price falls, and a price that reaches zero stays there. Above 2 the call is the one that keeps put-call parity.",
  fits: CEV_FITS,
});

export const FCEV = family<FcevParameters>(ELASTIC, FRACTIONAL, {
  name: "FCEV",
  title: "fractional CEV",
  about: `CEV driven by fractional Brownian motion (Araneda, 2019): alpha sets the skew and hurst the term structure. ${FRACTIONAL_CAVEAT}`,
  fits: FCEV_FITS,
});

export const MFCEV = family<MfcevParameters>(ELASTIC, MIXED, {
  name: "MFCEV",
  title: "mixed-fractional CEV",
  about:
    "CEV driven by a mix of ordinary and fractional Brownian motion, with variance brownianWeight·t + fractionalWeight·t^2H (Araneda, 2019). The mix is a semimartingale only for H above 3/4, or at 1/2; elsewhere the price is a valuation as of today, not the cost of a self-financing hedge.",
  fits: MFCEV_FITS,
});

export const GFBM = family<GfbmParameters>(
  lognormal("sigma", "Volatility per unit of the noise, as a decimal: 0.2 is 20%."),
  GENERALIZED,
  {
    name: "GFBM",
    title: "generalized fractional Black-Scholes",
    about: `Black-Scholes driven by generalized fractional Brownian motion, a·B(t) + b·B(−t) (Araneda, 2023). European prices depend on sigma, a and b only through σ²·((a + b)² − 4^H·ab). ${FRACTIONAL_CAVEAT}`,
    fits: GFBM_FITS,
    paths: (atDates) =>
      fractionalPaths(
        atDates[0].sigma,
        atDates[0],
        atDates.map(({ expiry }) => expiry),
      ),
  },
);

export const GFCEV = family<GfcevParameters>(ACTUARIAL, GENERALIZED, {
  name: "GFCEV",
  title: "generalized fractional CEV",
  about: `CEV driven by generalized fractional Brownian motion and priced actuarially (Araneda, 2023): the asset grows and is discounted at drift, the strike at rate. With drift left out that is the usual price. ${FRACTIONAL_CAVEAT}`,
  options: [{ ...DRIFT, omittedFrom: ["distribution"] }],
  fits: GFCEV_FITS,
});
