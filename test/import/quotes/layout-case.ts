import type { Grid, ReadOptions } from "../../../src/import";
import { DATE, EXPIRIES, type Made, PAIRS, QUOTES, spell } from "./synthetic";

type Pair = (typeof PAIRS)[number];
export const each = (write: (quote: Made) => string) => QUOTES.map(write);
export const sides = (write: (pair: Pair) => string, pairs = PAIRS) => pairs.map(write);
export const blocks = (write: (expiry: string, pairs: Pair[], days: number) => (string | string[])[]) =>
  EXPIRIES.flatMap(({ expiry, days }) =>
    write(
      expiry,
      PAIRS.filter((pair) => pair.expiry === expiry),
      days,
    ).flat(),
  );
export const us = (iso: string) => spell(iso, "mm/dd/yyyy");
export const comma = (value: number) => String(value).replace(".", ",");
export const grouped = (value: number) => `"${value.toLocaleString("en-US", { minimumFractionDigits: 2 })}"`;
export const DATED = { date: DATE };

export interface Case {
  input: string | Grid;
  options?: ReadOptions;
  spot?: number;
  quotes?: Made[];
  /** From the stamp to the close of its day. */
  hoursLeft?: number;
}
