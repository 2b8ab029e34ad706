import { InputError } from "../../core/errors";
import type { Work } from "../../core/work";
import { inRow, isEmpty } from "../../import/cells/rows";
import { quoted, textOf } from "../../import/cells/text";
import { type MarkSettings, marksTable } from "../../import/fits/from-marks";
import { readPositionsInSteps } from "../../import/positions/read-positions";
import type { Cell, Grid } from "../../import/types";
import type { Formula, Table } from "../formula";
import { table } from "../ranges";
import { gridOf, POSITIONS } from "./arguments";
import { tableOf, valueOf } from "./spread";

const HEADING = /^(?:name|settings?)\|values?$/i;
/** Excel may pass an empty cell as 0, which these cannot be. */
const NEVER_ZERO = /(?:^| )(?:date|spot|vol|fx)$/i;

function settingsOf(grid: Grid): MarkSettings {
  const settings = new Map<string, Cell>();
  for (const [index, row] of grid.entries()) {
    if (row.every(isEmpty) || (index === 0 && HEADING.test(row.join("|")))) continue;
    inRow("settings", index + 1, () => {
      const [name, value] = [textOf(row[0]), row[1]];
      if (row.length < 2 || !row.slice(2).every(isEmpty)) {
        throw new InputError('settings must be two columns, of names and values, as in {"rate",0.04;"ZQX spot",84}.');
      }
      if (settings.has(name.toLowerCase())) throw new InputError(`${quoted(name)} is given twice.`);
      settings.set(name.toLowerCase(), value === 0 && NEVER_ZERO.test(name) ? null : value);
    });
  }
  return Object.fromEntries(settings);
}

const STATEMENT = {
  ...POSITIONS,
  example: [
    ["Date", "Symbol", "Quantity", "Price", "Value"],
    ["2025-01-15", "ZQX", 100, 84, 8400],
    ["2025-01-15", "ZQX250221C00090000", -1, 1.25, -125],
  ],
};
const SETTINGS = table(
  {
    name: "settings",
    help: 'Two columns of names and values: rate, date if the statement has none, and a ticker with any row of a fit, such as "ZQX spot".',
    accepts: "two columns of names and values",
    example: [["rate", 0.04]],
    optional: true,
    fallback: {},
  },
  (rows) => settingsOf(gridOf(rows)),
);

function* compute([positionCells, settingCells]: readonly unknown[]): Work<Table> {
  const statement = yield* readPositionsInSteps(valueOf<Grid>(STATEMENT, positionCells));
  const rows = marksTable(statement, valueOf<MarkSettings>(SETTINGS, settingCells));
  return tableOf(rows.map((row) => row.map((cell) => cell ?? "")));
}

export const FIT_MARKS: Formula = {
  name: "FIT.MARKS",
  description:
    "The table of fits that a statement's own prices give, with a row for each underlying. On it, the BOOK formulas give each option the volatility of its own mark.",
  arguments: [STATEMENT, SETTINGS],
  exampleLength: 2,
  cancelable: true,
  compute,
};
