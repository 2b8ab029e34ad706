/** Parameter values by name. */
export type Values = Readonly<Record<string, number>>;

/** Parameter values with any text options. */
export type ModelValues = Readonly<Record<string, number | string>>;

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** A parameter that a fit finds or that the user can set, with its default bounds. */
export interface FitParameter extends Bounds {
  readonly name: string;
  /** Search in its logarithm, as suits a scale. */
  readonly logarithmic?: boolean;
  /** Its value unless the user sets it, because European prices cannot tell it apart from the others. */
  readonly held?: number;
  /** Unless the user sets it, it follows from the others. */
  readonly derived?: Tie;
  /** Bounds that depend on the other parameters. Those before it in the recipe have their value as both bounds. */
  readonly limits?: (others: Readonly<Record<string, Bounds>>) => Partial<Bounds>;
}

/**
 * Two parameters that say one thing. The formulas use numbers, parameter names, `spot`, brackets and + - * / ^,
 * so that they can also be written into a worksheet.
 */
export interface Tie {
  readonly formula: string;
  /** When the user sets the derived parameter, `partner` is derived in its place, by `inverse`. */
  readonly partner: string;
  readonly inverse: string;
}

/** What the quotes say at a glance, to start a search from. */
export interface SurfaceOutline {
  /** The at-the-money volatility at the first and the last expiry. */
  readonly shortVol: number;
  readonly longVol: number;
  /** The at-the-money volatility over all the expiries, as a geometric mean, and their years likewise. */
  readonly vol: number;
  readonly years: number;
  /** The power of time in the at-the-money standard deviation: ½ for a flat term structure. */
  readonly timeExponent: number;
  /** The slope of log volatility in log strike, at the money. */
  readonly skew: number;
}

/** In the order in which users see them. */
export const FIT_GROUPS = ["Plain", "Skew and memory", "Random volatility", "Fat tails"] as const;

/** What a trader reads when choosing a model. */
export interface RecipeGuide {
  /** A plain name, such as "Rough Heston". */
  readonly label: string;
  readonly group: (typeof FIT_GROUPS)[number];
  /** One line on what it is good for. */
  readonly goodFor: string;
  /** A variant that few need, which a list may fold away. */
  readonly isRare?: boolean;
}

/** One way to fit a model to European prices. */
export interface FitRecipe {
  readonly guide: RecipeGuide;
  /** What users ask for, such as FMLS. */
  readonly name: string;
  /** Where it differs from the model's. */
  readonly title?: string;
  readonly parameters: readonly FitParameter[];
  /** The values that make it this special case of the model. The user cannot change them. */
  readonly constants?: Values;
  /** The model's text options that it fixes, such as the kernel. The fit carries them; the rest keep their defaults. */
  readonly options?: Readonly<Record<string, string>>;
  /** Fitted only when asked for by name or as "all". The rest are every host's default list. */
  readonly onRequest?: boolean;
  /** Said with every fit of it. */
  readonly advice?: string;
  /** A start in each valley that real chains are known to have, the likeliest first. Bounds are applied later. */
  starts(outline: SurfaceOutline): Values[];
  /** Formulas worth following from day to day. */
  readonly ratios?: readonly string[];
  /** A special case of it, whose error is worth comparing with its own from day to day. */
  readonly baseline?: string;
}

/** A percentage volatility, under whatever name. */
export function fittedVolatility(name: string): FitParameter {
  return { name, lower: 0.001, upper: 10, logarithmic: true };
}

/** A weight from 0 to 1, and a second that makes up the rest. */
export function complementaryWeights(name: string, rest: string): FitParameter[] {
  return [
    { name, lower: 0, upper: 1 },
    { name: rest, lower: 0, upper: 1, derived: { formula: `1-${name}`, partner: name, inverse: `1-${rest}` } },
  ];
}
