// JSON as a table: the records that hold options or prices become rows, wherever they are nested.
// What stands around them is repeated in each row, and keys that are data, such as dates or "calls", become columns.
import { cached, distinct, present, share } from "../../core/collections";
import { InputError, checkCount } from "../../core/errors";
import { isDate } from "../cells/dates";
import { isNumeric } from "../cells/numbers";
import { meaningOfAny } from "../cells/phrases";
import { parseSymbol } from "../cells/symbols";
import { type Field, VALUE_FIELDS } from "../cells/vocabulary";
import { MAX_CELLS, MAX_COLUMNS, MAX_LINE, MAX_QUOTES, MAX_ROWS } from "../limits";
import type { Cell, Grid } from "../types";
import { dayOfKey, headerOfKey, keysAreData, NUMBER_KEY, typeOfKey } from "./json-keys";
import { isScalar, type Json, type JsonObject, parseJson } from "./json-text";

type Fields = Map<string, Cell>;

const SAMPLE = 20;
const LONGEST_NAME = 200;

function isList(node: Json): node is Cell[] {
  return Array.isArray(node) && node.length > 0 && node.every(isScalar);
}

/** "data" says nothing here, though it is a date in Italian. */
function joined(path: string, key: string): string {
  return path === "" || path === "data" ? key : `${path}.${key}`;
}

class Flattener {
  private cells = 0;
  private readonly meaningOf = cached(meaningOfAny);
  private readonly typeOfKey = cached(typeOfKey);

  rowsOf(node: Json, path: string, names?: readonly Cell[]): Fields[] {
    if (isScalar(node)) return [this.put(new Map(), path, node)];
    if (!Array.isArray(node)) return keysAreData(node) ? this.keyedRows(node, path) : this.objectRows(node, path);
    if (node.length > 0 && node.every(isList)) return this.tableRows(node, path, names);
    // A record's names start afresh, but a lone one is no more than part of its parent.
    return this.gather(node, (item) =>
      this.rowsOf(item, isScalar(item) || (node.length === 1 && /underl/i.test(path)) ? path : ""),
    );
  }

  /** Whether rows are options or days without their numeric keys, as those of a filtered data frame are. */
  needNoKeys(rows: readonly Fields[]): boolean {
    const bare = rows.slice(0, SAMPLE).map((row) => new Map([...row].filter(([name]) => name !== NUMBER_KEY)));
    const date = [...(bare[0]?.keys() ?? [])].find((name) => this.meaningOf(name)?.field === "date") ?? "";
    const areDays = bare.length > 2 && distinct(bare.map((row) => row.get(date))).length === bare.length;
    return this.holdsOptions(bare) || (areDays && !this.has(bare, "type", "expiry"));
  }

  /** The rows of all the items. The first shows whether so many would be past a limit. */
  private gather<Item>(items: readonly Item[], rowsOf: (item: Item) => Fields[]): Fields[] {
    checkCount(items.length, MAX_ROWS, "rows");
    const rows = items.flatMap((item, index) => {
      const own = rowsOf(item);
      if (index === 0 && items.length > MAX_QUOTES && this.holdsOptions(own))
        checkCount(items.length, MAX_QUOTES, "quotes");
      return own;
    });
    checkCount(rows.length, MAX_ROWS, "rows");
    return rows;
  }

  private put(row: Fields, name: string, value: Cell): Fields {
    checkCount(++this.cells, MAX_CELLS, "cells");
    if (typeof value === "string") checkCount(value.length, MAX_LINE, "characters in a value");
    return row.set(name, value);
  }

  private has(rows: readonly Fields[], ...fields: Field[]): boolean {
    const names = rows.slice(0, SAMPLE).flatMap((row) => [...row.keys()]);
    return names.some((name) => fields.some((field) => this.meaningOf(name)?.field === field));
  }

  private holdsOptions(rows: readonly Fields[]): boolean {
    return this.has(rows, "strike") || [...(rows[0]?.values() ?? [])].some(parseSymbol);
  }

  /** Lists of values, under the names in a list beside them or else in the first of them. */
  private tableRows(lists: readonly Cell[][], path: string, beside?: readonly Cell[]): Fields[] {
    const isHeaded = !beside && lists[0].every((cell) => typeof cell === "string" && !isNumeric(cell));
    const names = isHeaded ? lists[0] : beside;
    const header = cached((k: number) => String(names?.[k] ?? `${path} #${k + 1}`.trim()));
    return this.gather(lists.slice(isHeaded ? 1 : 0), (list) => [
      list.reduce((row: Fields, cell, k) => this.put(row, header(k), cell), new Map()),
    ]);
  }

  private keyedRows(node: JsonObject, path: string): Fields[] {
    const keys = Object.keys(node);
    const isIndex = keys[0] === "0" || keys.every((key, k) => key === `${k + 1}`);
    return this.gather(keys, (key) => {
      const rows = this.rowsOf(node[key], isScalar(node[key]) ? path : "");
      if (isIndex || rows.length === 0) return rows;
      const expiries = [...rows[0]].map(([name, cell]) =>
        this.meaningOf(name)?.field === "expiry" ? cell : parseSymbol(cell)?.expiry,
      );
      const contents = {
        hasStrike: this.has(rows, "strike"),
        areOptions: this.holdsOptions(rows),
        expiry: present(expiries)[0],
      };
      const name = headerOfKey(key, contents, rows.length === 1);
      return name ? rows.map((row) => (row.has(name) ? row : this.put(row, name, dayOfKey(key)))) : rows;
    });
  }

  private objectRows(node: JsonObject, path: string): Fields[] {
    const shared: Fields = new Map();
    const tables: Fields[][] = [];
    const sides: Fields[][] = [];
    for (const [key, child] of Object.entries(node)) {
      const name = joined(path, key).slice(-LONGEST_NAME);
      // A number beside its display, as in { raw: 1250.5, fmt: "1,250.50" }.
      const value = isScalar(child) || Array.isArray(child) || !("raw" in child) ? child : child.raw;
      if (isScalar(value)) {
        this.put(shared, name, value);
        continue;
      }
      const type = isList(value) ? undefined : this.typeOfKey(key);
      const rows = this.rowsOf(value, type ? "" : name, this.namesBeside(node, value));
      if (type && rows.every((row) => row.size === 0)) continue;
      if (type) sides.push(rows.map((row) => (this.has([row], "type") ? row : this.put(row, "type", type))));
      else if (rows.length > 1 || (Array.isArray(value) && this.holdsOptions(rows))) tables.push(rows);
      else for (const [inner, cell] of rows[0] ?? []) shared.set(shared.has(inner) ? joined(name, inner) : inner, cell);
    }
    checkCount(tables.length + sides.length, MAX_COLUMNS, "lists in one object");
    // Calls and puts may share one list of strikes.
    const withStrikes = (side: Fields[]): Fields[] =>
      this.holdsOptions(side)
        ? side
        : this.mainTable([side, ...tables.filter((rows) => rows.length === side.length && rows[0].size === 1)]);
    if (sides.length > 0) tables.push(sides.flatMap(withStrikes));
    return tables.length === 0 ? [shared] : this.inherit(this.mainTable(tables), shared);
  }

  /** The names for lists of values: a list of as many texts, or of objects with a name, in the same object. */
  private namesBeside(parent: JsonObject, lists: Json): Cell[] | undefined {
    if (!Array.isArray(lists) || !isList(lists[0] ?? null)) return undefined;
    const width = (lists[0] as Cell[]).length;
    const nameOf = (item: Json): Json => (isScalar(item) || Array.isArray(item) ? item : (item.name ?? null));
    return Object.values(parent)
      .slice(0, MAX_COLUMNS)
      .flatMap((child) => (Array.isArray(child) && child.length === width ? [child.map(nameOf)] : []))
      .find((names): names is string[] => names.every((name) => typeof name === "string" && !isDate(name)));
  }

  /** The likeliest of an object's tables, with those that continue it downwards or sideways. */
  private mainTable(tables: readonly Fields[][]): Fields[] {
    const isPrice = ([name, cell]: [string, Cell]): boolean =>
      isNumeric(cell) && VALUE_FIELDS.some((field) => this.meaningOf(name)?.field === field);
    const weight = (rows: Fields[]): number =>
      rows.length +
      (rows.slice(0, SAMPLE).some((row) => [...row].some(isPrice)) ? MAX_ROWS * (this.holdsOptions(rows) ? 2 : 1) : 0);
    const [[, main], ...others] = tables.map((rows) => [weight(rows), rows] as const).sort(([a], [b]) => b - a);
    const names = new Set(main[0]?.keys());
    const below = others.filter(
      ([, rows]) => rows.length > 0 && share([...rows[0].keys()], (name) => names.has(name)) > 0.8,
    );
    const takesColumns = names.size <= 2 || !this.holdsOptions(main);
    for (const table of others) {
      const [, rows] = table;
      if (below.includes(table) || rows.length !== main.length || !takesColumns) continue;
      rows.forEach((row, k) => row.forEach((cell, name) => main[k].has(name) || main[k].set(name, cell)));
    }
    return main.concat(...below.map(([, rows]) => rows));
  }

  /** A price that stands above the prices of many options is their underlying's, and so is a symbol. */
  private inherit(rows: Fields[], shared: Fields): Fields[] {
    checkCount(shared.size, MAX_COLUMNS, "names of fields");
    checkCount(rows.length * shared.size, MAX_CELLS, "cells");
    const isAbove = this.has(rows, ...VALUE_FIELDS) && (this.holdsOptions(rows) || rows.length > 2);
    for (const [name, cell] of shared) {
      const field = this.meaningOf(name)?.field;
      const isTheirs = isAbove && field !== undefined && (VALUE_FIELDS.includes(field) || /symbol|ticker/i.test(name));
      const own = isTheirs && !/underl/i.test(name) ? `underlying ${name}` : name;
      for (const row of rows) if (!row.has(own)) this.put(row, own, cell);
    }
    return rows;
  }
}

/** The header is row 1, and each record has a row. */
export function readJson(text: string): Grid {
  const flattener = new Flattener();
  const rows = flattener.rowsOf(parseJson(text), "");
  const names = new Set<string>();
  for (const row of rows) for (const name of row.keys()) names.add(name);
  if (names.has(NUMBER_KEY) && flattener.needNoKeys(rows)) names.delete(NUMBER_KEY);
  if (names.size === 0) throw new InputError("The JSON holds no records of options or of prices.");
  checkCount(names.size, MAX_COLUMNS, "names of fields");
  checkCount(rows.length, MAX_ROWS, "rows");
  checkCount(names.size * rows.length, MAX_CELLS, "cells");
  const header = [...names];
  return [
    header.map((name) => (name === NUMBER_KEY ? "strike" : name)),
    ...rows.map((row) => header.map((name) => row.get(name) ?? null)),
  ];
}
