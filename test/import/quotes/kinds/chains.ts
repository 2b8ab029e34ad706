// Synthetic chains of any size and level, and ways to write them as tables.
import { blackPrice } from "../../../../src/engines/black";
import { DATE, lines, read } from "../synthetic";

export const dateAfter = (days: number) => new Date(Date.parse(DATE) + days * 86_400_000).toISOString().slice(0, 10);
export const round = (value: number, digits = 2) => Number(value.toFixed(digits));

export function chain({ spot = 250, days = [45, 108, 199], carry = 0.03, step = 0.04, vol = 0.3, digits = 2 } = {}) {
  return days.flatMap((term) =>
    [-3, -2, -1, 0, 1, 2, 3].flatMap((k) =>
      (["call", "put"] as const).map((type) => {
        const [strike, years] = [round(spot * (1 + step * k)), term / 365];
        const [forward, own] = [spot * Math.exp(carry * years), round(vol - 0.3 * step * k, 4)];
        const mid = round(Math.exp(-0.04 * years) * blackPrice(forward, strike, own ** 2 * years, type), digits);
        const [bid, ask] = [-1, 1].map((sign) => round(mid + (sign * spot) / 5000, digits));
        return { days: term, expiry: dateAfter(term), strike, type, forward: round(forward), vol: own, mid, bid, ask };
      }),
    ),
  );
}

export type Option = ReturnType<typeof chain>[number];
export const CHAIN = chain();
export const CALLS = CHAIN.filter(({ type }) => type === "call");
export const OUT_OF_THE_MONEY = CHAIN.filter(({ type, strike }) => (type === "call") === strike >= 250);

export const table = (header: string, write: (option: Option, k: number) => unknown[], options = CHAIN) =>
  lines(
    header,
    options.map((option, k) => write(option, k).join(header.includes(";") ? ";" : ",")),
  );

/** The fields of each quote, for comparison with `expected`. */
export function quotesOf({ sets, questions }: ReturnType<typeof read>, ...fields: string[]) {
  expect(questions).toEqual([]);
  const quotes = sets.flatMap((set) => set.quotes);
  return quotes.map((q) => [Math.round(365 * q.years), q.strike, q.type, ...fields.map((f) => q[f])].join()).sort();
}

export const expected = (options: readonly Option[], ...fields: (keyof Option)[]) =>
  options.map((q) => [q.days, q.strike, q.type, ...fields.map((field) => q[field])].join()).sort();

export function expectMarkets(reading: ReturnType<typeof read>, options = CHAIN) {
  expect(quotesOf(reading, "bid", "ask")).toEqual(expected(options, "bid", "ask"));
  return reading;
}

export function expectPrices(reading: ReturnType<typeof read>, options = CHAIN) {
  expect(quotesOf(reading, "price")).toEqual(expected(options, "mid"));
  return reading;
}
