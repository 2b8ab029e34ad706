import type { Remark } from "../core/remark";
import { withFlag } from "./wording";

const NUMBER = /^[-+−±]?[\d.,]+(?:e[-+]?\d+)?\s?[%a-z]?$/;

/** Text from a user's file must not break the line or steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** Lines up columns of text, with those of numbers to the right. There is no final newline. */
export function formatTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [header, ...rows].map((row) => header.map((_, place) => printable(row[place] ?? "")));
  const pads = header.map((_, place) => {
    const width = lines.reduce((widest, line) => Math.max(widest, line[place].length), 0);
    const cells = rows.map((row) => row[place] ?? "").filter((cell) => /[\p{L}\d]/u.test(cell) && cell !== "n/a");
    const isNumeric = cells.length > 0 && cells.every((cell) => NUMBER.test(cell));
    return (cell: string) => (isNumeric ? cell.padStart(width) : cell.padEnd(width));
  });
  return lines
    .map((line) =>
      line
        .map((cell, place) => pads[place](cell))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** A paragraph of indented lines under a title, or none where there are no lines. */
export function section(title: string, lines: readonly Remark[]): string[] {
  return lines.length === 0 ? [] : [[title, ...lines.map((line) => `  ${printable(withFlag(line))}`)].join("\n")];
}
