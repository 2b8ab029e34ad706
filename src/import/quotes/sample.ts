// A synthetic index chain. Its smile is Gatheral and Jacquier's SSVI surface, with eta (1 + |rho|) under 2 and a
// rising at-the-money variance, which together rule out static arbitrage.
import { rounded } from "../../core/rounded";
import { blackPrice } from "../../engines/black";
import type { OptionType } from "../../core/option-type";
import { parseDate } from "../cells/dates";
import { DAYS_PER_YEAR, isoDate } from "../../time/days";
import type { Cell, Grid } from "../types";

const DATE = "2025-01-15";
const [SPOT, RATE, DIVIDEND] = [5000, 0.04, 0.015];
const [ETA, RHO] = [1.1, -0.7];
const TICK = 0.05;
/** Days to expiry, with the step between strikes. */
const EXPIRIES = [
  [2, 50],
  [37, 50],
  [65, 50],
  [156, 100],
  [247, 100],
  [338, 150],
  [702, 250],
];

/** Faults for the filters to find, by days, strike and type: a crossed market and two misplaced decimal points. */
const FAULTS: Record<string, (bid: number, ask: number) => [number, number]> = {
  "65 5200 call": (bid, ask) => [ask + 1, bid],
  "156 4500 put": (bid, ask) => [bid / 10, ask / 10],
  "338 6000 call": (bid, ask) => [bid * 10, ask * 10],
};

function totalVariance(logMoneyness: number, years: number): number {
  const atTheMoney = 0.04 * years - (0.0175 * (1 - Math.exp(-1.5 * years))) / 1.5;
  const x = (ETA * logMoneyness) / Math.sqrt(atTheMoney * (1 + atTheMoney));
  return (atTheMoney / 2) * (1 + RHO * x + Math.sqrt((x + RHO) ** 2 + 1 - RHO ** 2));
}

function market(days: number, strike: number, type: OptionType): number[] {
  const years = days / DAYS_PER_YEAR;
  const forward = SPOT * Math.exp((RATE - DIVIDEND) * years);
  const variance = totalVariance(Math.log(strike / forward), years);
  const price = Math.exp(-RATE * years) * blackPrice(forward, strike, variance, type);
  const halfSpread = 0.1 + 0.1 * Math.sqrt(price * (1 + years));
  const [bid, ask] = [
    Math.max(Math.floor((price - halfSpread) / TICK), 0) * TICK,
    Math.ceil((price + halfSpread) / TICK) * TICK,
  ];
  return (FAULTS[`${days} ${strike} ${type}`]?.(bid, ask) ?? [bid, ask]).map((side) =>
    rounded(Math.round(side * 100) / 100),
  );
}

/** The bundled sample, as a worksheet would hold it. */
export function sampleGrid(): Grid {
  const rows: Cell[][] = [
    ["Synthetic index options: made-up prices, with a few bad quotes", "", "", "", "", ""],
    ["Quote date", DATE, "Spot", SPOT, "", ""],
    ["Expiry", "Call bid", "Call ask", "Strike", "Put bid", "Put ask"],
  ];
  for (const [days, step] of EXPIRIES) {
    const expiry = isoDate((parseDate(DATE, "ymd") ?? NaN) + days);
    const deviation = Math.sqrt(totalVariance(0, days / DAYS_PER_YEAR));
    const [lowest, highest] = [SPOT * Math.exp(-4 * deviation), SPOT * Math.exp(2.2 * deviation)];
    for (let strike = Math.floor(lowest / step) * step; strike < highest + step; strike += step) {
      rows.push([expiry, ...market(days, strike, "call"), strike, ...market(days, strike, "put")]);
    }
  }
  return rows;
}
