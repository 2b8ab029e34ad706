import type { OptionType } from "./option-type";

export const BATCH_SIZE = 128;

/** Options of one expiry side by side. In flat arrays their numbers leave no garbage, whereas arguments would. */
export class Batch {
  count = 0;
  /** Such as the strikes and the prices. Either is NaN where its cell is not an ordinary number. */
  readonly points = new Float64Array(BATCH_SIZE);
  readonly quotes = new Float64Array(BATCH_SIZE);
  readonly types = new Array<OptionType>(BATCH_SIZE).fill("call");
  readonly results = new Float64Array(BATCH_SIZE);
}

export interface Batched {
  /** Gives the results that one call for each option would. It may leave NaN for such a call to settle. */
  fillBatch?(batch: Batch): void;
}
