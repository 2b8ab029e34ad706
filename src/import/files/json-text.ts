// JSON as services and scripts write it: one value, or one on each line, and with NaN for what is missing.
import { InputError, checkCount } from "../../core/errors";
import { MAX_CELLS, MAX_DEPTH, MAX_NESTED, MAX_ROWS } from "../limits";
import type { Cell } from "../types";

export type Json = Cell | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

const NOT_A_NUMBER = /([:,[]\s*)(?:NaN|-?Infinity)(?=\s*[,}\]])/g;

/** A header such as [QUOTE_DATE] also starts with a bracket. */
function isJson(opening: string): boolean {
  return /^(?:\[\s*)*(?:\{\s*["}]|\[\s*(?:["\]]|-?\d[\d.]*\s*,|$))/.test(opening);
}

/** Lines of comment, a Markdown fence, a guard against running it, or a script's call or assignment. */
const BEFORE_JSON =
  /^(?:(?:\/\/|#|```|\)\]\}').*[\r\n]+|\/\*(?:[^*]|\*(?!\/))*\*\/\s*)*(?:[\w$. ]{1,60}[(=]\s*)?(?=[[{])/;
const AFTER_JSON = /(?:[\s);]|```)*$/;

/** The JSON that a text is or wraps, if any. */
export function jsonIn(text: string): string | undefined {
  const whole = text.trim();
  const start = BEFORE_JSON.exec(whole.slice(0, 2000))?.[0].length;
  if (start === undefined || !isJson(whole.slice(start, start + 2000))) return undefined;
  return whole.slice(start, whole.length - (AFTER_JSON.exec(whole.slice(-20))?.[0].length ?? 0));
}

/** Checks the limits before anything is built. Returns where each outermost value ends. */
function scan(text: string): number[] {
  const ends: number[] = [];
  /** The commas so far in each object or list that is open. */
  const open: number[] = [];
  let [nested, values, isInString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += Number(character === "\\");
    else if (character === "," && open.length > 0) {
      checkCount(++open[open.length - 1] + 1, MAX_ROWS, "rows");
      checkCount(++values, MAX_CELLS, "values");
    } else if (character === "{" || character === "[") {
      checkCount(open.push(0), MAX_DEPTH, "levels of nesting");
      checkCount(++nested, MAX_NESTED, "objects and lists");
    } else if ((character === "}" || character === "]") && open.pop() !== undefined && open.length === 0) {
      ends.push(at + 1);
    }
  }
  return ends;
}

export function parseJson(text: string): Json {
  const ends = scan(text);
  const parts = ends.map((end, k) => text.slice(ends[k - 1], k + 1 < ends.length ? end : undefined));
  const whole = ends.length > 1 ? `[${parts.join()}]` : text;
  try {
    return JSON.parse(/NaN|Infinity/.test(whole) ? whole.replace(NOT_A_NUMBER, "$1null") : whole) as Json;
  } catch (error) {
    const place = ends.length > 1 ? undefined : /position (\d+)/.exec(String(error))?.[1];
    throw new InputError(`The JSON is damaged or cut short${place ? `, at character ${Number(place) + 1}` : ""}.`);
  }
}

export function isScalar(node: Json): node is Cell {
  return typeof node !== "object" || node === null;
}
