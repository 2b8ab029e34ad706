import {
  complementaryWeights,
  type FitParameter,
  type FitRecipe,
  type SurfaceOutline,
  type Values,
} from "../fit-recipe";

/** A chain of short expiries, or of one stock before its earnings, can need a kappa of 50 and a nu of 10. */
const VARIANCE_PROCESS: FitParameter[] = [
  { name: "v0", lower: 1e-5, upper: 25, logarithmic: true },
  { name: "kappa", lower: 0.05, upper: 200, logarithmic: true },
  { name: "theta", lower: 1e-5, upper: 25, logarithmic: true },
  { name: "nu", lower: 0.001, upper: 20 },
  { name: "rho", lower: -1, upper: 1 },
];

/** `nu` is in units of the volatility, which keeps the shape of the smile alike from a calm market to a wild one. */
function start({ shortVol, longVol, vol, skew }: SurfaceOutline, kappa: number, nu: number): Values {
  return { v0: shortVol ** 2, kappa, theta: longVol ** 2, nu: nu * vol, rho: Math.min(Math.max(skew, -0.7), 0.5) };
}

export const HESTON_FITS: readonly FitRecipe[] = [
  {
    name: "HESTON",
    guide: {
      label: "Heston",
      group: "Random volatility",
      goodFor: "The standard model of a smile, for expiries of months to years.",
    },
    parameters: VARIANCE_PROCESS,
    starts: (outline) => [start(outline, 2, 4), start(outline, 12, 8)],
  },
];

const MEMORY: FitParameter[] = [...complementaryWeights("c1", "c2"), { name: "order", lower: 0.01, upper: 0.49 }];

/** Along a fit's valley nu grows as a power of kappa. In logarithms that is straight, which saves costly steps. */
const LOGARITHMIC_NU = VARIANCE_PROCESS.map((each) => (each.name === "nu" ? { ...each, logarithmic: true } : each));

export const FHESTON_FITS: readonly FitRecipe[] = [
  {
    name: "FHESTON",
    guide: {
      label: "Fractional Heston, the paper's formula",
      group: "Random volatility",
      goodFor: "Comparing with Alòs and Yang. It holds only where the smile is mild.",
      isRare: true,
    },
    advice:
      "FHESTON is the paper's formula for small nu, so its fit also fits the formula's error. " +
      "AFHESTON prices the same model and stays much closer to it: fit that instead.",
    onRequest: true,
    parameters: [...VARIANCE_PROCESS, ...MEMORY],
    starts: (outline) => [
      { ...start(outline, 2, 3), c1: 0.7, order: 0.45 },
      { ...start(outline, 10, 6), c1: 0.7, order: 0.45 },
      { ...start(outline, 4, 3), c1: 0.1, order: 0.1 },
      { ...start(outline, 0.3, 2), c1: 0.5, order: 0.25 },
    ],
  },
];

export const AFHESTON_FITS: readonly FitRecipe[] = [
  {
    name: "AFHESTON",
    guide: { label: "Fractional Heston", group: "Random volatility", goodFor: "A skew that lasts to long expiries." },
    parameters: [...LOGARITHMIC_NU, ...MEMORY],
    // Heston, at c1 = 1, is a local minimum, and a start with a low order can end there.
    starts: (outline) => [
      { ...start(outline, 3, 5), c1: 0.6, order: 0.45 },
      { ...start(outline, 12, 8), c1: 0.6, order: 0.45 },
    ],
  },
];

export const RHESTON_FITS: readonly FitRecipe[] = [
  {
    name: "RHESTON",
    guide: {
      label: "Rough Heston",
      group: "Random volatility",
      goodFor: "The steep skew of an index at short expiries.",
    },
    parameters: [...LOGARITHMIC_NU, { name: "hurst", lower: 0.01, upper: 0.5 }],
    starts: (outline) => [
      { ...start(outline, 1, 2), hurst: 0.15 },
      { ...start(outline, 6, 6), hurst: 0.45 },
    ],
  },
];
