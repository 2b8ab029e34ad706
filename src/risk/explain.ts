// The gain between two markets, by cause. Each step reprices in full, so the causes add up to the gain.
import { InputError, withPrefix } from "../core/errors";
import { intrinsicValue } from "../core/option-type";
import type { Work } from "../core/work";
import { isOption, type Position, type Positions } from "../instruments/position";
import { yearsLeft } from "../market/expiry";
import { type Fit, MARKS } from "../market/fit";
import { greeksOfMark, type Mark, priceOfMark } from "../market/mark";
import { fitFor, type Fits, type Market, marketFrom } from "../market/market";
import { pricerOf } from "../market/pricer";
import { yearsBetween } from "../time/clock";
import { formatDateTime } from "../time/date-time";
import type { Years } from "../time/days";
import { accountOf } from "./account";
import { type Figures, figuresOf, grouped, type Grouped, groupingOf } from "./groups";
import { eachHolding, type Holding } from "./holdings";
import { cashPaid } from "./totals";

export const CAUSES = ["gain", "time", "delta", "gamma", "volatility", "rates"] as const;
export type Cause = (typeof CAUSES)[number];

/** What one unit is worth at first, then after time, the spot, the volatility and all the rest have moved. */
interface Steps {
  readonly values: readonly [number, number, number, number, number];
  /** The first fit's delta times the move. */
  readonly delta: number;
}

function yearsPassed({ asOf: from, calendar }: Fit, { asOf: to }: Fit): Years {
  if (!from && !to) return 0;
  if (!from || !to) throw new InputError("only one of its two fits has a date. Give both one.");
  const years = yearsBetween(calendar, from, to);
  if (years >= 0) return years;
  throw new InputError(
    `its fit before is of ${formatDateTime(from)}, which is later than the one after, ${formatDateTime(to)}.`,
  );
}

/** The position as the later market sees it. An option that has expired needs only the later spot, as a share does. */
function laterPosition({ position, fit, mark, row }: Holding, after: Market): Position {
  if (!fit) return { ...position, row };
  const later = fitFor(after, position.underlying);
  const passed = yearsPassed(fit, later);
  if ((fit.fx === null) !== (later.fx === null))
    throw new InputError("only one of its two fits has an fx. Give both one.");
  if (!isOption(position) || !mark) return { ...position, row };
  const expiry = typeof position.expiry === "number" ? position.expiry - passed : position.expiry;
  if (yearsLeft(later, expiry) < 1e-12) return { type: "share", underlying: position.underlying, quantity: 1, row };
  if (fit.model === MARKS && position.mark !== undefined) {
    throw new InputError("its mark is of one day, which is taken for the later. Give the earlier fit a model.");
  }
  return { ...position, row, expiry, exercise: mark.option.exercise };
}

function optionSteps(before: Fit, mark: Mark, after: Fit, later: Mark | null): Steps {
  const aged = pricerOf(before).markAfter(mark, yearsPassed(before, after));
  // On futures, each option follows its own.
  const move = later ? later.market.spot / mark.market.spot : after.spot / before.spot;
  const { strike, type } = mark.option;
  const last = later ? priceOfMark(later, 1) : intrinsicValue(mark.market.spot * move, strike, type);
  const atLaterVol = later ? priceOfMark({ ...aged, vol: later.vol, volRatioAt: undefined }, move) : last;
  return {
    values: [priceOfMark(mark, 1), priceOfMark(aged, 1), priceOfMark(aged, move), atLaterVol, last],
    delta: greeksOfMark(mark, 1).delta * mark.market.spot * (move - 1),
  };
}

/** A share also earns the cash dividends that went ex in between. A future starts from nothing. */
function linearSteps(before: Fit, after: Fit, isShare: boolean): Steps {
  const [first, delta] = [isShare ? before.spot : 0, after.spot - before.spot];
  const aged = first + (isShare ? cashPaid(before, yearsPassed(before, after)) : 0);
  return { values: [first, aged, aged + delta, aged + delta, aged + delta], delta };
}

function causesOf({ fit: before, position, units, mark }: Holding, later: Holding): Figures<Cause> {
  const after = later.fit;
  if (!before || !after) return figuresOf(CAUSES, () => 0);
  const { values, delta } = mark
    ? optionSteps(before, mark, after, later.mark)
    : linearSteps(before, after, position.type === "share");
  const [first, aged, moved, atLaterVol] = values;
  // A change in the exchange rate counts among the rates.
  const last = (values[4] * (after.fx ?? 1)) / (before.fx ?? 1);
  const unit = {
    ...{ gain: last - first, time: aged - first, delta, gamma: moved - aged - delta },
    ...{ volatility: atLaterVol - moved, rates: last - atLaterVol },
  };
  return figuresOf(CAUSES, (name) => units * (before.fx ?? 1) * unit[name]);
}

function* laterHoldings(holdings: readonly Holding[], after: Fits): Work<readonly Holding[]> {
  try {
    const market = marketFrom(after);
    return (yield* accountOf(market, yield* eachHolding(holdings, (holding) => laterPosition(holding, market))))
      .holdings;
  } catch (error) {
    throw withPrefix("In the later market: ", error);
  }
}

/** An option that takes its own mark on the later day has its listed style then, and so on the earlier day too. */
function withLaterStyles(positions: Positions, after: Market): Positions {
  return positions.map((position) => {
    if (!isOption(position) || position.exercise) return position;
    const later = after.fits.get(position.underlying ?? null);
    const isListed = later?.model === MARKS && later.isExerciseAssumed;
    return isListed ? { ...position, exercise: position.listedExercise } : position;
  });
}

export function* explainInSteps(before: Fits, after: Fits, positions: Positions, by?: string): Work<Grouped<Cause>> {
  const { holdings } = yield* accountOf(before, withLaterStyles(positions, marketFrom(after)));
  groupingOf(holdings, by ?? "underlying");
  const later = yield* laterHoldings(holdings, after);
  return grouped(
    CAUSES,
    holdings,
    yield* eachHolding(holdings, (holding, index) => causesOf(holding, later[index])),
    by,
  );
}
