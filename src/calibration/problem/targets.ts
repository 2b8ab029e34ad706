import { briefly, counted } from "../../core/wording";
import { type Chain, countQuotes, type PreparedExpiry, type PreparedQuote } from "../chain/chain";
import { nothingLeft } from "../chain/remarks";
import { InputError } from "../../core/errors";
import { RATE } from "../../models/market-parameters";
import { intrinsicValue, type OptionType, outOfTheMoney } from "../../core/option-type";
import type { Market } from "../../engines/market";
import { marketOf } from "../../market/model-market";
import { contains } from "../../models/parameter";
import type { Objective } from "../types";

/** A quote as the option out of the money. Parity gives both types the same error, and this one loses no digits. */
export interface Target {
  readonly strike: number;
  readonly type: OptionType;
  /** Its volatility under the `vol` objective, else its price. */
  readonly value: number;
  readonly weight: number;
}

export interface TargetExpiry {
  readonly market: Market;
  readonly forward: number;
  readonly discount: number;
  /** By rising strike. */
  readonly targets: readonly Target[];
}

/** What an error in this quote counts for; 0 where the objective cannot use it. */
export function weightOf({ vol, bid, ask }: PreparedQuote, objective: Objective): number {
  if (objective === "vol") return vol === null ? 0 : 1;
  if (objective === "spread") return bid !== null && ask !== null && ask > bid ? 2 / (ask - bid) : 0;
  return 1;
}

/** Completes "have no …" for the quotes whose weight is 0. */
function neededBy(objective: Objective): string {
  return objective === "vol" ? "implied volatility" : "bid-ask spread";
}

function timeValueOf({ forward, discount }: PreparedExpiry, { price, strike, type }: PreparedQuote): number {
  return price - discount * intrinsicValue(forward, strike, type);
}

export function targetsOf(chain: Chain, objective: Objective): TargetExpiry[] {
  if (chain.expiries.length === 0) throw nothingLeft(chain);
  const expiries = chain.expiries
    .map((expiry) => ({
      market: marketOf(chain.spot, expiry),
      forward: expiry.forward,
      discount: expiry.discount,
      targets: expiry.quotes
        .map((quote) => ({
          strike: quote.strike,
          type: outOfTheMoney(expiry.forward, quote.strike),
          value: objective === "vol" ? (quote.vol ?? NaN) : timeValueOf(expiry, quote),
          weight: weightOf(quote, objective),
        }))
        .filter(({ weight }) => weight > 0),
    }))
    .filter(({ targets }) => targets.length > 0);
  if (expiries.length > 0) return expiries;
  throw new InputError(`The quotes have no ${neededBy(objective)}, which the ${objective} objective needs.`, {
    setting: "objective",
    value: "price",
  });
}

/** What holds for every fit to this chain under this objective. It throws InputError where there can be none. */
export function chainWarnings(chain: Chain, objective: Objective): string[] {
  const targets = targetsOf(chain, objective);
  const unused = countQuotes(chain) - countTargets(targets);
  const warnings: string[] = [];
  if (unused > 0) {
    warnings.push(`The ${objective} objective leaves out ${counted(unused, "quote")} with no ${neededBy(objective)}.`);
  }
  if (targets.length === 1) warnings.push("The quotes have one expiry, so do not rely on a fit at another.");
  for (const { years, rate } of chain.expiries.filter((expiry) => !contains(RATE.domain, expiry.rate))) {
    warnings.push(
      `For the expiry of ${briefly(years)} years, the discount factor implies a rate of ${briefly(rate)}, ` +
        "which the worksheet formulas refuse.",
    );
  }
  return warnings;
}

export function countTargets(expiries: readonly TargetExpiry[]): number {
  return expiries.reduce((count, { targets }) => count + targets.length, 0);
}

/** About `count` of the targets, evenly spaced, so that each part of the surface keeps its share of the error. */
export function sampleTargets(expiries: readonly TargetExpiry[], count: number): readonly TargetExpiry[] {
  const stride = Math.floor(countTargets(expiries) / count);
  if (stride < 2) return expiries;
  let position = stride >> 1;
  return expiries
    .map((expiry) => ({ ...expiry, targets: expiry.targets.filter(() => position++ % stride === 0) }))
    .filter(({ targets }) => targets.length > 0);
}
