import { type FitParameter, type FitRecipe, fittedVolatility } from "../fit-recipe";

/** Prices are accurate for gamma up to 1, and beyond that up to this share of alpha. */
const GAMMA_PER_ALPHA = 0.9;

const VOL = fittedVolatility("vol");
const ALPHA: FitParameter = { name: "alpha", lower: 1.1, upper: 2 };

const DOUBLE_FRACTIONAL: FitRecipe = {
  name: "DFRAC",
  guide: {
    label: "Double-fractional",
    group: "Fat tails",
    goodFor: "Crash risk, with a spread that grows faster or slower than usual over time.",
  },
  parameters: [
    VOL,
    { ...ALPHA, limits: ({ gamma }) => (gamma.lower > 1 ? { lower: gamma.lower / GAMMA_PER_ALPHA } : {}) },
    {
      name: "gamma",
      lower: 0.2,
      upper: 2 * GAMMA_PER_ALPHA,
      limits: ({ alpha }) => ({ upper: Math.max(1, GAMMA_PER_ALPHA * alpha.upper) }),
    },
  ],
  // The spread of returns grows as time to the power gamma/alpha. Symmetric smiles have a second valley at low alpha.
  starts: ({ vol, timeExponent }) => [
    { vol, alpha: 1.6, gamma: 2 * Math.min(Math.max(timeExponent, 0.25), 0.65) },
    { vol: vol / 4, alpha: 1.15, gamma: 0.45 },
  ],
  ratios: ["gamma/alpha"],
  baseline: "FMLS",
};

const PUBLISHED_ADVICE =
  "The published drift misses the forward, so it can take a price outside the no-arbitrage bounds. The fit counts " +
  "such a price as the paper's formula gives it, and DFRAC.PRICE gives #N/A. Use it to compare with the paper, not to trade.";

/** The paper's other choices of kernel and drift. At gamma 1 each is FMLS. */
function variant(name: string, title: string, options: FitRecipe["options"]): FitRecipe {
  return {
    ...DOUBLE_FRACTIONAL,
    name,
    title: `double-fractional diffusion, ${title}`,
    guide: {
      label: `Double-fractional, ${title}`,
      group: "Fat tails",
      goodFor: options?.correction
        ? "Comparing with Kleinert and Korbel's tables, not trading."
        : "Crash risk, with the paper's other derivative in time.",
      isRare: true,
    },
    options,
    onRequest: true,
    advice: options?.correction ? PUBLISHED_ADVICE : undefined,
    // Away from gamma 1 the published drift misses the forward, so its valley lies near there.
    starts: (outline) => [{ vol: outline.vol, alpha: 1.6, gamma: 1 }, ...DOUBLE_FRACTIONAL.starts(outline)],
  };
}

export const DFRAC_FITS: readonly FitRecipe[] = [
  {
    name: "FMLS",
    guide: {
      label: "Log-stable",
      group: "Fat tails",
      goodFor: "Crash risk from two parameters: dear puts at every expiry.",
    },
    title: "finite moment log-stable",
    parameters: [VOL, ALPHA],
    constants: { gamma: 1 },
    starts: ({ vol }) => [{ vol, alpha: 1.65 }],
  },
  DOUBLE_FRACTIONAL,
  variant("DFRAC_RIESZ", "Riesz-Feller kernel", { kernel: "riesz" }),
  variant("DFRAC_PUBLISHED", "published drift", { correction: "published" }),
  variant("DFRAC_RIESZ_PUBLISHED", "Riesz-Feller kernel and published drift", {
    kernel: "riesz",
    correction: "published",
  }),
];
