// An account's risk for a person, for a program, and as sheets.
import type { ReportSheet } from "../calibration";
import type { Remark } from "../core/remark";
import { briefly, counted } from "../core/wording";
import { groupedRows } from "../reports/groups";
import * as tables from "../reports/risk";
import { BOOK_GREEKS } from "../risk/greeks";
import type { RiskReport } from "../risk/report";
import { formatDateTime, formatWhen } from "../time/date-time";
import { fitSheet } from "./fit-file";
import { formatTable, printable, section } from "./table";
import { withFlag } from "./wording";

const MOST_POSITIONS_SHOWN = 50;
const MOST_SCENARIO_ROWS = 5;

/** The columns from `firstAmount` on are amounts. With `isOneUnit` they all get the same decimals. */
function tableText([header, ...rows]: tables.Rows, firstAmount = 1, isOneUnit = false): string {
  const styles = header.map((name, column): ((value: number) => string) => {
    if (name === "Vol") return (vol) => `${(100 * vol).toFixed(2)}%`;
    if (column < firstAmount) return (value) => briefly(value, name === "Price" ? 6 : 8);
    return tables.amountsLike(
      isOneUnit ? rows.flatMap((row) => row.slice(firstAmount)) : rows.map((row) => row[column]),
    );
  });
  const cells = rows.map((row) =>
    row.map((cell, column) => (typeof cell === "number" ? styles[column](cell) : (cell ?? ""))),
  );
  return formatTable(header.map(String), cells);
}

function positionsText(report: RiskReport): string {
  if (report.lines.length > MOST_POSITIONS_SHOWN) return "For each position's own Greeks, use --json or --out.";
  const rows = tables.positionRows(report);
  return tableText(rows, rows[0].length - BOOK_GREEKS.length);
}

function expiriesText({ greeks }: RiskReport): string[] {
  if (!greeks) return [];
  return [
    tableText([...tables.expiryRows(greeks.byExpiry), ["Total", ...BOOK_GREEKS.map((name) => greeks.total[name])]]),
  ];
}

function ladderText({ request: { spotMoves, volMoves, after }, gains, fits }: RiskReport): string {
  const header = [
    fits.some(({ beta }) => beta !== 1) ? "Market" : "Spot",
    ...volMoves.map((move) => `Vol ${tables.percent(move, "+")}`),
  ];
  const rows = spotMoves.map((move, row) => [tables.percent(move, "+"), ...gains[row].map((gain) => gain ?? "n/a")]);
  return `Change in value${after > 0 ? ` after ${tables.spanOf(after)}` : ""}\n${tableText([header, ...rows], 1, true)}`;
}

function tailText(report: RiskReport): string[] {
  const { tail } = report;
  if (!tail) return [];
  const figures = tableText(tables.tailRows(tail)).split("\n").slice(1);
  const scenario = tableText(tables.scenarioRows(tail).slice(0, MOST_SCENARIO_ROWS + 1)).split("\n");
  return [
    ...section(tables.tailTitle(report), [...figures, tables.describeMethod(tail)]),
    ...(tail.underlyings.length > 0 ? section("A typical scenario in that tail", scenario) : []),
  ];
}

/** `notes` are about the files, such as the rows that were left out. */
export function riskText(report: RiskReport, notes: readonly Remark[]): string {
  const { fits, lines, totals, explained } = report;
  const subject = fits.length === 1 ? tables.describeFit(fits[0]) : counted(fits.length, "underlying");
  return [
    printable(`${subject}: ${counted(lines.length, "position")}`),
    `${tableText(groupedRows(totals), 1, true)}\n${tables.DESK_UNITS}`,
    ...(explained ? [`Gain since the earlier fits\n${tableText(groupedRows(explained), 1, true)}`] : []),
    ladderText(report),
    ...tailText(report),
    `${[positionsText(report), ...expiriesText(report)].join("\n\n")}\n${tables.GREEK_UNITS}`,
    ...(fits.length > 1 ? section("Fits", fits.map(tables.describeFit)) : []),
    ...section("Notes", notes),
    ...section("Warnings", tables.riskWarnings(report)),
  ].join("\n\n");
}

/** `fit`, `totals` and `byExpiry` are null for several underlyings, whose Greeks add only in money, as in `desk`. */
export function riskJson(report: RiskReport, notes: readonly Remark[]): object {
  const { request, positions, lines, greeks, gains, tail } = report;
  const { spotMoves, volMoves, after, level, horizon, history } = request;
  const fits = report.fits.map(({ model, underlying, asOf, spot, exercise, beta }) => {
    return { model, underlying, date: asOf && formatDateTime(asOf), spot, exercise, beta };
  });
  return {
    fit: fits.length === 1 ? fits[0] : null,
    fits,
    positions: lines.map((line, index) => {
      const position = positions[index];
      const expiry = "expiry" in position ? formatWhen(position.expiry) : undefined;
      const [underlying, multiplier] = [position.underlying ?? line.underlying, position.multiplier ?? 1];
      return { ...position, columns: undefined, expiry, multiplier, ...line, underlying };
    }),
    totals: greeks?.total ?? null,
    byExpiry: greeks?.byExpiry ?? null,
    desk: report.totals,
    explained: report.explained,
    scenarios: { spotMoves, volMoves, horizon: after, gains },
    tail: tail && {
      level,
      horizon,
      ...tail,
      outcomes: undefined,
      method: history ? "history" : "law",
      moves: tail.method,
    },
    notes: notes.map(withFlag),
    warnings: tables.riskWarnings(report).map(withFlag),
  };
}

export function riskSheets(report: RiskReport, notes: readonly Remark[]): ReportSheet[] {
  const { fits, request, greeks, totals, explained, gains, tail } = report;
  const [, ...greekNames] = tables.expiryRows([])[0];
  const summary: tables.Rows = [
    ["Figure", "Value"],
    ...(greeks ? BOOK_GREEKS.map((name, k) => [greekNames[k], greeks.total[name]]) : []),
    ...(tail ? tables.tailRows(tail).slice(1) : ["VaR", "ES"].map((name) => [name, "n/a"])),
    ["Level", request.level],
    ["Horizon, years", request.horizon],
    ["Years that pass in the scenarios", request.after],
    ...(tail ? [["Method", tables.describeMethod(tail)]] : []),
    ["Units", tables.GREEK_UNITS],
    ["Units of the totals", tables.DESK_UNITS],
    ...notes.map((note) => ["Note", withFlag(note)]),
    ...tables.riskWarnings(report).map((warning) => ["Warning", withFlag(warning)]),
  ];
  const ladder = request.spotMoves.map((move, row) => [move, ...gains[row].map((gain) => gain ?? "n/a")]);
  return [
    { name: "Summary", rows: summary },
    { name: "Totals", rows: groupedRows(totals) },
    ...(explained ? [{ name: "Gain by cause", rows: groupedRows(explained) }] : []),
    { name: "Positions", rows: tables.positionRows(report) },
    ...(greeks ? [{ name: "By expiry", rows: tables.expiryRows(greeks.byExpiry) }] : []),
    { name: "Scenarios", rows: [["Spot move by vol move", ...request.volMoves], ...ladder] },
    ...(tail ? [{ name: "Tail scenario", rows: tables.scenarioRows(tail) }] : []),
    { name: "Fit", rows: fits.flatMap((fit) => [[], ...fitSheet(fit).rows]).slice(1) },
  ];
}
