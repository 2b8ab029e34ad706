// The types of the library's calls. They follow from the list of models, and from what each says that it can do.
import type { OptionType } from "../core/option-type";
import type { BarrierKind } from "../engines/contract";
import type { Greeks } from "../engines/greeks";
import type { CashDividend, Market } from "../engines/market";
import type { MODELS_BY_NAME } from "../models";
import type { WithDistribution } from "../models/model";

type Models = typeof MODELS_BY_NAME;
type NamesOf<Capability> = { [Name in ModelName]: Models[Name] extends Capability ? Name : never }[ModelName];

export type ModelName = keyof Models;

/** The models with a density and a CDF. */
export type DistributionName = NamesOf<WithDistribution>;

/** The models with American and barrier prices. */
export type DiffusionName = NamesOf<{ diffusion: unknown }>;

/** The models that take a forward in place of a spot and a dividend. */
export type ForwardName = NamesOf<{ underlying: "forward" }>;

/** A model's own parameters and options, as its formulas name them. */
export type ModelInputs<Name extends ModelName> = Omit<Parameters<Models[Name]["slice"]>[0], keyof Market>;

export interface Horizon {
  /** In years. A whole number over 30 looks like days, so 40 years is "40y". */
  readonly expiry: number | `${number}y`;
  /** Continuously compounded: 0.05 is 5%. */
  readonly rate: number;
}

export interface Asset {
  readonly spot: number;
  /** The yield, continuously compounded. The default is 0. */
  readonly dividend?: number;
}

export interface Terms {
  readonly strike: number;
  /** The default is "call". */
  readonly type?: OptionType;
}

export interface Tail extends Horizon {
  readonly spot: number;
  /** 0.01 and 0.99 both mean the worst 1%. */
  readonly level: number;
  /** The asset's expected return. The default is the rate. */
  readonly drift?: number;
}

export interface WithCash {
  /** In any order. Those outside the option's life are skipped. */
  readonly cashDividends?: readonly CashDividend[];
}

export interface BarrierTerms {
  readonly barrier: number;
  readonly kind: BarrierKind;
  /** Paid by a knock-out at the hit, and by a knock-in at expiry if there was none. The default is 0. */
  readonly rebate?: number;
}

type ModelAndMarket<Name extends ModelName> = ModelInputs<Name> &
  Horizon &
  (Name extends ForwardName ? { readonly forward: number } : Asset);

export type OptionInputs<Name extends ModelName> = ModelAndMarket<Name> & Terms;
export type DistributionInputs<Name extends ModelName> = ModelAndMarket<Name> & { readonly price: number };
export type VanillaInputs<Name extends ModelName> = Omit<OptionInputs<Name>, "drift"> & WithCash;
export type BarrierInputs<Name extends ModelName> = Omit<OptionInputs<Name>, "drift"> & BarrierTerms;
export type TailInputs<Name extends ModelName> = ModelInputs<Name> & Tail;

/** The inputs as they are or, where the model has one, with localVol in place of sigma. */
export type Accepted<Name extends ModelName, Inputs> =
  Inputs | ("localVol" extends keyof ModelInputs<Name> ? Omit<Inputs, "sigma"> & { readonly localVol: number } : never);

/** Refuses any input beyond those allowed. TypeScript's own check misses one that comes in a variable or a spread. */
export type Exactly<Given, Allowed> = Given & Record<Exclude<keyof Given, keyof Allowed>, undefined>;

interface Shapes<Name extends ModelName> {
  option: OptionInputs<Name>;
  distribution: DistributionInputs<Name>;
  tail: TailInputs<Name>;
  vanilla: VanillaInputs<Name>;
  barrier: BarrierInputs<Name>;
}

/** A call for one of these models. It compiles only with the inputs that this model takes. */
export interface TypedCall<Names extends ModelName, Shape extends keyof Shapes<Names>, Result = number> {
  /** For a name that is known only at run time, such as a fit's family. The inputs are checked then. */
  <Name extends string>(model: Name & (string extends Name ? unknown : never), inputs: object): Result;
  <Name extends Names, Given extends Accepted<Name, Shapes<Name>[Shape]> = Shapes<Name>[Shape]>(
    model: Name,
    inputs: Exactly<Given, Shapes<Name>[Shape]>,
  ): Result;
}

export interface OptionGreeks extends Greeks {
  /** The derivative of the price in each of the model's parameters. */
  readonly byParameter: Record<string, number>;
}
