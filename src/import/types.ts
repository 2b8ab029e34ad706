// From cells to quotes. Every value here is plain data, so it can cross to a worker or be saved as JSON.
import type { QuoteSet } from "../calibration/quotes";
import type { Remark } from "../core/remark";
import { OPEN_DAYS } from "../time/calendar";

/** A number may be a date serial. "" and null are both empty. */
export type Cell = string | number | boolean | null;
export type Grid = readonly (readonly Cell[])[];

export interface Sheet {
  readonly name: string;
  readonly grid: Grid;
  /** It is then read only if it is asked for by name. */
  readonly isHidden?: boolean;
}

/** How a text file is decoded and split. What is left out is inferred. */
export interface TextOptions {
  /** A label that TextDecoder knows, such as "utf-8" or "windows-1251". */
  readonly encoding?: string;
  /** One character. A space stands for columns that are lined up with spaces. */
  readonly separator?: string;
}

/** A file or pasted text as cells, with how it was decoded. Text gives one sheet, whose name is "". */
export interface Source extends TextOptions {
  readonly sheets: readonly Sheet[];
}

/** What a column can hold, with its name for a user. */
export const COLUMN_ROLES = {
  ignore: "Not used",
  strike: "Strike",
  moneyness: "Moneyness",
  expiry: "Expiry",
  term: "Time to expiry",
  type: "Call or put",
  symbol: "Option symbol",
  bid: "Bid",
  ask: "Ask",
  price: "Price",
  vol: "Implied volatility",
  callSymbol: "Call symbol",
  callBid: "Call bid",
  callAsk: "Call ask",
  callPrice: "Call price",
  callVol: "Call volatility",
  putSymbol: "Put symbol",
  putBid: "Put bid",
  putAsk: "Put ask",
  putPrice: "Put price",
  putVol: "Put volatility",
  date: "Quote date",
  underlying: "Underlying's name",
  spot: "Spot",
  forward: "Forward",
  discount: "Discount factor",
  rate: "Interest rate",
  dividend: "Dividend yield",
  exercise: "Exercise style",
} as const;
export type ColumnRole = keyof typeof COLUMN_ROLES;

/** The settings of ReadOptions that take one of a few words. */
export const READ_CHOICES = {
  type: ["call", "put", "out-of-the-money"],
  layout: ["table", "grid"],
  gridRows: ["strikes", "expiries"],
  gridValues: ["vols", "prices"],
  dateOrder: ["dmy", "mdy", "ymd"],
  dateSystem: ["1900", "1904"],
  decimalMark: ["point", "comma"],
  expiryUnit: ["date", "days", "business-days", "weeks", "months", "years"],
  strikeUnit: ["price", "thousandths", "ratio", "percent"],
  priceUnit: ["money", "underlying", "percent", "vol"],
  volUnit: ["decimal", "percent"],
  rateUnit: ["decimal", "percent"],
  exercise: ["european", "american"],
  openDays: OPEN_DAYS,
} as const;
export type ChoiceSetting = keyof typeof READ_CHOICES;
export type Chosen<Name extends ChoiceSetting> = (typeof READ_CHOICES)[Name][number];

/** What the user supplies or corrects. Each wins over the file, except `type` and `expiry`, which fill gaps. */
export type ReadOptions = { readonly [Name in ChoiceSetting]?: Chosen<Name> } & {
  /** The quote date, as 2025-08-14 or 2025-08-14 15:45. Of several dates or times in a file, it picks one. */
  readonly date?: string;
  /** The exchange's, as Europe/Berlin, for stamps that are in another zone. */
  readonly timeZone?: string;
  /** The time that a bare date stands for, as 17:30. */
  readonly close?: string;
  /** Other closed days, as 2025-12-26,2026-01-02. */
  readonly holidays?: string;
  /** The variance of a weekend day or holiday, over that of an open day. */
  readonly closedDay?: number;
  /** For quotes that have none: a date as 2025-08-21, or a term as 30d, 6m or 0.5y. */
  readonly expiry?: string;
  /** For expiries that name only a month: "third-friday" (the default), "15", "last" or "last-friday-month-before". */
  readonly expiryDay?: string;
  readonly spot?: number;
  /** Continuously compounded, as decimals. */
  readonly rate?: number;
  readonly dividend?: number;
  /** The one to read, or the name of a chain that has none. "each" reads every one by itself, and "*" all as one. */
  readonly underlying?: string;
  /** Of several exchanges that quote each option, the one to read. By default, their composite. */
  readonly exchange?: string;
  /** Of two codes for the type, such as 0 and 1, the one for a call. */
  readonly callCode?: string;
  /** For prices that are per contract, the units in one. */
  readonly multiplier?: number;
  /** The one sheet to read. By default, all that share the header of the first with quotes. */
  readonly sheet?: string;
  /** Counted from 1. It is 0 where there is no header. */
  readonly headerRow?: number;
  /** By the `index` of a Column. Other columns keep their inferred role, unless it is given away here. */
  readonly columns?: Readonly<Record<number, ColumnRole>>;
};
export type Setting = keyof ReadOptions;

/** Something missing or ambiguous. Read again with `setting` in the options to answer it. */
export interface Question {
  readonly setting: Setting;
  /** Plain sentences, which end with the question. */
  readonly text: string;
  /** The values to pick from, where there are few. */
  readonly choices?: readonly string[];
  /** The text names columns that were not read, and giving one a role may answer it too. */
  readonly namesColumns?: boolean;
}

/** Something that the reader decided. `setting` overrides it. */
export interface Inference {
  readonly setting: Setting;
  /** As the setting would take it. */
  readonly value: string | number;
  /** The decision and its evidence, in a sentence. */
  readonly text: string;
}

export interface Column {
  /** Counted from 0. */
  readonly index: number;
  readonly header: string;
  readonly role: ColumnRole;
  /** Its first value, as text. */
  readonly sample: string;
}

export interface SkippedRow {
  /** Counted from 1. */
  readonly row: number;
  readonly reason: string;
}

/** All that was understood. While there are `questions`, `sets` is empty and the rest is filled as far as known. */
export interface Reading {
  /** One for each quote date, oldest first. With the underlying "each", those of one underlying follow another's. */
  readonly sets: readonly QuoteSet[];
  readonly questions: readonly Question[];
  readonly inferences: readonly Inference[];
  /** Every column of the table, used or not. Empty for a grid of volatilities. */
  readonly columns: readonly Column[];
  /** Rows that look like quotes but could not be read, in whole or in part. */
  readonly skipped: readonly SkippedRow[];
  /** What the user should check, in plain sentences. Pass them on with any fit. */
  readonly warnings: readonly Remark[];
}
