import type { Transform } from "../../engines/fourier/transform";
import { VolterraTransform } from "../../engines/volterra/transform";
import type { Model, Slice, WithDistribution } from "../model";
import { AFFINE_HESTON } from "./affine";
import { FractionalSlice } from "./approximation";
import { HestonTransform } from "./closed-form";
import { fractionalCautions, positivityCautions } from "./conditions";
import { AFHESTON_FITS, FHESTON_FITS, HESTON_FITS, RHESTON_FITS } from "./fits";
import { moveVariance } from "./least-variance";
import { averageVariance } from "./mean-variance";
import {
  FRACTIONAL_PARAMETERS,
  type FractionalInputs,
  HESTON_PARAMETERS,
  type HestonInputs,
  ROUGH_PARAMETERS,
  type RoughInputs,
} from "./parameters";
import { hestonPaths } from "./paths";
import { ROUGH_HESTON, roughTotalVariance } from "./rough";
import { quickPaths, simulate } from "./simulation";
import { TransformSlice } from "./slice";

export { fractionalSkew } from "./approximation";
export { fractionalConditions } from "./conditions";
export type { FractionalHestonParameters, HestonParameters, RoughHestonParameters } from "./parameters";
export type { FractionalInputs, HestonInputs, RoughInputs };

const SHARED = {
  options: [],
  underlying: "spot",
  vegaUnit: "today's volatility, the square root of v0",
  logContract: (inputs: HestonInputs) => (averageVariance(inputs, inputs.expiry) * inputs.expiry) / 2,
} as const;

const expiriesOf = (atDates: readonly HestonInputs[]): number[] => atDates.map(({ expiry }) => expiry);

const CHECK_UNITS = "Check that v0, theta and nu are decimals, such as 0.04, and that expiry is in years.";

/** What follows from having a transform. `advice` ends each refusal. */
function withTransform<Own extends HestonInputs>(
  title: string,
  advice: string,
  transform: (inputs: Own) => Transform,
): Pick<Model<Own>, "title" | "transform" | "slice"> & WithDistribution {
  const wording = { title, advice };
  const slice = (inputs: Own): Slice => new TransformSlice(inputs, transform(inputs), wording);
  return { title, transform, slice, hasDistribution: true };
}

export const HESTON: Model<HestonInputs> & WithDistribution = {
  ...SHARED,
  ...withTransform("Heston", CHECK_UNITS, (inputs: HestonInputs) => new HestonTransform(inputs)),
  name: "HESTON",
  about:
    "The variance is random: it starts at v0, returns to theta at the speed kappa, and has its own volatility nu " +
    "and a correlation rho with the price. Prices are exact, whether or not the Feller condition holds. " +
    "v0 and theta are variances, not volatilities.",
  parameters: HESTON_PARAMETERS,
  dynamics: moveVariance,
  paths: (atDates) => hestonPaths(atDates[0], 0.5, expiriesOf(atDates)),
  fits: HESTON_FITS,
};

export const FHESTON: Model<FractionalInputs> = {
  ...SHARED,
  name: "FHESTON",
  title: "fractional Heston",
  about:
    "Heston's variance with memory: its shocks count with the weight c1, and their fractional integral with the " +
    "weight c2, so the skew fades slowly with expiry. Prices are Alòs and Yang's formula for small nu. They " +
    "are #N/A where it is over about a volatility point from the model, as it mostly is at the nu of 1 to 2 that " +
    "index options show. There use AFHESTON, which takes the same parameters. " +
    "FHESTON.MC simulates the model itself. Where the positivity condition of FHESTON.CHECK fails, the variance " +
    "can go negative, and the simulation floors it at 0.",
  parameters: FRACTIONAL_PARAMETERS,
  hasDistribution: false,
  fits: FHESTON_FITS,
  slice: (inputs) => new FractionalSlice(inputs, () => AFHESTON.slice(inputs)),
  simulate,
  approximation: { simulate, quickPaths, formula: "FHESTON.MC" },
  cautions: fractionalCautions,
};

export const AFHESTON: Model<FractionalInputs> & WithDistribution = {
  ...SHARED,
  ...withTransform(
    "affine fractional Heston",
    "See whether positivity holds with FHESTON.CHECK. FHESTON.MC prices the model itself.",
    (inputs: FractionalInputs) => new VolterraTransform(AFFINE_HESTON, inputs),
  ),
  name: "AFHESTON",
  about:
    "The model of FHESTON, with the same parameters, priced through its transform so that it holds at the nu of " +
    "real chains. It is our own approximation, not the paper's, and is not proved free of arbitrage: where its " +
    "density is negative you get #N/A, and with fitted weights also at expiries beyond a few years. At fits to " +
    "index options it is about 0.2 volatility points from FHESTON.MC, and up to 0.7 in the wings; check other " +
    "parameters against that formula. It is exact at c1 = 1 with c2 = 0, which is Heston.",
  parameters: FRACTIONAL_PARAMETERS,
  isSlow: true,
  fits: AFHESTON_FITS,
  approximation: FHESTON.approximation,
  cautions: positivityCautions,
};

export const RHESTON: Model<RoughInputs> & WithDistribution = {
  ...SHARED,
  ...withTransform("rough Heston", CHECK_UNITS, (inputs: RoughInputs) => new VolterraTransform(ROUGH_HESTON, inputs)),
  name: "RHESTON",
  about:
    "Heston with a rough variance, after El Euch and Rosenbaum: the lower hurst, the steeper the skew at short " +
    "expiries. At 0.5 it is Heston. The variance's drift is kappa × (theta − variance) and its noise has the size " +
    "nu; some authors write kappa × nu for that. Prices are within a millionth of the spot times the deviation at " +
    "the money, so SMILE gives #N/A far in the wings.",
  parameters: ROUGH_PARAMETERS,
  isSlow: true,
  paths: (atDates) => hestonPaths(atDates[0], atDates[0].hurst, expiriesOf(atDates)),
  logContract: (inputs) => roughTotalVariance(inputs) / 2,
  fits: RHESTON_FITS,
};
