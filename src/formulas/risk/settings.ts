// The settings of FIT.CALIBRATE: two columns, whose names are the command line's flags.
import { FIT_SETTINGS } from "../../import/settings/fit-settings";
import type { CalibrationSettings } from "../../calibration/types";
import { InputError } from "../../core/errors";
import { applySetting, type NamedSetting } from "../../import/settings/named-setting";
import { quoted } from "../../core/text";
import { isBlank, type MaybeCell, textOf } from "../../import/cells/text";
import type { PrepareOptions } from "../../calibration/chain/chain";
import { PREPARE_SETTINGS } from "../../import/settings/prepare-settings";
import { READ_SETTINGS } from "../../import/settings/read-settings";
import type { Grid, ReadOptions } from "../../import/types";
import { keyOf } from "../../import/labels";
import { inRow, isEmpty } from "../../import/cells/rows";

export interface Settings {
  readonly read: ReadOptions;
  readonly prepare: PrepareOptions;
  readonly fit: CalibrationSettings;
}

const NAMES = [...READ_SETTINGS, ...PREPARE_SETTINGS, ...FIT_SETTINGS].map(({ name }) => name);
const HEADING = /^(?:name|settings?)\|values?$/;

/** A switch is on when it is named, as a flag is. A 0 could be an empty cell or a no. */
function isOn(name: string, cell: MaybeCell): boolean {
  const text = textOf(cell).toLowerCase();
  if (/^(?:|true|yes|on|1)$/.test(text)) return true;
  if (/^(?:false|no|off)$/.test(text)) return false;
  throw new InputError(`${name} is ${cell === 0 ? "0 or empty" : quoted(cell)}; it must be TRUE or FALSE.`);
}

/** The options with this row applied, if it names one of these settings. */
function withRow<Options>(
  known: readonly NamedSetting<Options>[],
  options: Options,
  [label, cell]: Grid[number],
): Options {
  const setting = known.find(({ name }) => keyOf(name) === keyOf(label));
  if (!setting) return options;
  if (!setting.placeholder) return isOn(setting.name, cell) ? applySetting(setting, options, "") : options;
  if (isBlank(cell)) return options;
  try {
    return applySetting(setting, options, textOf(cell));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A 0 that the setting cannot take is an empty cell.
    if (cell === 0) return options;
    throw new InputError(`${setting.name} is ${quoted(cell)}. ${error.message}`);
  }
}

export function settingsOf(grid: Grid): Settings {
  let [read, prepare, fit]: [ReadOptions, PrepareOptions, CalibrationSettings] = [{}, {}, {}];
  for (const [index, row] of grid.entries()) {
    if (row.every(isEmpty) || (index === 0 && HEADING.test(row.slice(0, 2).map(keyOf).join("|")))) continue;
    inRow("settings", index + 1, () => {
      if (row.length < 2 || !row.slice(2).every(isEmpty)) {
        throw new InputError('settings must be two columns, of names and values, as in {"spot",100;"min-days",2}.');
      }
      if (!NAMES.some((name) => keyOf(name) === keyOf(row[0]))) {
        const near = NAMES.filter((name) => keyOf(name).slice(0, 3) === keyOf(row[0]).slice(0, 3));
        const offer =
          near.length > 0
            ? `Is it ${near.join(" or ")}?`
            : "The names are flags of fracxl calibrate, such as date, spot, objective, min-days and fix.";
        throw new InputError(`there is no setting ${quoted(row[0])}. ${offer}`);
      }
      read = withRow(READ_SETTINGS, read, row);
      prepare = withRow(PREPARE_SETTINGS, prepare, row);
      fit = withRow(FIT_SETTINGS, fit, row);
    });
  }
  return { read, prepare, fit };
}
