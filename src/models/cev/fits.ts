import {
  complementaryWeights,
  type FitParameter,
  type FitRecipe,
  fittedVolatility,
  type SurfaceOutline,
  type Values,
} from "../fit-recipe";
import { LOCAL_VOL } from "./local-vol";

const HURST: FitParameter = { name: "hurst", lower: 0.02, upper: 0.98 };

const MIRROR_WEIGHTS: FitParameter[] = [
  { name: "a", lower: -10, upper: 10, held: 1 },
  { name: "b", lower: -10, upper: 10, held: 0 },
];

const ELASTICITY: FitParameter[] = [
  fittedVolatility("localVol"),
  {
    name: "sigma",
    lower: 1e-100,
    upper: 1e100,
    logarithmic: true,
    derived: { formula: LOCAL_VOL.formula, partner: "localVol", inverse: LOCAL_VOL.inverse },
  },
  { name: "alpha", lower: -30, upper: 6 },
];

/** Near the money the implied volatility has half the slope of the local one, which is alpha/2 − 1 in logarithms. */
function elasticStart({ vol, skew }: SurfaceOutline): Values {
  return { localVol: vol, alpha: Math.min(Math.max(2 + 4 * skew, -8), 4) };
}

/** The scale and exponent of a standard deviation that grows as a power of time. */
function powerOfTime({ vol, years, timeExponent }: SurfaceOutline): { scale: number; hurst: number } {
  const hurst = Math.min(Math.max(timeExponent, 0.2), 0.8);
  return { scale: vol * years ** (0.5 - hurst), hurst };
}

function fractionalStarts(outline: SurfaceOutline): Values[] {
  const { scale, hurst } = powerOfTime(outline);
  return [{ ...elasticStart(outline), localVol: scale, hurst }];
}

/** The fractional part can shape the whole term structure, or just its short or its long end. */
function mixedStarts(outline: SurfaceOutline): Values[] {
  return [
    { ...fractionalStarts(outline)[0], brownianWeight: 0.1 },
    { ...elasticStart(outline), hurst: 0.1, brownianWeight: 0.95 },
    { ...elasticStart(outline), hurst: 0.9, brownianWeight: 0.7 },
  ];
}

export const BS_FITS: readonly FitRecipe[] = [
  {
    name: "BS",
    guide: {
      label: "Black-Scholes",
      group: "Plain",
      goodFor: "One volatility for every option: the yardstick for the others.",
    },
    parameters: [fittedVolatility("vol")],
    starts: ({ vol }) => [{ vol }],
  },
];

export const GFBM_FITS: readonly FitRecipe[] = [
  {
    name: "GFBM",
    guide: {
      label: "Fractional Black-Scholes",
      group: "Skew and memory",
      goodFor: "Volatility that rises or falls with expiry, with no skew.",
    },
    parameters: [fittedVolatility("sigma"), HURST, ...MIRROR_WEIGHTS],
    starts(outline) {
      const { scale, hurst } = powerOfTime(outline);
      return [{ sigma: scale, hurst }];
    },
  },
];

export const CEV_FITS: readonly FitRecipe[] = [
  {
    name: "CEV",
    guide: {
      label: "CEV",
      group: "Skew and memory",
      goodFor: "A skew from one parameter: volatility rises as the price falls.",
    },
    parameters: ELASTICITY,
    starts: (outline) => [elasticStart(outline)],
  },
];

export const FCEV_FITS: readonly FitRecipe[] = [
  {
    name: "FCEV",
    guide: {
      label: "Fractional CEV",
      group: "Skew and memory",
      goodFor: "A skew and a term structure from three parameters, and a delta that follows the skew.",
    },
    parameters: [...ELASTICITY, HURST],
    starts: fractionalStarts,
  },
];

export const MFCEV_FITS: readonly FitRecipe[] = [
  {
    name: "MFCEV",
    guide: {
      label: "Mixed fractional CEV",
      group: "Skew and memory",
      goodFor: "Fractional CEV for a term structure that bends between short and long expiries.",
    },
    parameters: [...ELASTICITY, HURST, ...complementaryWeights("brownianWeight", "fractionalWeight")],
    starts: mixedStarts,
  },
];

export const GFCEV_FITS: readonly FitRecipe[] = [
  {
    name: "GFCEV",
    guide: {
      label: "Generalized fractional CEV",
      group: "Skew and memory",
      goodFor: "The 2023 paper's parameters. It fits exactly as fractional CEV does.",
    },
    parameters: [...ELASTICITY, HURST, ...MIRROR_WEIGHTS],
    starts: fractionalStarts,
  },
];
