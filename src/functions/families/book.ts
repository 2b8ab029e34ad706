// Generated from src/formulas by "npm run generate". Do not edit.
import { run } from "../run";

/**
 * An account's value and Greeks in money, by underlying or any other group: delta times the spot, gamma for a move of 1%, vega and rho for one point, and theta to the next trading day.
 * @customfunction BOOK.TOTALS
 * @helpurl https://localhost:3000/help/book.html#BOOK.TOTALS
 * @param fits A fit, such as H1#; several, with empty cells between; or a table with a row for each underlying: underlying, model, date, spot, rate and the parameters. With no model, each option takes the volatility of its own mark.
 * @param positions A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, Multiplier, and optionally Underlying, Exercise and Mark. A Symbol may stand for most of these, so a broker's export will do.
 * @param [by] "underlying" (the default), "expiry", "position", or the header of any column of the positions.
 */
export function bookTotals(
  fits: unknown[][],
  positions: unknown[][],
  by?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("BOOK.TOTALS", [fits, positions, by], invocation);
}

/**
 * A header, then a row for each row of positions: value, delta, gamma, vega, theta, rho, for its whole quantity. Vega and rho are per unit, and theta is per year.
 * @customfunction BOOK.GREEKS
 * @helpurl https://localhost:3000/help/book.html#BOOK.GREEKS
 * @param fit A fit, such as H1#; several, with empty cells between; or a table with a row for each underlying: underlying, model, date, spot, rate and the parameters. With no model, each option takes the volatility of its own mark.
 * @param positions A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, Multiplier, and optionally Underlying, Exercise and Mark. A Symbol may stand for most of these, so a broker's export will do.
 * @param [spot] Reprices at this spot, with each volatility moved as the fit's dynamics say. The default is the fit's spot.
 */
export function bookGreeks(
  fit: unknown[][],
  positions: unknown[][],
  spot?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("BOOK.GREEKS", [fit, positions, spot], invocation);
}

/**
 * The change in a book's value when the spot and the volatilities move and time passes, with every position repriced. A column by a row spills a table.
 * @customfunction BOOK.SCENARIOS
 * @helpurl https://localhost:3000/help/book.html#BOOK.SCENARIOS
 * @param fit A fit, such as H1#; several, with empty cells between; or a table with a row for each underlying: underlying, model, date, spot, rate and the parameters. With no model, each option takes the volatility of its own mark.
 * @param positions A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, Multiplier, and optionally Underlying, Exercise and Mark. A Symbol may stand for most of these, so a broker's export will do.
 * @param spotMove The move of the spot, as a share of it: -0.1 is a fall of 10%. Each spot moves by its beta times this. A column of them by a row of volMove is a table.
 * @param volMove What is added to each option's volatility: 0.05 takes 20% to 25%.
 * @param [horizon] The time that passes: trading days as "10d", or years as 10/252. An option that expires by then is worth its payoff. The default is 0.
 */
export function bookScenarios(
  fit: unknown[][],
  positions: unknown[][],
  spotMove: unknown[][],
  volMove: unknown[][],
  horizon?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("BOOK.SCENARIOS", [fit, positions, spotMove, volMove, horizon], invocation);
}

/**
 * A book's gain between two fits, by cause: time, delta, gamma, volatility and rates. Each step reprices in full, so the causes add up to the gain.
 * @customfunction BOOK.EXPLAIN
 * @helpurl https://localhost:3000/help/book.html#BOOK.EXPLAIN
 * @param before The earlier fit or fits, as for BOOK.TOTALS.
 * @param after The later fit or fits.
 * @param positions A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, Multiplier, and optionally Underlying, Exercise and Mark. A Symbol may stand for most of these, so a broker's export will do.
 * @param [by] "underlying" (the default), "expiry", "position", or the header of any column of the positions.
 */
export function bookExplain(
  before: unknown[][],
  after: unknown[][],
  positions: unknown[][],
  by?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("BOOK.EXPLAIN", [before, after, positions, by], invocation);
}

/**
 * A book's value at risk: the loss that is exceeded with the tail's probability, against today's value grown at the rate. Spots and volatilities both move.
 * @customfunction BOOK.VAR
 * @helpurl https://localhost:3000/help/book.html#BOOK.VAR
 * @param fit A fit, such as H1#; several, with empty cells between; or a table with a row for each underlying: underlying, model, date, spot, rate and the parameters. With no model, each option takes the volatility of its own mark.
 * @param positions A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, Multiplier, and optionally Underlying, Exercise and Mark. A Symbol may stand for most of these, so a broker's export will do.
 * @param level The tail, as a probability: 0.01 and 0.99 both mean the worst 1%.
 * @param horizon The time that passes: trading days as "10d", or years as 10/252. An option that expires by then is worth its payoff.
 * @param [history] Daily prices, oldest first or dated, with a column for each ticker. Their moves replace the spots', and a column of implied volatilities replaces the volatilities'. A jump like a split is an error, unless the prices are headed Adj Close.
 */
export function bookVar(
  fit: unknown[][],
  positions: unknown[][],
  level: unknown[][],
  horizon: unknown[][],
  history?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("BOOK.VAR", [fit, positions, level, horizon, history], invocation);
}

/**
 * A book's expected shortfall: its mean loss in the tail, against today's value grown at the rate. Spots and volatilities both move.
 * @customfunction BOOK.ES
 * @helpurl https://localhost:3000/help/book.html#BOOK.ES
 * @param fit A fit, such as H1#; several, with empty cells between; or a table with a row for each underlying: underlying, model, date, spot, rate and the parameters. With no model, each option takes the volatility of its own mark.
 * @param positions A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, Multiplier, and optionally Underlying, Exercise and Mark. A Symbol may stand for most of these, so a broker's export will do.
 * @param level The tail, as a probability: 0.01 and 0.99 both mean the worst 1%.
 * @param horizon The time that passes: trading days as "10d", or years as 10/252. An option that expires by then is worth its payoff.
 * @param [history] Daily prices, oldest first or dated, with a column for each ticker. Their moves replace the spots', and a column of implied volatilities replaces the volatilities'. A jump like a split is an error, unless the prices are headed Adj Close.
 */
export function bookEs(
  fit: unknown[][],
  positions: unknown[][],
  level: unknown[][],
  horizon: unknown[][],
  history?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("BOOK.ES", [fit, positions, level, horizon, history], invocation);
}

/**
 * A header, then for each row of instruments the quantity to add that leaves the book the least variance over VaR's scenarios, in which spots and volatilities both move.
 * @customfunction BOOK.HEDGE
 * @helpurl https://localhost:3000/help/book.html#BOOK.HEDGE
 * @param fits A fit, such as H1#; several, with empty cells between; or a table with a row for each underlying: underlying, model, date, spot, rate and the parameters. With no model, each option takes the volatility of its own mark.
 * @param positions A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, Multiplier, and optionally Underlying, Exercise and Mark. A Symbol may stand for most of these, so a broker's export will do.
 * @param instruments What you could trade, as a table of positions with no quantity.
 * @param [horizon] The time that passes: trading days as "10d", or years as 10/252. An option that expires by then is worth its payoff. The default is a trading day.
 */
export function bookHedge(
  fits: unknown[][],
  positions: unknown[][],
  instruments: unknown[][],
  horizon?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("BOOK.HEDGE", [fits, positions, instruments, horizon], invocation);
}
