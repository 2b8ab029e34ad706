// The flags that decide which quotes are fitted.
import { type Command, Option } from "commander";
import { DEFAULT_FILTERS, type Filters, type PrepareOptions } from "../market/chain";
import { numberFlag } from "./quote-flags";

/** Each turns one filter off. */
const KEEPS = [
  ["--keep-in-the-money", "outOfTheMoneyOnly", "keep quotes in the money beside those out of it"],
  ["--keep-zero-bids", "dropZeroBids", "keep quotes with no bid"],
  ["--keep-crossed", "dropCrossed", "keep quotes whose bid is above the ask"],
  ["--keep-arbitrage", "dropOutsideBounds", "keep prices outside the no-arbitrage bounds"],
  ["--keep-outliers", "dropOutliers", "keep quotes far from their neighbours"],
] as const satisfies readonly (readonly [string, keyof Filters, string])[];

export function addFilterFlags(command: Command): Command {
  const { minDays, minDelta } = DEFAULT_FILTERS;
  const options = [
    new Option("--all-quotes", "turn every filter off"),
    new Option("--side <side>", "fit one side alone, at every strike").choices(["calls", "puts", "both"]),
    new Option("--min-days <days>", `leave out nearer expiries (default: ${minDays})`).argParser(numberFlag),
    new Option("--max-days <days>", "leave out later expiries").argParser(numberFlag),
    new Option("--min-delta <delta>", `leave out smaller deltas (default: ${minDelta})`).argParser(numberFlag),
    ...KEEPS.map(([flag, , description]) => new Option(flag, description)),
    new Option("--no-parity", "take forwards from spot, rate and dividend, not from put-call parity"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Filters and forwards:"));
  return command;
}

/** Picks the options of `prepareChain` from a command's parsed flags. */
export function prepareOptionsOf(flags: object): PrepareOptions {
  const { allQuotes, side, minDays, maxDays, minDelta, parity } = flags as PrepareOptions;
  const kept = KEEPS.filter(([flag]) => new Option(flag).attributeName() in flags).map(([, filter]) => [filter, false]);
  return { allQuotes, side, minDays, maxDays, minDelta, parity, ...Object.fromEntries(kept) };
}
