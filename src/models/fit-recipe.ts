/** A parameter that a fit searches over, with its default bounds. */
export interface FreeParameter {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
}

/** One way to fit a model to European prices. */
export interface FitRecipe {
  /** What users ask for, such as FMLS. */
  readonly name: string;
  readonly free: readonly FreeParameter[];
  /** Parameters that European prices cannot tell apart from the free ones. */
  readonly held: Readonly<Record<string, number>>;
}
