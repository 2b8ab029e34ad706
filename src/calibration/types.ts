// What a calibration takes and gives. But for Control, all is plain data that can cross to a worker or be saved as JSON.
import { type Remark, worded } from "../core/remark";
import type { RecipeGuide } from "../models/fit-recipe";
import type { MarketFacts } from "../market/facts";
import type { SurfaceSlice } from "../market/surface/slice";
import type { Chain, PreparedExpiry, PreparedQuote } from "./chain/chain";

/** What a fit can minimise, with the words for its `error`. */
export const OBJECTIVES = {
  vol: "Root mean square of the implied volatility errors",
  price: "Root mean square of the price errors",
  absolute: "Sum of the absolute price errors",
  spread: "Root mean square of the price errors in half bid-ask spreads",
} as const;
export type Objective = keyof typeof OBJECTIVES;

/** Either a value, or one bound or both. */
export interface ParameterSetting {
  readonly fixed?: number;
  readonly lower?: number;
  readonly upper?: number;
}

export interface CalibrationSettings {
  /** Names from FIT_CHOICES or "all", in any letter case. By default, the choices that are not `onRequest`. */
  readonly models?: readonly string[];
  /** By default, `vol`. */
  readonly objective?: Objective;
  /** By "FCEV.hurst" for one model, which wins, or by "hurst" for every chosen model that has it. */
  readonly parameters?: Readonly<Record<string, ParameterSetting>>;
  /** For the surface: above 1 it is smoother, and below 1 closer to the quotes. By default, 1. */
  readonly smoothness?: number;
  /** They go into the fit as they are. */
  readonly facts?: Partial<MarketFacts>;
}

export interface Progress {
  /** The model that is being fitted. */
  readonly model: string;
  /** How many models are done, out of `total`. */
  readonly done: number;
  readonly total: number;
}

export interface Control {
  /** Called before each model. */
  readonly onProgress?: (progress: Progress) => void;
  /** Once it is aborted, the calibration rejects with its reason. The thread is yielded about every 30 ms. */
  readonly signal?: AbortSignal;
}

/** A parameter that the user can fix or bound. */
export interface ParameterChoice {
  readonly name: string;
  readonly meaning: string;
  /** What becomes of it when the user sets nothing. */
  readonly role: "free" | "held" | "derived";
  /** The default bounds. A held or derived parameter is searched within them once the user gives a bound. */
  readonly lower: number;
  readonly upper: number;
  /** The value of a held parameter. */
  readonly held: number | null;
}

/** A model that can be fitted. */
export interface FitChoice {
  /** Such as FMLS. */
  readonly name: string;
  /** The prefix of its worksheet formulas, such as DFRAC. */
  readonly family: string;
  readonly title: string;
  readonly guide: RecipeGuide;
  readonly parameters: readonly ParameterChoice[];
  /** Its prices approximate those of the model that it stands for, so its error is the approximation's. */
  readonly approximate: boolean;
  /** Fitted only when asked for by name or as "all". */
  readonly onRequest: boolean;
}

/** Fixed covers both the user's values and those that the model holds. */
export type ParameterStatus = "fitted" | "atLowerBound" | "atUpperBound" | "notIdentified" | "fixed" | "derived";

/** The errors are the model's value less the market's. */
export interface FittedQuote extends PreparedQuote {
  readonly modelPrice: number;
  /** null where the model's price is too small to give a volatility. */
  readonly modelVol: number | null;
  readonly priceError: number;
  /** null where the quote has no volatility. Where only `modelVol` is null, it is taken from that of the next strike in. */
  readonly volError: number | null;
  /** False where the objective cannot use the quote, for want of a volatility or a spread. */
  readonly used: boolean;
  /** The worksheet formula gives #N/A here, and `modelPrice` is the raw approximation. */
  readonly unavailable: boolean;
}

/** `spot`, `years`, `rate` and `dividend` are the arguments for the worksheet formulas. */
export interface FittedExpiry extends Omit<PreparedExpiry, "quotes"> {
  /** The chain's spot, unless the forward is so far from it that the formulas would refuse the dividend. */
  readonly spot: number;
  readonly quotes: readonly FittedQuote[];
}

/** How far an approximate model can be trusted at its fitted parameters. */
export interface ApproximationCheck {
  /** How many quotes are `unavailable`. */
  readonly unavailable: number;
  /** Against a simulation of the true model on a sample of the quotes; null if the simulation has no answer. */
  readonly simulation: {
    readonly quotes: number;
    readonly paths: number;
    /** The root mean square of the price differences, and that of the simulation's own standard errors. */
    readonly priceGap: number;
    readonly standardError: number;
    /** The largest difference as a share of the simulated price, among the prices that are known to 10%. */
    readonly largestRelativeGap: number | null;
  } | null;
}

export interface FittedModel {
  /** As in FIT_CHOICES, such as FMLS. */
  readonly model: string;
  /** The prefix of its worksheet formulas, such as DFRAC. */
  readonly family: string;
  readonly objective: Objective;
  /** See OBJECTIVES. */
  readonly error: number;
  /** Root mean squares over the quotes that were used. */
  readonly priceError: number;
  readonly volError: number | null;
  /** The share of model prices from bid to ask, among the used quotes that have both. */
  readonly insideSpread: number | null;
  /** How many quotes were used. */
  readonly quotes: number;
  /**
   * Every parameter of the family's formulas, and any that the fit searched in place of one, such as localVol. It also
   * holds any `options`, as text, so that it alone prices as the fit does. `numericParameters` leaves those out.
   */
  readonly parameters: Readonly<Record<string, number>>;
  /** The text options that the family's formulas need to give these prices, such as the kernel. Mostly none. */
  readonly options: Readonly<Record<string, string>>;
  /** null for a parameter that is fixed, on a bound or not identified. */
  readonly standardErrors: Readonly<Record<string, number | null>>;
  readonly status: Readonly<Record<string, ParameterStatus>>;
  /**
   * For each derived parameter, such as `localVol*spot^(1-alpha/2)`: arithmetic that a worksheet reads the same way,
   * over `spot` and parameters that are not derived.
   */
  readonly formulas: Readonly<Record<string, string>>;
  /** The chain's spot, which `formulas` refer to. */
  readonly spot: number;
  /** The chain's expiries and quotes, one for one. The surface has the first week's before them. */
  readonly expiries: readonly FittedExpiry[];
  /** When false, a warning says so too. */
  readonly converged: boolean;
  /** In plain words: this fit's own, then those of its calibration. The chain has its own. */
  readonly warnings: readonly Remark[];
  /** null for a model whose prices are exact. */
  readonly approximation: ApproximationCheck | null;
  /** What `Surface` prices from. null for a model. */
  readonly surface: readonly SurfaceSlice[] | null;
  /** The search alone. */
  readonly seconds: number;
}

export interface FitFailure {
  readonly model: string;
  readonly message: string;
  /** The same, for a host that words its remedy. */
  readonly remark?: Remark;
}

/** As much of a chain as a comparison with the next day reads. */
export type QuotedDay = Pick<Chain, "underlying" | "date" | "calendar" | "spot" | "curves" | "expiries">;

/** The models on one chain. */
export interface Calibration {
  readonly date: string | null;
  readonly objective: Objective;
  readonly chain?: QuotedDay;
  /** The models, best first, and then the surface, which is not ranked. */
  readonly fits: readonly FittedModel[];
  readonly failures: readonly FitFailure[];
  /** What holds for every fit, such as quotes that the objective cannot use. Each fit repeats these. */
  readonly warnings: readonly Remark[];
}

export interface Statistic {
  readonly mean: number;
  /** Over the days, with n − 1; null for a single day. */
  readonly standardDeviation: number | null;
}

/** At 95%. */
export type Interval = readonly [low: number, high: number];

/** On the options quoted on both of two days running. An interval needs three days. */
export interface NextDayFigures {
  /** The root mean square error of today's volatilities, moved to tomorrow's spot. */
  readonly nextDayError: number | null;
  readonly nextDayInterval: Interval | null;
  /** The root mean square error of a one-day delta hedge, over that with the `strike` delta. */
  readonly hedgeError: number | null;
  readonly hedgeInterval: Interval | null;
}

export interface DynamicsScore extends NextDayFigures {
  /** As a fit's row takes it: strike, moneyness or a model's name. */
  readonly dynamics: string;
  /** How many pairs of days were scored, and how many options over all of them. */
  readonly nights: number;
  readonly options: number;
}

/** The next-day figures are null for a model that declares no dynamics. The surface's are those of `strike`. */
export interface ModelSummary extends NextDayFigures {
  readonly model: string;
  /** How many days it was fitted on. */
  readonly days: number;
  readonly error: Statistic;
  /** Those that were not fixed. */
  readonly parameters: Readonly<Record<string, Statistic>>;
}

/** A figure for each day, such as "DFRAC gamma/alpha" or "FMLS error / DFRAC error". */
export interface DailyRatio extends Statistic {
  readonly name: string;
  /** One for each of the summary's `dates`; null where a fit is missing. */
  readonly values: readonly (number | null)[];
}

/** Calibrations of one underlying on several dates. */
export interface Summary {
  readonly underlying: string | null;
  /** In the order given. */
  readonly dates: readonly (string | null)[];
  /** By rising mean error, and then the surface. */
  readonly models: readonly ModelSummary[];
  /** The best hedge first. Empty where no two days are running. */
  readonly dynamics: readonly DynamicsScore[];
  readonly ratios: readonly DailyRatio[];
}

/** One chain's part of a report. */
export interface ReportEntry {
  /** The file or range that the quotes came from. */
  readonly source: string;
  readonly chain: Chain;
  readonly calibration: Calibration;
  /** What the reader of the quotes warned of. */
  readonly warnings?: readonly Remark[];
}

/** A string is always text, never a formula. */
export interface ReportSheet {
  readonly name: string;
  /** The first row is the header. */
  readonly rows: readonly (readonly (string | number | null)[])[];
}

/** A fit's parameters without its text options. */
export function numericParameters({ parameters }: Pick<FittedModel, "parameters">): Record<string, number> {
  return Object.fromEntries(Object.entries(parameters).filter(([, value]) => typeof value === "number"));
}

/** A fit's warnings but those common to its calibration, for a report that gives the common ones once. */
export function ownWarnings(fit: FittedModel, { warnings }: Calibration): Remark[] {
  const common = warnings.map((warning) => worded(warning));
  return fit.warnings.filter((warning) => !common.includes(worded(warning)));
}
