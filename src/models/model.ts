import type { OptionType } from "../core/option-type";
import type { Work } from "../core/work";
import type { Contract } from "../engines/contract";
import type { Diffusion } from "../engines/diffusion";
import type { Transform } from "../engines/fourier/transform";
import type { Greeks } from "../engines/greeks";
import type { Market } from "../engines/market";
import type { PathSampler } from "../engines/paths/sampler";
import type { FitRecipe } from "./fit-recipe";
import type { Choice, Parameter } from "./parameter";

/** The market with a model's parameters and options, all by name. An option that is left out takes its default. */
export type Inputs = Market & { readonly [name: string]: number | string | undefined };

/** The market with one model's own inputs. Mapping an interface's fields lets it pass for `Inputs`. */
export type InputsOf<Own> = Market & { [Name in keyof Own]: Own[Name] };

export interface Sensitivities extends Greeks {
  /** The plain derivative of the price in each of the model's parameters, in their order. */
  byParameter: number[];
}

/**
 * A model at one expiry. Making it does the work that does not depend on the strike, so each strike is cheap.
 * Prices are discounted. A method throws NoAnswerError rather than return a number that cannot be trusted.
 */
export interface Slice {
  readonly forward: number;
  readonly discount: number;
  /** The level at which a call and a put are worth the same, where that is not the forward. */
  readonly mean?: number;
  price(strike: number, type: OptionType): number;
  greeks(strike: number, type: OptionType): Greeks;
  sensitivities(strike: number, type: OptionType): Sensitivities;
  /** The density of the price at expiry, where the model `hasDistribution`. */
  pdf?(price: number): number;
  /** The probability of ending at or below `price`, with any mass absorbed at zero. */
  cdf?(price: number): number;
  /** One less `cdf`, for a model that can give a far tail's own digits. */
  survival?(price: number): number;
  /** The mean of a put's payoff, for a model whose put may follow from parity instead. */
  meanPutPayoff?(strike: number): number;
  /** A bound on the absolute error of the out-of-the-money price, where that is not accurate in relative terms. */
  priceUncertainty?(strike: number): number;
  /** The largest relative error that this uncertainty may leave in an implied volatility. The default is 1e-7. */
  readonly smileTolerance?: number;
  /** A bound on the absolute error of `cdf`, where that is not accurate in relative terms. */
  cdfUncertainty?(price: number): number;
  /** A fast path for fitting: returns the price and fills `gradient` as `byParameter`. */
  priceGradient?(strike: number, type: OptionType, gradient: Float64Array): number;
  /** Where the price is an approximation: its smooth raw form, which may leave the no-arbitrage bounds. */
  readonly approximation?: {
    price(strike: number, type: OptionType): number;
    vol(strike: number): number;
  };
}

export interface Estimate {
  readonly price: number;
  readonly standardError: number;
}

/** An optional input of a model. The typed calls all take it, and so do the formulas, but for those that omit it. */
export type ModelOption = (Parameter | Choice) & {
  /** "distribution" stands for PDF, CDF, VAR and ES. */
  readonly omittedFrom?: readonly ("smile" | "distribution")[];
};

/** A parameter that users may give in place of one of a model's own, as a local volatility is for sigma. */
export interface AlternativeParameter<Own extends Market = Inputs> {
  readonly parameter: Parameter;
  readonly replaces: string;
  /** Worksheet arithmetic over `spot` and the parameters: the replaced one from this one, and back. */
  readonly formula: string;
  readonly inverse: string;
  /** What `formula` gives. */
  convert(value: number, inputs: Own): number;
}

export interface Simulation<Own extends Market = Inputs> {
  /** The formula that runs it, for messages. */
  readonly formula: string;
  /** As many paths as take well under a second. */
  quickPaths(inputs: Own): number;
  /** Discounted prices from shared seeded paths. */
  simulate(inputs: Own, contracts: readonly Contract[], paths: number, seed: number): Work<Estimate[]>;
}

/**
 * All that the typed calls, the formulas, the pane, the fits and the reference know about a model.
 * What it can do is declared here, so nothing above tests its name.
 */
export interface Model<Own extends Market = Inputs> {
  /** The prefix of its formulas, such as FCEV. */
  readonly name: string;
  /** Reads well in mid-sentence, such as "fractional CEV". */
  readonly title: string;
  /** A few sentences for the reference: the dynamics, and what a user must know before trading on them. */
  readonly about: string;
  readonly parameters: readonly Parameter[];
  readonly alternative?: AlternativeParameter<Own>;
  /** In the formulas they follow `dividend` and `type`. */
  readonly options: readonly ModelOption[];
  /** What `spot` stands for. On a forward there is no dividend. */
  readonly underlying: "spot" | "forward";
  /** Completes "Vega is the derivative in …". */
  readonly vegaUnit: string;
  /** When the underlying and the strike may be zero or negative: as words, such as "with a free boundary", and as a test. */
  readonly anySign?: { readonly when: string; isAllowed(inputs: Own): boolean };
  /** Whether the price can move far in an instant. */
  readonly jumps?: boolean;
  /** Whether one price can take milliseconds, so that a table must pause after each. */
  readonly isSlow?: boolean;
  /** Throws InputError for values that are each in their domain but do not go together. */
  check?(inputs: Own): void;
  /** Throws InputError where a user's values together show that one was typed in the wrong unit. */
  checkUnits?(inputs: Own): void;
  /** Plain-word warnings about these parameters, up to this expiry. */
  cautions?(inputs: Own): string[];

  /** European prices and Greeks. Takes checked inputs with an expiry above 0. */
  slice(inputs: Own): Slice;
  /** Whether its slices have `pdf` and `cdf`, from which PDF, CDF, DIGITAL, VAR and ES follow. */
  readonly hasDistribution: boolean;
  /** The diffusion that has its European prices, from which American and barrier prices follow. */
  diffusion?(inputs: Own): Diffusion;
  /** The transform of its log price, from which the Fourier pricer makes its slice. */
  transform?(inputs: Own): Transform;
  /**
   * How it moves with the spot: its smile follows moneyness, or it reprices with these parameters changed once the
   * spot is multiplied by `move`. A model with no such rule cannot move a fit.
   */
  readonly dynamics?:
    "moneyness" | ((parameters: Readonly<Record<string, number>>, move: number) => Record<string, number>);
  /** Draws paths that have its European prices. It takes its inputs at each of some rising expiries above 0. */
  paths?(atDates: readonly Own[]): PathSampler;
  /** −E[ln(S/F)] at expiry, where that has a closed form. Otherwise it is summed from the options. */
  logContract?(inputs: Own): number;
  /** Gives it an MC formula. */
  simulate?(inputs: Own, contracts: readonly Contract[], paths: number, seed: number): Work<Estimate[]>;
  /** Present where `slice` only approximates: the true model, against which each fit is checked. */
  readonly approximation?: Simulation<Own>;
  readonly fits: readonly FitRecipe[];
}

// A model's type names these capabilities too, so that the compiler refuses a typed call that it cannot answer.

export interface WithDistribution {
  readonly hasDistribution: true;
}

export interface WithDiffusion<Own extends Market = Inputs> {
  diffusion(inputs: Own): Diffusion;
}
