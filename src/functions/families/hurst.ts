// Generated from src/formulas by "npm run generate". Do not edit.
import { run } from "../run";

/**
 * From a price history, one row: Whittle's estimate of the Hurst exponent, its standard error, and the sigma for GFBM with a = 1 and b = 0.
 * @customfunction HURST.ESTIMATE
 * @helpurl https://localhost:3000/help/hurst.html#HURST.ESTIMATE
 * @param prices Prices at even intervals, oldest first; a few hundred or more. Empty cells and zeros are skipped.
 * @param [periodsPerYear] How many prices a year holds: 252 (the default) for daily closes, 52 for weekly, 12 for monthly.
 */
export function hurstEstimate(prices: unknown[][], periodsPerYear?: unknown[][]): Promise<unknown[][]> {
  return run("HURST.ESTIMATE", [prices, periodsPerYear]);
}
