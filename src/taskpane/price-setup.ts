import type { Market } from "../engines/market";

/** What the Calibrate tab hands to the Price tab. Each hand-over is a new object. */
export interface PriceSetup {
  /** The prefix of the formulas, as in `Model.name`: an FMLS fit arrives as DFRAC. */
  readonly model: string;
  /** Every parameter of the model's formulas, by name. A CEV family also brings its `localVol`. */
  readonly parameters: Readonly<Record<string, number>>;
  /** The model's text options that the fit was made under, such as its kernel. */
  readonly options?: Readonly<Record<string, string>>;
  /** At the expiry that the user was looking at, with that expiry's own rate and dividend. */
  readonly market: Market;
  /** Where it came from, such as "the FCEV fit to quotes.csv". */
  readonly origin: string;
  /** The id of the Calibrate tab's run. */
  readonly run?: string;
}
