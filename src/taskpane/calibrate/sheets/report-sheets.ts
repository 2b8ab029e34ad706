import { summarize } from "../../../calibration/results/summary";
import { byUnderlying } from "../../../calibration/results/series";
import type { ReportEntry, ReportSheet } from "../../../calibration/types";
import { reportSheets, STATUS_WORDS } from "../../../reports/calibration";
import { asField, inPaneWords } from "../../remedies";
import { across, type SheetPlan, table } from "../../workbook/plan";
import { dateName } from "../quotes/types";
import type { DayResult } from "../results/types";

const ROWS_THAT_SET_WIDTHS = 200;
const [NARROWEST, WIDEST] = [11, 60];

type Row = ReportSheet["rows"][number];

function plansOf(sheets: readonly ReportSheet[]): SheetPlan[] {
  return sheets
    .filter(({ rows }) => rows.length > 1)
    .map(({ name, rows }) => ({
      name: `Report ${name.toLowerCase()}`,
      blocks: [across(0, 0, rows[0], { style: "header" }), table(1, 0, rows.slice(1))],
      widths: rows[0].map((_, column) => {
        const texts = rows.slice(0, ROWS_THAT_SET_WIDTHS).map((row) => row[column]);
        const lengths = texts.map((text) => (typeof text === "string" ? text.length + 2 : 0));
        return Math.min(Math.max(NARROWEST, ...lengths), WIDEST);
      }),
    }));
}

/** `days` are those of the entries, and have the next day's scores, which take too long to work out again here. */
export function reportPlans(entries: readonly ReportEntry[], days: readonly DayResult[]): SheetPlan[] {
  const series = byUnderlying(entries, ({ chain }) => chain).map((own) => {
    const scores = days[entries.indexOf(own[own.length - 1])].scores ?? [];
    const calibrations = own.map(({ calibration }) => calibration);
    return { entries: own, summary: own.length > 1 ? summarize(calibrations, scores) : null };
  });
  return plansOf(reportSheets(entries, asField, series));
}

/** As much of the report as a saved run has, which is all but the quotes. */
export function savedReportPlans(days: readonly DayResult[]): SheetPlan[] {
  const sheet = (name: string, header: Row, rowsOf: (day: DayResult) => Row[]): ReportSheet => ({
    name,
    rows: [
      ["Source", "Date", ...header],
      ...days.flatMap((day) => rowsOf(day).map((row) => [day.source, dateName(day), ...row])),
    ],
  });
  return plansOf([
    sheet(
      "Fits",
      ["Underlying", "Model", "Objective", "Error", "Price error", "Vol error", "Inside spread", "Quotes", "Converged"],
      ({ underlying, fits }) =>
        fits.map((fit) => [
          ...[underlying, fit.model, fit.objective, fit.error, fit.priceError, fit.volError],
          ...[fit.insideSpread, fit.quotes, fit.converged ? "yes" : "no"],
        ]),
    ),
    sheet("Parameters", ["Model", "Parameter", "Value", "Standard error", "Status"], ({ fits }) =>
      fits.flatMap(({ model, parameters, options, standardErrors, status }) =>
        Object.entries({ ...parameters, ...options }).map(([name, value]) => [
          ...[model, name, value, standardErrors[name] ?? null, STATUS_WORDS[status[name] ?? "fixed"]],
        ]),
      ),
    ),
    sheet("Warnings", ["Model", "Warning"], ({ warnings, notes, failures, fits }) => [
      ...[...warnings, ...notes].map((remark) => [null, inPaneWords(remark)]),
      ...failures.map(({ model, message }) => [model, `Not fitted. ${inPaneWords(message)}`]),
      ...fits.flatMap(({ model, warnings }) => warnings.map((remark) => [model, inPaneWords(remark)])),
    ]),
    sheet("Expiries", ["Expiry", "Years", "Spot", "Rate", "Dividend"], ({ expiries }) =>
      expiries.map((expiry) => [dateName(expiry), expiry.years, expiry.spot, expiry.rate, expiry.dividend]),
    ),
  ]);
}
