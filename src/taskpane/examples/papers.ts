import { evenSteps } from "../price/axis";
import type { Curve, Example, Figure } from "./example";

const ARANEDA_2019 = "Araneda, The fractional and mixed-fractional CEV model (2019)";
const SIGMA_NOTE =
  "localVol is the volatility at the spot. Each formula turns it into sigma = localVol·spot^(1 − alpha/2).";

const MEMORIES: Curve[] = [
  { name: "No memory", settings: { hurst: 0.5 } },
  { name: "Persistent", settings: { hurst: 0.7 } },
  { name: "Strongly persistent", settings: { hurst: 0.9 } },
];

function noises(measure: string): Curve[] {
  return [
    { name: "CEV", formula: `CEV.${measure}`, settings: {} },
    { name: "Fractional", settings: { hurst: 0.7 } },
    { name: "Mixed", formula: `MFCEV.${measure}`, settings: { hurst: 0.7, brownianWeight: 1, fractionalWeight: 1 } },
  ];
}

const BY_ELASTICITY = { formula: "FCEV.CALL", over: "alpha", values: evenSteps(0, 2, 21), yTitle: "call price" };

const ELASTICITY: Example = {
  name: "Elasticity",
  title: "Price against elasticity",
  source: `${ARANEDA_2019}, figures 1 and 2`,
  notes: [
    "Persistence makes an option cheaper under a year and dearer beyond it. The elasticity tells only away from the money.",
    SIGMA_NOTE,
  ],
  settings: { spot: 100, rate: 0.05 },
  figures: [
    {
      ...BY_ELASTICITY,
      title: "Short expiry",
      settings: { strike: 100, expiry: 0.25, localVol: 0.3 },
      curves: MEMORIES,
    },
    { ...BY_ELASTICITY, title: "Long expiry", settings: { strike: 100, expiry: 2, localVol: 0.3 }, curves: MEMORIES },
    {
      ...BY_ELASTICITY,
      title: "Out of the money",
      settings: { strike: 150, expiry: 2, localVol: 0.3 },
      curves: MEMORIES,
    },
    {
      ...BY_ELASTICITY,
      title: "Fractional and mixed noise",
      settings: { strike: 100, expiry: 1.5, localVol: 0.2 },
      curves: noises("CALL"),
    },
  ],
};

const BY_SPOT = { over: "spot", values: evenSteps(50, 150, 21), settings: { expiry: 1.5 } };
const BY_EXPIRY = { over: "expiry", values: evenSteps(0.1, 2, 20), settings: { spot: 100 } };

function greek(title: string, axis: Pick<Figure, "over" | "values" | "settings">): Figure {
  const measure = title.toUpperCase();
  return { ...axis, title, formula: `FCEV.${measure}`, yTitle: title.toLowerCase(), curves: noises(measure) };
}

const GREEKS: Example = {
  name: "Greeks",
  title: "Greeks of fractional and mixed CEV",
  source: `${ARANEDA_2019}, figures 4 to 8`,
  notes: ["Theta is the change as expiry draws nearer, so its sign is the opposite of the paper's.", SIGMA_NOTE],
  settings: { strike: 100, rate: 0.05, localVol: 0.2, alpha: 1, type: "call" },
  figures: [
    ...["Delta", "Gamma"].map((title) => greek(title, BY_SPOT)),
    ...["Vega", "Theta", "Rho"].map((title) => greek(title, BY_EXPIRY)),
  ],
};

const BY_HORIZON = {
  over: "expiry",
  values: evenSteps(0.1, 2, 20),
  yTitle: "loss on one unit",
  curves: [
    { name: "Black-Scholes", settings: { hurst: 0.5, a: 1, b: 0 } },
    { name: "Fractional", settings: { hurst: 0.7, a: 1, b: 0 } },
    { name: "Sub-fractional", settings: { hurst: 0.7, a: Math.SQRT1_2, b: Math.SQRT1_2 } },
    { name: "Generalized", settings: { hurst: 0.7, a: 1, b: 1 } },
  ],
};

const TAIL_RISK: Example = {
  name: "VaR and ES",
  title: "VaR and ES over the horizon",
  source: "Araneda, Price modelling under generalized fractional Brownian motion (2023), figures 1 and 2",
  notes: ["With memory, risk grows with the horizon to the power hurst, and not with its square root."],
  settings: { spot: 100, level: 0.01, rate: 0.03, sigma: 0.1 },
  figures: [
    { ...BY_HORIZON, title: "Value at risk", formula: "GFBM.VAR" },
    { ...BY_HORIZON, title: "Expected shortfall", formula: "GFBM.ES" },
  ],
};

const SKEW: Example = {
  name: "Heston skew",
  title: "Fractional Heston skew over expiry",
  source:
    "Alòs and Yang, A closed-form option pricing approximation formula for a fractional Heston model (2014), figure 2",
  notes: ["Heston's skew fades quickly, and memory keeps it alive. The paper plots its absolute value."],
  settings: { v0: 0.04, kappa: 3, theta: 0.04, nu: 0.3, rho: -0.5, order: 0.4 },
  figures: [
    {
      title: "Skew at the forward",
      formula: "FHESTON.SKEW",
      over: "expiry",
      values: [0.01, 0.05, 0.1, ...evenSteps(0.25, 5, 20)],
      yTitle: "slope of volatility in log strike",
      curves: [
        { name: "No memory", settings: { c1: 0.1, c2: 0 } },
        { name: "Memory alone", settings: { c1: 0, c2: 0.1 } },
        { name: "Both", settings: { c1: 0.1, c2: 0.1 } },
      ],
    },
  ],
};

function diffusions(blackScholes: string): Curve[] {
  return [
    { name: "Black-Scholes", formula: blackScholes, settings: {} },
    { name: "Log-stable", settings: { gamma: 1 } },
    { name: "Slow, Caputo", settings: { gamma: 0.9, kernel: "caputo" } },
    { name: "Slow, Riesz-Feller", settings: { gamma: 0.9, kernel: "riesz" } },
    { name: "Fast, Caputo", settings: { gamma: 1.1, kernel: "caputo" } },
  ];
}

const BY_STRIKE = { over: "strike", values: evenSteps(60, 140, 21) };

const DOUBLE_FRACTIONAL: Example = {
  name: "Double-fractional",
  title: "Double-fractional densities, prices and hedges",
  source:
    "Kleinert and Korbel, Option pricing beyond Black-Scholes based on double-fractional diffusion (2016), figures 1, 2 and 4",
  notes: [
    "The density is that of the price, where the paper's is of its logarithm. vol is √2 times the paper's sigma.",
  ],
  settings: { spot: 100, expiry: 1, rate: 0.02, vol: 0.2, alpha: 1.6 },
  figures: [
    {
      title: "Density at expiry",
      formula: "DFRAC.PDF",
      over: "price",
      values: evenSteps(30, 180, 61),
      yTitle: "density",
      curves: diffusions("BS.PDF"),
    },
    { ...BY_STRIKE, title: "Call prices", formula: "DFRAC.CALL", yTitle: "call price", curves: diffusions("BS.CALL") },
    {
      ...BY_STRIKE,
      title: "Hedges of least variance, and delta",
      formula: "DFRAC.HEDGE",
      yTitle: "units of the asset per call",
      curves: diffusions("BS.DELTA"),
    },
  ],
};

const BOUNDARY_CURVES: Curve[] = [
  { name: "Absorbing", settings: { boundary: "absorbing" } },
  { name: "Reflecting", settings: { boundary: "reflecting" } },
  { name: "Free", settings: { boundary: "free" } },
];
const ABOVE_ZERO = { values: evenSteps(0.001, 0.03, 30), curves: BOUNDARY_CURVES };

const BOUNDARIES: Example = {
  name: "Boundaries",
  title: "Three boundaries at zero",
  source: "Notes on CEV Model (unsigned)",
  notes: [
    "A forward rate that can reach zero. Absorbed, it stays there; reflected, it turns back; free, it passes through.",
  ],
  settings: { spot: 0.01, expiry: 3, rate: 0, sigma: 0.03, beta: 0.25 },
  figures: [
    { ...ABOVE_ZERO, title: "Density above zero", formula: "FWDCEV.PDF", over: "price", yTitle: "density" },
    { ...ABOVE_ZERO, title: "Put prices", formula: "FWDCEV.PUT", over: "strike", yTitle: "put price" },
    {
      title: "The free density on both sides of zero",
      formula: "FWDCEV.PDF",
      over: "price",
      // Half a step off zero, where the density is infinite.
      values: evenSteps(-0.039, 0.049, 45),
      yTitle: "density",
      curves: BOUNDARY_CURVES.slice(-1),
    },
  ],
};

export const EXAMPLES: readonly Example[] = [ELASTICITY, GREEKS, TAIL_RISK, SKEW, DOUBLE_FRACTIONAL, BOUNDARIES];
