// An account's Greeks in a desk's units. All are money in the book's currency, so they add across underlyings.
import { cashOf } from "../engines/cash-dividends";
import type { Work } from "../core/work";
import type { Positions } from "../instruments/position";
import { marketAt } from "../market/curves";
import type { Fit } from "../market/fit";
import { greeksOfMark, type Mark, priceOfMark } from "../market/mark";
import type { Fits } from "../market/market";
import { pricerOf } from "../market/pricer";
import { yearsToNextOpenDay } from "../time/clock";
import type { Years } from "../time/days";
import { accountOf } from "./account";
import { type Figures, figuresOf, grouped, type Grouped, groupingOf } from "./groups";
import { eachHolding, type Holding } from "./holdings";

export const DESK_GREEKS = ["value", "cashDelta", "betaDelta", "cashGamma", "vega", "theta", "rho"] as const;
export type DeskGreek = (typeof DESK_GREEKS)[number];

/** The cash dividends of one share that go ex within `horizon`. */
export function cashPaid({ curves }: Fit, horizon: Years): number {
  return cashOf(marketAt(curves, horizon).cashDividends ?? []);
}

/** To the same time of the next trading day. A spot that goes ex-dividend by then drops, as it will. */
function thetaOf(fit: Fit, mark: Mark): number {
  const horizon = yearsToNextOpenDay(fit);
  const drop = 1 - cashPaid(fit, horizon) / fit.spot;
  const later = { ...pricerOf(fit).markAfter(mark, horizon), volRatioAt: undefined };
  return priceOfMark(later, drop) - priceOfMark(mark, 1);
}

function unitGreeks(fit: Fit, { position, mark }: Holding): Omit<Figures<DeskGreek>, "betaDelta"> {
  if (!mark) {
    return {
      value: position.type === "share" ? fit.spot : 0,
      cashDelta: fit.spot,
      cashGamma: 0,
      vega: 0,
      theta: 0,
      rho: 0,
    };
  }
  const { price, delta, gamma, vega, rho } = greeksOfMark(mark, 1);
  // On futures this is the option's own future.
  const { spot } = mark.market;
  return {
    ...{ value: price, cashDelta: delta * spot, cashGamma: (gamma * spot * spot) / 100 },
    ...{ vega: vega / 100, theta: thetaOf(fit, mark), rho: rho / 100 },
  };
}

/** For each holding, in order. */
export function deskGreeksOf(holdings: readonly Holding[]): Work<Figures<DeskGreek>[]> {
  return eachHolding(holdings, (holding) => {
    const { fit, units } = holding;
    if (!fit) return figuresOf(DESK_GREEKS, () => 0);
    const unit = unitGreeks(fit, holding);
    const size = units * (fit.fx ?? 1);
    return figuresOf(DESK_GREEKS, (name) => size * (name === "betaDelta" ? fit.beta * unit.cashDelta : unit[name]));
  });
}

export function* deskTotalsInSteps(fits: Fits, positions: Positions, by?: string): Work<Grouped<DeskGreek>> {
  const { holdings } = yield* accountOf(fits, positions);
  groupingOf(holdings, by ?? "underlying");
  return grouped(DESK_GREEKS, holdings, yield* deskGreeksOf(holdings), by);
}
