import { groupBy } from "../core/collections";
import { type InputError, isUserError, type NoAnswerError } from "../core/errors";
import { shareOf, WHOLE, type Work } from "../core/work";
import type { Positions } from "../instruments/position";
import type { Fits } from "../market/market";
import { checkParameter, fromTo, type Parameter, percentHint } from "../models/parameter";
import { TRADING_DAYS } from "../time/days";
import { accountOf, checkWorkload } from "./account";
import { yearsOfHorizon } from "./tail/horizon";

export const SPOT_MOVE: Parameter = {
  name: "spotMove",
  meaning:
    "The move of the spot, as a share of it: -0.1 is a fall of 10%. Each spot moves by its beta times this. A column of them by a row of volMove is a table.",
  domain: fromTo(-1, 10),
  example: -0.1,
  hint: percentHint,
};

export const VOL_MOVE: Parameter = {
  name: "volMove",
  meaning: "What is added to each option's volatility: 0.05 takes 20% to 25%.",
  domain: fromTo(-2, 2),
  example: 0.05,
  hint: percentHint,
};

export const HORIZON: Parameter = {
  name: "horizon",
  meaning:
    "The years that pass, such as 10/252 for ten trading days. An option that expires by then is worth its payoff.",
  domain: fromTo(0, 100),
  example: 0.04,
};

export interface Scenario {
  readonly spotMove: number;
  readonly volMove: number;
  readonly horizon: number;
}

export interface ScenarioTable {
  readonly spotMoves: readonly number[];
  /** By default, 0 alone: then the table is the profit curve. */
  readonly volMoves?: readonly number[];
  readonly horizon?: number;
}

/** The change in the book's value, or why this scenario has none. */
export type Gain = number | InputError | NoAnswerError;

/**
 * Scenarios that differ only in the spot are priced together, since an American option costs one solve for them all.
 * A `share` takes some of those ladders, and leaves the other gains out.
 */
export function* scenarioGains(
  fits: Fits,
  positions: Positions,
  scenarios: readonly Scenario[],
  share = WHOLE,
): Work<Gain[]> {
  const ladders = groupBy(scenarios.keys(), (i) => `${scenarios[i].volMove} ${scenarios[i].horizon}`);
  checkWorkload(fits, positions, scenarios.length, ladders.size);
  const { books } = yield* accountOf(fits, positions);
  const today: number[] = [];
  for (const book of books) today.push(yield* book.valueToday());
  const gains = new Array<Gain>(scenarios.length);
  for (const members of shareOf([...ladders.values()], share)) {
    const { volMove, horizon } = scenarios[members[0]];
    const isTradingDays = Math.abs(TRADING_DAYS * horizon - Math.round(TRADING_DAYS * horizon)) < 1e-6;
    const sums = new Float64Array(members.length);
    try {
      for (const [b, book] of books.entries()) {
        // A price cannot fall below 0, whatever its beta.
        const moves = Float64Array.from(members, (i) => Math.max(1 + book.fit.beta * scenarios[i].spotMove, 0));
        const values = yield* book.values(moves, isTradingDays ? yearsOfHorizon(book.fit, horizon) : horizon, {
          shift: volMove,
        });
        // Where nothing moves, a grid's error must not show as a gain.
        const isStill = (k: number): boolean => volMove === 0 && horizon === 0 && moves[k] === 1;
        values.forEach((value, k) => (sums[k] += isStill(k) ? 0 : value - today[b]));
      }
      members.forEach((i, k) => (gains[i] = sums[k]));
    } catch (error) {
      if (!isUserError(error)) throw error;
      for (const i of members) gains[i] = error;
    }
  }
  return gains;
}

/** A row for each move of the spot, and a column for each move of the volatilities. */
export function* scenarioTableInSteps(
  fits: Fits,
  positions: Positions,
  { spotMoves, volMoves = [0], horizon = 0 }: ScenarioTable,
): Work<Gain[][]> {
  for (const move of spotMoves) checkParameter(SPOT_MOVE, move);
  for (const move of volMoves) checkParameter(VOL_MOVE, move);
  checkParameter(HORIZON, horizon);
  const scenarios = spotMoves.flatMap((spotMove) => volMoves.map((volMove) => ({ spotMove, volMove, horizon })));
  const gains = yield* scenarioGains(fits, positions, scenarios);
  return spotMoves.map((_, row) => gains.slice(row * volMoves.length, (row + 1) * volMoves.length));
}
