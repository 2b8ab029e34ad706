// Reads a block that `fitBlock` wrote, or a fit typed by hand as names and values. See format.ts.
import { SURFACE } from "../../calibration/types";
import { InputError } from "../../core/errors";
import { isoDate } from "../cells/dates";
import { parseNumber } from "../cells/numbers";
import { isBlank, textOf } from "../cells/text";
import type { Curves } from "../../market/curves";
import { checkCount } from "../limits";
import type { Grid } from "../types";
import { DIVIDEND, RATE, SPOT } from "../../models/market-parameters";
import { unambiguousDay } from "./calendar";
import { FIT_FAMILIES } from "../../market/family";
import { FIGURES, type PricingFit } from "../../market/fit";
import { isEmpty } from "../cells/rows";
import * as format from "./format";
import { keyOf, Line } from "./line";
import { NamedRows } from "./named-rows";
import { parameterNames, readParameters } from "./read-parameters";
import { readCashDividends, readCurvePoints, readSurface, type Section } from "./read-tables";

const MAX_ROWS = 20_000;
const TABLES = [format.CURVES, format.CASH_DIVIDENDS, format.SURFACE_TABLE];
const [SMOOTHNESS, OPTIONS_ON] = ["smoothness", "options on"];
const HEADING = /^(?:name|parameters?|settings?|inputs?)\|values?$/;

/** The rows that say something, without the title and the end. `end` is there where the block is a written one. */
function linesOf(cells: Grid): { lines: Line[]; end?: Line } {
  const lines: Line[] = [];
  cells.forEach((row, index) => {
    if (!row.every(isEmpty)) checkCount(lines.push(new Line(index + 1, row)), MAX_ROWS, "rows in the fit");
  });
  const [first] = lines;
  if (!first) throw new InputError("fit is empty. Give the block of FIT.CALIBRATE, as in H1#, or names and values.");
  const end = lines.find((line) => line.is(format.END));
  if (!first.is(format.TITLE)) {
    if (end) throw first.error(`the block must start with "${format.TITLE}", not ${first.label}. Refer to all of it.`);
    return { lines: HEADING.test(`${first.key}|${keyOf(first.cells[1])}`) ? lines.slice(1) : lines };
  }
  if (cells.length === 1) throw first.error("this is only the top of the block. Refer to all of it, as in H1#.");
  const version = first.count("the version", 1);
  if (version > format.VERSION) throw first.error(`it is of version ${version}, which needs a newer fracxl.`);
  const last = lines[lines.length - 1];
  if (!end)
    throw last.error(`the block is cut short here, before its row "${format.END}". Refer to all of it, as in H1#.`);
  if (end !== last) throw lines[lines.indexOf(end) + 1].error(`it comes after the block's "${format.END}".`);
  return { lines: lines.slice(1, -1), end };
}

/** A table runs from its title to the next title or warning. */
function partsOf(lines: readonly Line[]): { named: Line[]; sections: Map<string, Section>; warnings: string[] } {
  const [named, warnings]: [Line[], string[]] = [[], []];
  const sections = new Map<string, Line[]>();
  let open = named;
  for (const line of lines) {
    const title = TABLES.find((name) => line.is(name));
    if (title) {
      named.push(line);
      sections.set(title, (open = [line]));
    } else if (line.is(format.WARNING)) {
      warnings.push(textOf(line.cells[1]));
      open = named;
    } else open.push(line);
  }
  return { named, sections, warnings };
}

function isNone({ cells }: Line): boolean {
  return keyOf(cells[1]) === format.NONE;
}

function dateOf(line: Line | undefined): string | null {
  if (!line || isNone(line)) return null;
  const day = line.read(() => unambiguousDay("date", line.cells[1]));
  if (day === null) throw line.error(`date is ${line.shown()}; it must be a date, as 2025-01-15, or none.`);
  return isoDate(day);
}

function figuresOf(rows: NamedRows): PricingFit["figures"] {
  const entries = FIGURES.flatMap((name) => {
    const line = rows.find(name);
    if (!line || isNone(line) || isBlank(line.cells[1])) return [];
    const text = textOf(line.cells[1]);
    const truth = /^(?:true|false)$/i.test(text) ? text.toLowerCase() === "true" : null;
    return [[name, parseNumber(line.cells[1], "point") ?? truth ?? text]];
  });
  return Object.fromEntries(entries);
}

function flatPoints(rows: NamedRows): Curves["points"] {
  const line = rows.find("dividend");
  const dividend = line && !isEmpty(line.cells[1]) ? line.number(DIVIDEND) : 0;
  return [{ years: 1, rate: rows.require("rate").number(RATE), dividend }];
}

/** Throws InputError, naming the row, where the cells make no sense as a fit. */
export function readFit(cells: Grid): PricingFit {
  const { lines, end } = linesOf(cells);
  if (lines.length > 0 && lines.every((line) => line.cells.length < 2)) {
    throw lines[0].error("a fit has names in its first column and values beside them. Refer to all of it, as in H1#.");
  }
  const { named, sections, warnings } = partsOf(lines);
  const rows = new NamedRows(named, end);
  const isWritten = end !== undefined;
  const stated = (name: string): Line | undefined => (isWritten ? rows.require(name) : rows.find(name));
  const tableOf = (title: string): Section => sections.get(title) ?? [rows.require(title)];

  const market = ["underlying", "date", "exercise", OPTIONS_ON, format.CURVES, format.CASH_DIVIDENDS];
  const remarks = [...market, ...FIGURES, "warnings"];
  if (!rows.find("model")) {
    const parameters = [...FIT_FAMILIES.values()].flatMap(parameterNames);
    rows.refuseUnknown(
      "a fit",
      ["model"],
      [...remarks, ...parameters, ...TABLES, "spot", "rate", "dividend", SMOOTHNESS],
    );
  }
  const model = rows.require("model").word("model", [SURFACE, ...FIT_FAMILIES.keys()]);
  const family = FIT_FAMILIES.get(model);
  if (!family && !isWritten) throw rows.require("model").error("a surface cannot be typed. FIT.CALIBRATE makes one.");
  const hasCurves = isWritten || sections.has(format.CURVES);
  rows.refuseUnknown(
    `a fit of ${model}`,
    [
      ...["model", "spot", ...(isWritten ? market : []), ...(hasCurves ? [] : ["rate", "dividend"])],
      ...(family ? parameterNames(family) : [format.SURFACE_TABLE]),
    ],
    [...remarks, ...(family ? [] : [SMOOTHNESS])],
  );

  const spot = rows.require("spot").number(SPOT);
  const date = dateOf(stated("date"));
  const onFutures = stated(OPTIONS_ON)?.word(OPTIONS_ON, [format.ON_SPOT, format.ON_FUTURES]) === format.ON_FUTURES;
  const { points, statedYears } = hasCurves
    ? readCurvePoints(tableOf(format.CURVES), date, onFutures)
    : { points: flatPoints(rows), statedYears: {} };
  const calendar = { date, statedYears };
  const curves: Curves = { spot, points, cashDividends: [], ...(onFutures && { onFutures }) };
  const hasDividends = stated(format.CASH_DIVIDENDS) !== undefined;
  const cashDividends = hasDividends ? readCashDividends(tableOf(format.CASH_DIVIDENDS), date, curves) : [];
  const [underlying, smoothness] = [rows.find("underlying"), rows.find(SMOOTHNESS)];
  return {
    model,
    parameters: family
      ? readParameters(rows, family, spot, isWritten)
      : { ...(smoothness && { smoothness: smoothness.number({ name: SMOOTHNESS }) }) },
    surface: family ? null : readSurface(tableOf(format.SURFACE_TABLE), calendar),
    underlying: !underlying || isNone(underlying) || isEmpty(underlying.cells[1]) ? null : textOf(underlying.cells[1]),
    ...calendar,
    spot,
    exercise: stated("exercise")?.word("exercise", ["european", "american"]) ?? "european",
    curves: { ...curves, cashDividends },
    figures: figuresOf(rows),
    warnings,
  };
}
