// Splits lines of text into cells, each line by itself.
import { commonest } from "../../core/collections";

const SAMPLE_LINES = 200;
export const SAMPLE_CHARACTERS = 100_000;

export function occurrences(text: string, character: string, limit: number): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= limit; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function unquoted(cell: string): string {
  return cell.length > 1 && cell.startsWith('"') && cell.endsWith('"') ? cell.slice(1, -1) : cell;
}

/** Columns that are lined up with runs of spaces may hold single ones. */
function splitAtSpaces(text: string): string[][] {
  const lines = text.split("\n").map((line) => line.trim());
  const widths = (pattern: RegExp): number[] => lines.slice(0, SAMPLE_LINES).map((line) => line.split(pattern).length);
  const wide = /\s{2,}/;
  const holdsTwoNumbers = (line: string): boolean => line.split(wide).some((cell) => /^[\d.,]+ [\d.,]+$/.test(cell));
  const isAligned = (commonest(widths(wide)) ?? 0) > 1 && !lines.slice(0, SAMPLE_LINES).some(holdsTwoNumbers);
  const pattern = isAligned ? /"[^"]*"|\S+(?:\s\S+)*/g : /"[^"]*"|\S+/g;
  return lines.map((line) => (line.match(pattern) ?? []).map(unquoted));
}

/** A stray quotation mark damages no line but its own. */
function splitLine(line: string, separator: string): string[] {
  if (!line.includes('"')) return line.split(separator);
  const cells: string[] = [];
  const isBalanced = occurrences(line, '"', Infinity) % 2 === 0;
  let isOpen = false;
  for (const piece of line.split(separator)) {
    cells.push(isOpen ? `${cells.pop()}${separator}${piece}` : piece);
    if (isBalanced && occurrences(piece, '"', Infinity) % 2 === 1) isOpen = !isOpen;
  }
  return cells.map((cell) => unquoted(cell.trim()));
}

export function splitLines(text: string, separator: string): string[][] {
  return separator === " " ? splitAtSpaces(text) : text.split("\n").map((line) => splitLine(line, separator));
}
