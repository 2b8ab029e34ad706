// Generated from src/formulas by "npm run generate". Do not edit.
import { run } from "../run";

/**
 * Fits a range of option quotes, and spills the fit as a labelled block with its errors and warnings. The other FIT and BOOK formulas take that block.
 * @customfunction FIT.CALIBRATE
 * @helpurl https://localhost:3000/help/fit.html#FIT.CALIBRATE
 * @requiresAddress
 * @param quotes Option quotes with their headers, in any layout that the Calibrate tab reads.
 * @param [model] "SURFACE" (the default), which marks inside the spread, or a model such as "HESTON", "FCEV" or "DFRAC".
 * @param [settings] Two columns of names and values. The names are the command line's flags, such as date, spot, objective, min-days and fix. With underlying set to each, it spills a fit for every underlying.
 */
export function fitCalibrate(
  quotes: unknown[][],
  model?: unknown[][],
  settings?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.CALIBRATE", [quotes, model, settings], invocation);
}

/**
 * Any argument that the family's formulas take, a row of the fit, or a figure of how well it matches its quotes.
 * @customfunction FIT.GET
 * @helpurl https://localhost:3000/help/fit.html#FIT.GET
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param name A parameter, such as "hurst", or a row of the block, such as "spot", "insideSpread" or "warnings".
 * @param [expiry] For rate, dividend, forward and expiry: the values that make the family's formulas give the fit's European prices at this expiry.
 */
export function fitGet(fit: unknown[][], name: unknown[][], expiry?: unknown[][]): Promise<unknown[][]> {
  return run("FIT.GET", [fit, name, expiry]);
}

/**
 * Price of a call or put at any strike and date, from a fit. An expiry far past the last quoted one is refused.
 * @customfunction FIT.PRICE
 * @helpurl https://localhost:3000/help/fit.html#FIT.PRICE
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param strike The strike, in the units of the underlying, such as 105.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 * @param [type] "call" (the default) or "put"; also c, p, CE, PE, 1 or -1.
 * @param [exercise] "european" or "american". The default is that of the quotes; a typed fit is European.
 * @param [spot] Reprices at this spot, with each volatility moved as the fit's dynamics say. The default is the fit's spot.
 */
export function fitPrice(
  fit: unknown[][],
  strike: unknown[][],
  expiry: unknown[][],
  type?: unknown[][],
  exercise?: unknown[][],
  spot?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.PRICE", [fit, strike, expiry, type, exercise, spot], invocation);
}

/**
 * A row per option: price, delta, gamma, vega, theta, rho, vol. They are those of Black-Scholes at the fit's volatility, and delta and gamma follow its dynamics.
 * @customfunction FIT.GREEKS
 * @helpurl https://localhost:3000/help/fit.html#FIT.GREEKS
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param strike The strike, in the units of the underlying, such as 105.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 * @param [type] "call" (the default) or "put"; also c, p, CE, PE, 1 or -1.
 * @param [exercise] "european" or "american". The default is that of the quotes; a typed fit is European.
 * @param [spot] Reprices at this spot, with each volatility moved as the fit's dynamics say. The default is the fit's spot.
 * @param [headers] TRUE adds a first row with the name of each column. The default is FALSE.
 */
export function fitGreeks(
  fit: unknown[][],
  strike: unknown[][],
  expiry: unknown[][],
  type?: unknown[][],
  exercise?: unknown[][],
  spot?: unknown[][],
  headers?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.GREEKS", [fit, strike, expiry, type, exercise, spot, headers], invocation);
}

/**
 * A fit's implied volatility at any strike and date: Black's, on the forward, as a decimal.
 * @customfunction FIT.VOL
 * @helpurl https://localhost:3000/help/fit.html#FIT.VOL
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param strike The strike, in the units of the underlying, such as 105.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 */
export function fitVol(
  fit: unknown[][],
  strike: unknown[][],
  expiry: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.VOL", [fit, strike, expiry], invocation);
}

/**
 * Risk-neutral density of the price at a date under a fit, per unit of price.
 * @customfunction FIT.PDF
 * @helpurl https://localhost:3000/help/fit.html#FIT.PDF
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param price A price of the underlying at expiry, such as 90.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 */
export function fitPdf(
  fit: unknown[][],
  price: unknown[][],
  expiry: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.PDF", [fit, price, expiry], invocation);
}

/**
 * Risk-neutral probability of ending at or below a price under a fit.
 * @customfunction FIT.CDF
 * @helpurl https://localhost:3000/help/fit.html#FIT.CDF
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param price A price of the underlying at expiry, such as 90.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 */
export function fitCdf(
  fit: unknown[][],
  price: unknown[][],
  expiry: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.CDF", [fit, price, expiry], invocation);
}

/**
 * The standard deviation of the move at an event such as earnings, as the quotes imply it.
 * @customfunction FIT.EVENT
 * @helpurl https://localhost:3000/help/fit.html#FIT.EVENT
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param date One of the dates in the fit's row events.
 */
export function fitEvent(fit: unknown[][], date: unknown[][]): Promise<unknown[][]> {
  return run("FIT.EVENT", [fit, date]);
}

/**
 * A fit's forward at any date, net of its dividends.
 * @customfunction FIT.FORWARD
 * @helpurl https://localhost:3000/help/fit.html#FIT.FORWARD
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 */
export function fitForward(fit: unknown[][], expiry: unknown[][]): Promise<unknown[][]> {
  return run("FIT.FORWARD", [fit, expiry]);
}

/**
 * A fit's discount factor at any date.
 * @customfunction FIT.DISCOUNT
 * @helpurl https://localhost:3000/help/fit.html#FIT.DISCOUNT
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 */
export function fitDiscount(fit: unknown[][], expiry: unknown[][]): Promise<unknown[][]> {
  return run("FIT.DISCOUNT", [fit, expiry]);
}

/**
 * The strike with a given delta under a fit: the European Black-Scholes delta at that strike's volatility. A negative one is a put's.
 * @customfunction FIT.STRIKE
 * @helpurl https://localhost:3000/help/fit.html#FIT.STRIKE
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param delta The European Black-Scholes delta: 0.25 for a call, or -0.25 for a put.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 */
export function fitStrike(
  fit: unknown[][],
  delta: unknown[][],
  expiry: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.STRIKE", [fit, delta, expiry], invocation);
}

/**
 * The fair volatility of a variance swap under a fit, from the log contract, as a decimal.
 * @customfunction FIT.VARSWAP
 * @helpurl https://localhost:3000/help/fit.html#FIT.VARSWAP
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 */
export function fitVarswap(
  fit: unknown[][],
  expiry: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.VARSWAP", [fit, expiry], invocation);
}

/**
 * Price of a European knock-out or knock-in, watched continuously, on a fit's curves: under the surface's local volatility, or a family that has BARRIER.
 * @customfunction FIT.BARRIER
 * @helpurl https://localhost:3000/help/fit.html#FIT.BARRIER
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param strike The strike, in the units of the underlying, such as 105.
 * @param expiry A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".
 * @param barrier The price that knocks the option out or in, such as 80. It is watched continuously.
 * @param kind "down-out", "down-in", "up-out" or "up-in"; also as in "down and out" or "DO".
 * @param [type] "call" (the default) or "put"; also c, p, CE, PE, 1 or -1.
 * @param [rebate] Cash that a knock-out pays at the hit, and a knock-in at expiry if there was no hit. The default is 0.
 */
export function fitBarrier(
  fit: unknown[][],
  strike: unknown[][],
  expiry: unknown[][],
  barrier: unknown[][],
  kind: unknown[][],
  type?: unknown[][],
  rebate?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.BARRIER", [fit, strike, expiry, barrier, kind, type, rebate], invocation);
}

/**
 * Seeded risk-neutral prices under a fit: a row for each time, a column for each path. GFBM's and DFRAC's paths have memory and are not martingales, so a barrier on them is not worth what BARRIER says.
 * @customfunction FIT.PATHS
 * @helpurl https://localhost:3000/help/fit.html#FIT.PATHS
 * @param fit The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.
 * @param times A row or a column of dates, years such as 0.25, or terms such as "30d". Each gives a row of prices, and 0 is today.
 * @param paths How many paths, such as 1000. Each is a column.
 * @param [seed] A positive whole number; the default is 1. The same seed gives the same result on every recalculation.
 */
export function fitPaths(
  fit: unknown[][],
  times: unknown[][],
  paths: unknown[][],
  seed?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.PATHS", [fit, times, paths, seed], invocation);
}

/**
 * The table of fits that a statement's own prices give, with a row for each underlying. On it, the BOOK formulas give each option the volatility of its own mark.
 * @customfunction FIT.MARKS
 * @helpurl https://localhost:3000/help/fit.html#FIT.MARKS
 * @param positions A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, Multiplier, and optionally Underlying, Exercise and Mark. A Symbol may stand for most of these, so a broker's export will do.
 * @param [settings] Two columns of names and values: rate, date if the statement has none, and a ticker with any row of a fit, such as "ZQX spot".
 */
export function fitMarks(
  positions: unknown[][],
  settings?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return run("FIT.MARKS", [positions, settings], invocation);
}
