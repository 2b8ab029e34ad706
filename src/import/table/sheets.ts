import { commonest } from "../../core/collections";
import { InputError } from "../../core/errors";
import { splitLines } from "../cells/lines";
import { isBlank, textOf } from "../cells/text";
import type { Grid, Sheet, Source } from "../types";

const BETWEEN_WORDS = /\p{L}"? ?([,;|\t])(?= ?"?\p{L})/gu;

/** A CSV file that a spreadsheet opened with the wrong separator has each line whole in the first column. */
function splitWholeLines(sheet: Sheet): Sheet {
  const { name, grid } = sheet;
  const isOneColumn = grid.every((row) => row.every((cell, index) => index === 0 || isBlank(cell)));
  const separator = commonest(
    grid.slice(0, 50).flatMap(([cell]) => [...textOf(cell).matchAll(BETWEEN_WORDS)].map((match) => match[1])),
  );
  if (!isOneColumn || !separator) return sheet;
  const text = grid.map(([cell]) => textOf(cell)).join("\n");
  return { name, grid: splitLines(text, separator) };
}

/** The visible sheets that hold something, or the one that is asked for. */
export function sheetsOf(source: Source | Grid, wanted?: string): Sheet[] {
  const all: readonly Sheet[] = "sheets" in source ? source.sheets : [{ name: "", grid: source }];
  const named = all.filter(({ name, isHidden }) =>
    wanted === undefined ? !isHidden : name.toLowerCase() === wanted.toLowerCase(),
  );
  if (wanted !== undefined && named.length === 0) {
    const names = all.map(({ name }) => name).filter(Boolean);
    throw new InputError(`There is no sheet "${wanted}".${names.length ? ` The sheets are ${names.join(", ")}.` : ""}`);
  }
  const filled = named.filter(({ grid }) => grid.some((row) => !row.every(isBlank)));
  if (filled.length === 0) {
    const hidden = wanted === undefined ? all.find(({ isHidden }) => isHidden) : undefined;
    const unless = hidden ? ` Sheet ${hidden.name} is hidden: show it, or give its name.` : "";
    throw new InputError(`There is nothing to read: every cell is empty.${unless}`);
  }
  return filled.map(splitWholeLines);
}
