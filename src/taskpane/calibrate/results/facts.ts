// What the user says of a market. No fit depends on it, so it applies at once.
import { MARKET_FACTS } from "../../../import/facts";
import type { MarketFacts } from "../../../market/facts";
import { messageOf } from "../../format";
import { FACT_LABELS } from "../../labels";

/** As typed, by the names of a fit's rows. */
export type TypedFacts = Readonly<Record<string, string | undefined>>;
/** By `underlyingKey`, so that one's earnings never fall on another. */
export type FactsByUnderlying = Readonly<Record<string, TypedFacts | undefined>>;

interface ReadFacts {
  readonly facts: Partial<MarketFacts>;
  /** Why a field cannot be read, by its name. */
  readonly problems: Readonly<Record<string, string | undefined>>;
}

export function readFacts(typed: TypedFacts = {}): ReadFacts {
  const [facts, problems]: [Partial<MarketFacts>, Record<string, string>] = [{}, {}];
  for (const { name, read } of MARKET_FACTS) {
    const text = typed[name];
    try {
      if (text) Object.assign(facts, read([text], FACT_LABELS[name]));
    } catch (error) {
      problems[name] = messageOf(error);
    }
  }
  return { facts, problems };
}
