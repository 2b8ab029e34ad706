// A whole account: a book for each underlying, in one currency, with a price for every position.
import { distinct, groupBy, present } from "../core/collections";
import { InputError } from "../core/errors";
import { counted, listOf } from "../core/wording";
import type { Work } from "../core/work";
import { isOption, type Positions } from "../instruments/position";
import type { Fit } from "../market/fit";
import { type Fits, marketFrom } from "../market/market";
import { Book } from "./book";
import { type Holding, holdingsOf, requireAll } from "./holdings";

export interface Account {
  /** One for each position, in order. */
  readonly holdings: readonly Holding[];
  /** In the order of first appearance. A fit with no open position has none. */
  readonly books: readonly Book[];
}

/** One repricing is one option in one scenario. One solve prices an American option at one volatility, on all spots. */
const BOOK_LIMITS = { repricings: 50_000_000, americanSolves: 50_000 } as const;

/** Refuses a request that would run for minutes, before any of it is done. */
export function checkWorkload(fits: Fits, positions: Positions, scenarios: number, vols: number): void {
  const market = marketFrom(fits).fits;
  const options = positions.filter(isOption);
  let [american, solves] = [0, 0];
  for (const { underlying, exercise } of options) {
    const fit = (underlying && market.get(underlying)) ?? market.values().next().value;
    if ((exercise ?? fit?.exercise) !== "american") continue;
    american++;
    solves += fit?.dynamics === "strike" ? vols : scenarios;
  }
  const refuse = (asked: string, limit: number): never => {
    throw new InputError(`${asked} is past the limit of ${limit.toLocaleString("en-US")}. Split the request.`);
  };
  if (options.length * scenarios > BOOK_LIMITS.repricings) {
    refuse(`${counted(options.length, "option")} times ${counted(scenarios, "scenario")}`, BOOK_LIMITS.repricings);
  }
  if (solves > BOOK_LIMITS.americanSolves) {
    const moves = counted(Math.round(solves / american), "volatility", "volatilities");
    refuse(`${counted(american, "American option")} times ${moves}`, BOOK_LIMITS.americanSolves);
  }
}

/** The book's own currency is the one with an fx of 1 or none. Each other needs its fx, the same for all its fits. */
function checkCurrencies(byFit: ReadonlyMap<Fit, readonly Holding[]>): void {
  const named = [...byFit].flatMap(([fit, holdings]) => {
    const currencies = distinct(present(holdings.map(({ position }) => position.currency)));
    const name = fit.underlying ?? "the underlying";
    if (currencies.length > 1)
      throw new InputError(`The positions on ${name} are in two currencies, ${listOf(currencies.slice(0, 2))}.`);
    return currencies.map((currency) => ({ name, currency, fx: fit.fx }));
  });
  for (const one of named) {
    const clash = named.find(({ currency, fx }) =>
      currency === one.currency ? (fx ?? 1) !== (one.fx ?? 1) : (fx ?? 1) === 1 && one.fx === null,
    );
    if (!clash) continue;
    throw new InputError(
      clash.currency === one.currency
        ? `${one.name} and ${clash.name} are both in ${one.currency}, so their fits need the same fx.`
        : `${one.name} is in ${one.currency} and ${clash.name} in ${clash.currency}, and two currencies do not add. Give each fit in a foreign currency its fx.`,
    );
  }
}

export function accountFrom(holdings: readonly Holding[]): Account {
  const byFit = groupBy(
    holdings.filter((holding): holding is Holding & { fit: Fit } => holding.fit !== null),
    ({ fit }) => fit,
  );
  checkCurrencies(byFit);
  return { holdings, books: [...byFit].map(([fit, own]) => new Book(fit, own)) };
}

/** Throws for the first position that cannot be read or priced. */
export function* accountOf(fits: Fits, positions: Positions): Work<Account> {
  return accountFrom(requireAll(yield* holdingsOf(marketFrom(fits), positions)));
}
