import { reportSheets } from "../../../reports/calibration";
import type { ReportEntry, ReportSheet } from "../../../calibration/types";
import { across, type SheetPlan, table } from "../../workbook/plan";
import { inPaneWords } from "../quotes/wording";

const ROWS_THAT_SET_WIDTHS = 200;
const [NARROWEST, WIDEST] = [11, 60];

/** The warning is a row's last cell. */
const reworded = (row: ReportSheet["rows"][number]): typeof row => row.with(-1, inPaneWords(String(row.at(-1))));

export function reportPlans(entries: readonly ReportEntry[]): SheetPlan[] {
  return reportSheets(entries)
    .filter(({ rows }) => rows.length > 1)
    .map(({ name, rows }) => ({
      name: `Report ${name.toLowerCase()}`,
      blocks: [
        across(0, 0, rows[0], { style: "header" }),
        table(1, 0, name === "Warnings" ? rows.slice(1).map(reworded) : rows.slice(1)),
      ],
      widths: rows[0].map((_, column) => {
        const texts = rows.slice(0, ROWS_THAT_SET_WIDTHS).map((row) => row[column]);
        const lengths = texts.map((text) => (typeof text === "string" ? text.length + 2 : 0));
        return Math.min(Math.max(NARROWEST, ...lengths), WIDEST);
      }),
    }));
}
