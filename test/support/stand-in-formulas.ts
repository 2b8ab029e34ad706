// The part of Excel's formula language that the pane writes, for the stand-in workbook.
import type { Area } from "../../src/taskpane/workbook/plan";

export interface CellError {
  readonly error: string;
  readonly message?: string;
}
export type Content = number | string | boolean | null | CellError;
export type Matrix = Content[][];

export type Expression =
  | { kind: "constant"; value: Content }
  | { kind: "omitted" }
  | { kind: "name"; name: string }
  | { kind: "cells"; area: Area; isSpill: boolean }
  | { kind: "call"; name: string; args: Expression[] };

export const isError = (value: unknown): value is CellError => typeof value === "object" && value !== null;

export function parseArea(address: string): Area {
  const corners = address.replaceAll("$", "").split(":");
  const [first, last] = [corners[0], corners.at(-1)!].map((corner) => /^([A-Z]*)(\d*)$/.exec(corner)!);
  const columnAt = (letters: string) => [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
  const [row, column] = [Number(first[2] || 1) - 1, (columnAt(first[1]) || 1) - 1];
  return { row, column, rows: Number(last[2] || 2 ** 20) - row, columns: (columnAt(last[1]) || 2 ** 14) - column };
}

const TOKEN =
  /"(?:[^"]|"")*"|[\d.]+(?:E[+-]?\d+)?|[A-Z][\w.]*\(|\$?[A-Z]{1,3}\$?\d+\b(?::\$?[A-Z]+\$?\d+|#)?|\w+|<>|[<>]=|\S/gi;
const PRECEDENCE = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

/** `names` has the addresses of the names on the formula's own sheet. */
export function parseFormula(formula: string, names: ReadonlyMap<string, string> = new Map()): Expression {
  const tokens = [...formula.slice(1).match(TOKEN)!].map((token) => names.get(token) ?? token);
  const constant = (value: Content): Expression => ({ kind: "constant", value });
  const expect = (token?: string) => {
    if (tokens.shift() !== token) throw new Error(`The stand-in cannot read ${formula}`);
  };

  function operand(): Expression {
    const token = tokens.shift() ?? "";
    if (token === "-") return { kind: "call", name: "-", args: [constant(0), operand()] };
    if (token.startsWith('"')) return constant(token.slice(1, -1).replaceAll('""', '"'));
    if (/^[\d.]/.test(token)) return constant(Number(token));
    if (/^(TRUE|FALSE)$/.test(token)) return constant(token === "TRUE");
    if (/^\$?[A-Z]{1,3}\$?\d+(:.*|#)?$/.test(token)) {
      return { kind: "cells", area: parseArea(token.replace("#", "")), isSpill: token.endsWith("#") };
    }
    if (/^\w+$/.test(token)) return { kind: "name", name: token };
    if (!token.endsWith("(")) throw new Error(`The stand-in cannot read ${token} in ${formula}`);
    const args: Expression[] = [];
    while (tokens[0] !== ")") {
      if (args.length > 0) expect(",");
      args.push(tokens[0] === "," || tokens[0] === ")" ? { kind: "omitted" } : binary(0));
    }
    expect(")");
    return token === "(" ? args[0] : { kind: "call", name: token.slice(0, -1), args };
  }

  function binary(level: number): Expression {
    if (level === PRECEDENCE.length) return operand();
    let left = binary(level + 1);
    while (PRECEDENCE[level].includes(tokens[0])) {
      left = { kind: "call", name: tokens.shift()!, args: [left, binary(level + 1)] };
    }
    return left;
  }

  const expression = binary(0);
  expect(undefined);
  return expression;
}

type Native = (...args: Matrix[]) => Matrix;

const eachCell =
  (apply: (...values: Content[]) => Content): Native =>
  (...args) =>
    Array.from({ length: Math.max(1, ...args.map((arg) => arg.length)) }, (_, row) =>
      Array.from({ length: Math.max(1, ...args.map((arg) => arg[0].length)) }, (_, column) => {
        const values = args.map((arg) => arg[arg.length === 1 ? 0 : row]?.[arg[0].length === 1 ? 0 : column]);
        return values.includes(undefined as never) ? { error: "#N/A" } : apply(...values);
      }),
    );

const arithmetic = (apply: (...values: number[]) => number | boolean) =>
  eachCell((...values) => {
    const problem = values.find(isError) ?? (values.some((value) => typeof value === "string") && { error: "#VALUE!" });
    if (problem) return problem;
    const result = apply(...values.map(Number));
    return typeof result === "boolean" || Number.isFinite(result) ? result : { error: "#NUM!" };
  });

const numbersIn = (values: Content[]) => values.filter((value) => typeof value === "number");
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const total =
  (apply: (values: number[]) => number): Native =>
  (...args) => [[args.flat(2).find(isError) ?? apply(numbersIn(args.flat(2)))]];

export const NATIVE_FUNCTIONS: Record<string, Native> = {
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => a / b),
  "^": arithmetic((a, b) => a ** b),
  "<": arithmetic((a, b) => a < b),
  ">": arithmetic((a, b) => a > b),
  "<=": arithmetic((a, b) => a <= b),
  ">=": arithmetic((a, b) => a >= b),
  "=": eachCell((a, b) => [a, b].find(isError) ?? a === b),
  "<>": eachCell((a, b) => [a, b].find(isError) ?? a !== b),
  "&": eachCell((a, b) => [a, b].find(isError) ?? `${a ?? ""}${b ?? ""}`),
  ABS: arithmetic(Math.abs),
  EXP: arithmetic(Math.exp),
  SQRT: arithmetic(Math.sqrt),
  IF: eachCell((test, yes, no) => (isError(test) ? test : test ? yes : no)),
  NA: () => [[{ error: "#N/A" }]],
  ISNA: eachCell((value) => isError(value) && value.error === "#N/A"),
  LOOKUP: (wanted, keys, results) =>
    eachCell((value) => results.flat()[keys.flat().findLastIndex((key) => key! <= value!)] ?? { error: "#N/A" })(
      wanted,
    ),
  // Only with a row of 0, which is the whole column.
  INDEX: (values, _, [[column]]) => values.map((row) => [row[Number(column) - 1]]),
  COUNT: (...args) => [[numbersIn(args.flat(2)).length]],
  SUM: total(sum),
  AVERAGE: total((values) => sum(values) / values.length),
  STDEV: total((values) => {
    const squares = sum(values.map((value) => value ** 2)) - sum(values) ** 2 / values.length;
    return Math.sqrt(squares / (values.length - 1));
  }),
  MMULT: (left, right) =>
    left.map((row) => right[0].map((_, column) => sum(row.map((value, k) => +value! * +right[k][column]!)))),
  SUMSQ: total((values) => sum(values.map((value) => value ** 2))),
};
