// Asks for what was not found, without denying that a column which was not understood may hold it.
import { listOf } from "../../core/wording";
import { isDate, isTerm } from "../cells/dates";
import { parseMonth } from "../cells/months";
import { isNumeric, looseNumber } from "../cells/numbers";
import { quoted } from "../cells/text";
import { type Column, READ_CHOICES } from "../types";
import type { Findings } from "../table/findings";

const MOST_NAMED = 3;
/** Numbers under these common headers are nothing that is ever asked for. */
const IDLE = /vol|int|^oi$|delta|gamma|vega|theta|rho|size|qty|ch(?:an|n)?g|net|bid|ask|^(?:last|mid)$/i;

/** Whether a column's first value could be each thing. */
const MAY_HOLD = {
  date: (sample: string) => isDate(sample),
  expiry: (sample: string) => isDate(sample) || isTerm(sample) || parseMonth(sample) !== null || isNumeric(sample),
  spot: (sample: string) => (looseNumber(sample) ?? 0) > 0,
  type: (sample: string) => sample !== "" && !isDate(sample) && (sample.length < 3 || !isNumeric(sample)),
};

/** The columns with no role, less those that the user has told the reader to ignore. */
export function unreadColumns(columns: readonly Column[], { options }: Findings): Column[] {
  return columns.filter(({ index, role }) => role === "ignore" && options.columns?.[index] === undefined);
}

export function askFor(
  setting: keyof typeof MAY_HOLD,
  text: string,
  columns: readonly Column[],
  findings: Findings,
): void {
  const unread = unreadColumns(columns, findings).filter(
    ({ header, sample }) => !(IDLE.test(header) && isNumeric(sample)) && MAY_HOLD[setting](sample),
  );
  const names = unread
    .slice(0, MOST_NAMED)
    .map(({ index, header }) => `${index + 1}${header && ` (${quoted(header)})`}`);
  if (unread.length > MOST_NAMED) names.push("others");
  const subject =
    names.length > 1 ? `Columns ${listOf(names)} were not read: if one` : `Column ${names[0]} was not read: if it`;
  const hint = names.length > 0 ? ` ${subject} holds this, give it that role.` : "";
  // The question stays last, so that its remedy can follow it.
  const worded = text.replace(". ", () => `.${hint} `);
  findings.ask(setting, worded, setting === "type" ? READ_CHOICES.type : undefined, names.length > 0);
}
