// Reads a block that `fitBlock` wrote, or a fit typed by hand as names and values. See format.ts.
import { futureOf, listingOf } from "../../instruments/conventions";
import { NONE, keyOf } from "../labels";
import { checkMover } from "../../market/dynamics";
import { DEFAULT_FACTS } from "../../market/facts";
import { WEEKDAYS } from "../../time/calendar";
import type { DateTime } from "../../time/date-time";
import { parseDateTime } from "../cells/times";
import { CALENDAR_FACTS, type Fact, MARKET_FACTS } from "../facts";
import { MARKS, SURFACE, FIGURES, type Fit } from "../../market/fit";
import { parseNumber } from "../cells/numbers";
import { isBlank, textOf } from "../cells/text";
import type { Curves } from "../../market/curves";
import { DIVIDEND, RATE, SPOT } from "../../models/market-parameters";
import { FIT_FAMILIES } from "../../market/family";
import { isEmpty } from "../cells/rows";
import * as format from "./format";
import type { Line } from "./line";
import { NamedRows } from "./named-rows";
import { parameterNames, readParameters } from "./read-parameters";
import { readCashDividends, readCurvePoints, readSurface, type Section } from "./read-tables";

const TABLES = [format.CURVES, format.CASH_DIVIDENDS, format.SURFACE_TABLE];
const [SMOOTHNESS, OPTIONS_ON] = ["smoothness", "options on"];
const FACT_NAMES = [...MARKET_FACTS, ...CALENDAR_FACTS].map(({ name }) => name);
const MOVER_ROWS = [...FIT_FAMILIES.values()].flatMap((family) =>
  parameterNames(family).map((name) => `${family.name} ${name}`),
);
/** With no model, that of the underlying itself. */
const VOL = FIT_FAMILIES.get("BS")!.model.parameters[0];
const HEADING = /^(?:name|parameters?|settings?|inputs?)\|values?$/;

/** The rows without the title and the end. `end` is there where the block is a written one. */
function bodyOf(lines: readonly Line[]): { lines: readonly Line[]; end?: Line; version?: number } {
  const [first] = lines;
  const end = lines.find((line) => line.is(format.END));
  if (!first.is(format.TITLE)) {
    if (end) throw first.error(`the block must start with "${format.TITLE}", not ${first.label}. Refer to all of it.`);
    return { lines: HEADING.test(`${first.key}|${keyOf(first.cells[1])}`) ? lines.slice(1) : lines };
  }
  if (lines.length === 1) throw first.error("this is only the top of the block. Refer to all of it, as in H1#.");
  const version = first.count("the version", 1);
  if (version > format.VERSION) throw first.error(`it is of version ${version}, which needs a newer fracxl.`);
  const last = lines[lines.length - 1];
  if (!end)
    throw last.error(`the block is cut short here, before its row "${format.END}". Refer to all of it, as in H1#.`);
  if (end !== last) throw lines[lines.indexOf(end) + 1].error(`it comes after the block's "${format.END}".`);
  return { lines: lines.slice(1, -1), end, version };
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
  return keyOf(cells[1]) === NONE;
}

function dateOf(line: Line | undefined): DateTime | null {
  if (!line || isNone(line)) return null;
  const date = line.read(() => parseDateTime("date", line.cells[1]));
  if (date === null) throw line.error(`date is ${line.shown()}; it must be a date, as 2025-01-15, or none.`);
  return date;
}

function factsOf<Values>(
  facts: readonly Fact<Values>[],
  defaults: Values,
  find: (name: string) => Line | undefined,
): Values {
  return facts.reduce((values, { name, read }) => {
    const line = find(name);
    return line ? { ...values, ...line.read(() => read(line.cells.slice(1))) } : values;
  }, defaults);
}

/** The model that moves a surface has its parameters in the block. A model moves itself. */
function moverOf(rows: NamedRows, model: string, dynamics: string, spot: number): Pick<Fit, "dynamics" | "mover"> {
  if (dynamics === "strike" || (dynamics === "moneyness" && model !== MARKS)) return { dynamics };
  const line = rows.require("dynamics");
  if (model === MARKS) throw line.error("dynamics needs a smile, and marks alone give none. Make it strike.");
  const family = FIT_FAMILIES.get(dynamics);
  if (model === SURFACE ? !family : family && dynamics !== model) {
    const offer = model === SURFACE ? "the name of a model, such as FCEV" : "model";
    throw line.error(`dynamics is ${dynamics}; on a fit of ${model} it must be strike, moneyness or ${offer}.`);
  }
  line.read(() => checkMover(family?.name ?? model));
  if (model !== SURFACE || !family) return { dynamics: "model" };
  const own = rows.under(dynamics);
  if (!parameterNames(family).some((name) => own.find(name))) {
    throw line.error(`dynamics is ${dynamics}, which this block has not fitted. Calibrate again with that setting.`);
  }
  return { dynamics, mover: { model: dynamics, parameters: readParameters(own, family, spot, true) } };
}

function figuresOf(rows: NamedRows): Fit["figures"] {
  const entries = FIGURES.flatMap((name) => {
    const line = rows.find(name);
    if (!line || isNone(line) || isBlank(line.cells[1])) return [];
    const text = textOf(line.cells[1]);
    const truth = /^(?:true|false)$/i.test(text) ? text.toLowerCase() === "true" : null;
    return [[name, parseNumber(line.cells[1], "point") ?? truth ?? text]];
  });
  return Object.fromEntries(entries);
}

function flatPoints(rows: NamedRows, onFutures: boolean): Curves["points"] {
  const line = rows.find("dividend");
  const rate = rows.require("rate").typedNumber(RATE);
  const dividend = line && !isEmpty(line.cells[1]) ? line.typedNumber(DIVIDEND) : 0;
  // A future has no drift.
  return [{ years: 1, rate, dividend: onFutures ? rate : dividend }];
}

/** Throws InputError, naming the row, where the cells make no sense as a fit. */
export function fitOfBlock(block: readonly Line[]): Fit {
  const { lines, end, version } = bodyOf(block);
  if (lines.length > 0 && lines.every((line) => line.cells.length < 2)) {
    throw lines[0].error("a fit has names in its first column and values beside them. Refer to all of it, as in H1#.");
  }
  const { named, sections, warnings } = partsOf(lines);
  const rows = new NamedRows(named, end);
  const isWritten = end !== undefined;
  const stated = (name: string): Line | undefined => (isWritten ? rows.require(name) : rows.find(name));
  const tableOf = (title: string): Section => sections.get(title) ?? [rows.require(title)];

  const market = ["underlying", "date", "exercise", OPTIONS_ON, format.CURVES, format.CASH_DIVIDENDS];
  const remarks = [...market, ...FIGURES, "warnings", ...FACT_NAMES, ...format.CURVE_ENDS.map(([name]) => name)];
  if (!rows.find("model")) {
    const parameters = [...FIT_FAMILIES.values()].flatMap(parameterNames);
    rows.refuseUnknown(
      "a fit",
      ["model"],
      [...remarks, ...parameters, ...TABLES, "spot", "rate", "dividend", SMOOTHNESS],
    );
  }
  const model = rows.require("model").word("model", [SURFACE, ...FIT_FAMILIES.keys(), MARKS]);
  const family = FIT_FAMILIES.get(model);
  if (model === SURFACE && !isWritten)
    throw rows.require("model").error("a surface cannot be typed. FIT.CALIBRATE makes one.");
  const hasCurves = isWritten || sections.has(format.CURVES);
  rows.refuseUnknown(
    `a fit of ${model}`,
    [
      ...["model", "spot", ...(isWritten ? market : []), ...(hasCurves ? [] : ["rate", "dividend"])],
      ...(family ? parameterNames(family) : [model === MARKS ? VOL.name : format.SURFACE_TABLE]),
    ],
    [...remarks, ...(family ? parameterNames(family).map(format.forFormulas) : [SMOOTHNESS, ...MOVER_ROWS])],
  );

  const spot = rows.require("spot").number(SPOT);
  // A written block must state each fact, so that none is lost unnoticed.
  const fact = (name: string): Line | undefined =>
    isWritten && version !== 1 ? rows.require(name) : isBlank(rows.find(name)?.cells[1]) ? undefined : rows.find(name);
  const facts = factsOf(MARKET_FACTS, DEFAULT_FACTS, fact);
  const name = rows.find("underlying");
  const underlying = !name || isNone(name) || isEmpty(name.cells[1]) ? null : textOf(name.cells[1]);
  const usual =
    version === 1 ? { ...WEEKDAYS, closedDayWeight: 1 } : (listingOf(underlying ?? "").calendar ?? WEEKDAYS);
  const calendar = factsOf(CALENDAR_FACTS, usual, fact);
  const clock = { asOf: dateOf(stated("date")), calendar };
  const optionsOn = stated(OPTIONS_ON)?.word(OPTIONS_ON, [format.ON_SPOT, format.ON_FUTURES]);
  const onFutures = optionsOn ? optionsOn === format.ON_FUTURES : futureOf(underlying ?? "") !== undefined;
  const { points, statedYears } = hasCurves
    ? readCurvePoints(tableOf(format.CURVES), clock, onFutures)
    : { points: flatPoints(rows, onFutures), statedYears: [] };
  const ends = format.CURVE_ENDS.flatMap(([name, field]) => {
    const line = rows.find(name);
    return line ? [[field, line.number({ name })]] : [];
  });
  const curves: Curves = {
    spot,
    points,
    cashDividends: [],
    ...(onFutures && { onFutures }),
    ...Object.fromEntries(ends),
  };
  const hasDividends = stated(format.CASH_DIVIDENDS) !== undefined;
  const cashDividends = hasDividends ? readCashDividends(tableOf(format.CASH_DIVIDENDS), clock, curves) : [];
  const style = stated("exercise");
  // With no model, each option may follow its own listing.
  const exercise =
    model === MARKS && style && isNone(style) ? undefined : style?.word("exercise", ["european", "american"]);
  const own = model === MARKS ? VOL : { name: SMOOTHNESS };
  const ownValue = family ? undefined : rows.find(own.name)?.typedNumber(own);
  return {
    model,
    parameters: family ? readParameters(rows, family, spot, isWritten) : { ...(ownValue && { [own.name]: ownValue }) },
    surface: model === SURFACE ? readSurface(tableOf(format.SURFACE_TABLE), { ...clock, statedYears }, version) : null,
    ...{ underlying, ...clock, statedYears, spot, ...facts },
    ...moverOf(rows, model, facts.dynamics, spot),
    ...(exercise ? { exercise } : { exercise: "european", isExerciseAssumed: true }),
    curves: { ...curves, cashDividends },
    figures: figuresOf(rows),
    warnings,
  };
}
