// A book's risk for a person, for a program, and as sheets.
import { dateAt } from "../time/clock";
import { TRADING_DAYS } from "../time/days";
import type { ReportSheet } from "../calibration";
import { tailOf } from "../analytics/tail-risk";
import { extent } from "../core/collections";
import { briefly, counted } from "../core/wording";
import { BOOK_GREEKS, type BookGreeks, type ExpiryGreeks, type RiskReport } from "../library/book";
import { fitSheet } from "./fit-file";
import { formatTable, printable, section } from "./table";

type Row = ReportSheet["rows"][number];

const GREEK_HEADERS = BOOK_GREEKS.map((name) => name[0].toUpperCase() + name.slice(1));
const POSITION_HEADERS = ["Row", "Quantity", "Type", "Strike", "Expiry", "Multiplier", "Vol"];
const UNITS = "Vega and rho are per unit: divide by 100 for a point. Theta is per year: divide by 365 for a day.";
const MOST_POSITIONS_SHOWN = 50;

function expiryName({ years, date }: ExpiryGreeks): string {
  return years === null ? "shares" : (date ?? `${briefly(years)} y`);
}

function percent(share: number, sign = ""): string {
  return `${share > 0 ? sign : ""}${briefly(100 * share)}%`;
}

function span(years: number): string {
  const days = years * TRADING_DAYS;
  return Math.abs(days - Math.round(days)) < 1e-9
    ? counted(Math.round(days), "trading day")
    : `${briefly(years)} years`;
}

/** With as many decimals as give the largest of these amounts five digits. */
function amountsLike(values: readonly number[]): (value: number) => string {
  const largest = extent(values.map(Math.abs))[1];
  const decimals = largest > 0 ? Math.min(Math.max(4 - Math.floor(Math.log10(largest)), 0), 8) : 0;
  const style = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return (value) => (Number(value.toFixed(decimals)) + 0).toLocaleString("en-US", style);
}

function greeksTable(headers: readonly string[], rows: readonly (readonly [string[], BookGreeks])[]): string {
  const styles = BOOK_GREEKS.map((name) => amountsLike(rows.map(([, greeks]) => greeks[name])));
  const cells = rows.map(([labels, greeks]) => [...labels, ...BOOK_GREEKS.map((name, k) => styles[k](greeks[name]))]);
  return formatTable([...headers, ...GREEK_HEADERS], cells);
}

function positionCells({ positions, lines }: RiskReport, index: number): Row {
  const [position, { row, years, date, vol }] = [positions[index], lines[index]];
  const strike = "strike" in position ? position.strike : null;
  return [row, position.quantity, position.type, strike, date ?? years, position.multiplier ?? 1, vol];
}

function positionsText(report: RiskReport): string {
  if (report.lines.length > MOST_POSITIONS_SHOWN) return "For each position's own Greeks, use --json or --out.";
  const rows = report.lines.map((line, index): [string[], BookGreeks] => {
    const cells = positionCells(report, index).slice(0, -1);
    const labels = cells.map((cell) => (typeof cell === "number" ? briefly(cell, 8) : (cell ?? "")));
    return [[...labels, line.vol === null ? "" : `${(100 * line.vol).toFixed(2)}%`], line];
  });
  return greeksTable(POSITION_HEADERS, rows);
}

function ladderText({ request, gains }: RiskReport): string {
  const amount = amountsLike(gains.flat().map((gain) => gain ?? 0));
  const rows = request.spotMoves.map((move, row) => [
    percent(move, "+"),
    ...gains[row].map((gain) => (gain === null ? "n/a" : amount(gain))),
  ]);
  const title = `Change in value${request.after > 0 ? ` after ${span(request.after)}` : ""}`;
  return `${title}\n${formatTable(["Spot", ...request.volMoves.map((move) => `Vol ${percent(move, "+")}`)], rows)}`;
}

function method({ request: { history }, tail }: RiskReport): string {
  if (!history) return "The spot follows the fit's own law. Volatilities stay put, so volatility risk is left out.";
  const moves = counted(tail?.outcomes.length ?? 0, "past move");
  return history.vols
    ? `From ${moves} of the spot and the volatilities.`
    : `From ${moves} of the spot. Volatilities stay put.`;
}

function tailText(report: RiskReport): string[] {
  const { tail, request } = report;
  if (!tail) return [];
  const amount = amountsLike([tail.valueAtRisk, tail.expectedShortfall]);
  return section(`Loss in the worst ${percent(tailOf(request.level))} over ${span(request.horizon)}`, [
    `VaR  ${amount(tail.valueAtRisk)}`,
    `ES   ${amount(tail.expectedShortfall)}`,
    method(report),
  ]);
}

export function riskText(report: RiskReport): string {
  const { fit, lines, byExpiry, totals, warnings } = report;
  const title = [`${fit.model} fit`, fit.underlying, dateAt(fit, 0), `spot ${briefly(fit.spot, 8)}`, fit.exercise];
  const expiries = byExpiry.map((greeks): [string[], BookGreeks] => [[expiryName(greeks)], greeks]);
  return [
    printable(`${title.filter(Boolean).join(", ")}: ${counted(lines.length, "position")}`),
    positionsText(report),
    `${greeksTable(["Expiry"], [...expiries, [["Total"], totals]])}\n${UNITS}`,
    ladderText(report),
    ...tailText(report),
    ...section("Warnings", [...warnings, ...fit.warnings]),
  ].join("\n\n");
}

export function riskJson({
  fit,
  request,
  positions,
  lines,
  totals,
  byExpiry,
  gains,
  tail,
  warnings,
}: RiskReport): object {
  const { spotMoves, volMoves, after, level, horizon, history } = request;
  const { model, underlying, spot, exercise } = fit;
  const date = dateAt(fit, 0);
  return {
    fit: { model, underlying, date, spot, exercise },
    positions: lines.map((line, index) => ({ ...positions[index], ...line })),
    totals,
    byExpiry,
    scenarios: { spotMoves, volMoves, horizon: after, gains },
    tail: tail && {
      ...{ level, horizon, method: history ? "history" : "law" },
      ...{ valueAtRisk: tail.valueAtRisk, expectedShortfall: tail.expectedShortfall },
    },
    warnings: [...warnings, ...fit.warnings],
  };
}

export function riskSheets(report: RiskReport): ReportSheet[] {
  const { fit, request, lines, byExpiry, totals, gains, tail, warnings } = report;
  const cellsOf = (greeks: BookGreeks): number[] => BOOK_GREEKS.map((name) => greeks[name]);
  const summary: Row[] = [
    ["Figure", "Value"],
    ...GREEK_HEADERS.map((header, k) => [header, cellsOf(totals)[k]]),
    ["VaR", tail?.valueAtRisk ?? "n/a"],
    ["ES", tail?.expectedShortfall ?? "n/a"],
    ["Level", request.level],
    ["Horizon, years", request.horizon],
    ["Years that pass in the scenarios", request.after],
    ["Method", method(report)],
    ["Units", UNITS],
    ...warnings.map((warning) => ["Warning", warning]),
  ];
  const positions = lines.map((line, index) => [...positionCells(report, index), ...cellsOf(line)]);
  const expiries = byExpiry.map((greeks) => [expiryName(greeks), ...cellsOf(greeks)]);
  const ladder = request.spotMoves.map((move, row) => [move, ...gains[row].map((gain) => gain ?? "n/a")]);
  return [
    { name: "Summary", rows: summary },
    { name: "Positions", rows: [[...POSITION_HEADERS, ...GREEK_HEADERS], ...positions] },
    { name: "By expiry", rows: [["Expiry", ...GREEK_HEADERS], ...expiries] },
    { name: "Scenarios", rows: [["Spot move by vol move", ...request.volMoves], ...ladder] },
    fitSheet(fit),
  ];
}
