// Splits lines of text into cells, each line by itself, and finds what parts them.
import { commonest, share } from "../../core/collections";
import { isNumeric } from "./numbers";
import { meaningsOf } from "./phrases";
import { meaningOf } from "./vocabulary";

/** Where two split the lines equally well the earlier wins, since commas and spaces also occur inside values. */
const SEPARATORS = ["\t", ";", "|", ",", " "];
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

/** One number a line, such as 101,25, unless the part before the comma counts the lines. */
function isOneColumn(lines: readonly string[]): boolean {
  const [first = "", ...rest] = lines;
  const counts = rest.length > 1 && rest.every((line, index) => parseInt(line) === parseInt(rest[0]) + index);
  return (isNumeric(first) || !first.includes(",")) && share(rest, isNumeric) > 0.9 && !counts;
}

function knownHeaders(row: readonly string[]): number {
  // Phrases are slow to read, and a row with many digits has none.
  const digits = row.join("").replace(/\D/g, "").length;
  return (digits > 4 + row.length / 2 ? row.map(meaningOf) : meaningsOf(row)).filter(Boolean).length;
}

export function inferSeparator(text: string, split = splitLines): string {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .split("\n")
    .filter((line) => line.trim() !== "")
    .slice(0, SAMPLE_LINES);
  if (isOneColumn(lines) && !/[\t;|]/.test(lines[0])) return "\t";
  const trials = SEPARATORS.map((separator) => {
    const rows = split(lines.join("\n"), separator);
    const headers = rows.slice(0, 40).map((row) => knownHeaders(row.slice(0, 100)));
    return { separator, splits: share(rows, (row) => row.length > 1), headers: Math.max(1, ...headers) };
  });
  const marked = trials.filter(({ separator, splits }) => separator !== " " && splits >= 0.5);
  const spaced = trials[trials.length - 1];
  const best = marked.sort((a, b) => b.headers - a.headers)[0];
  if (best && (best.headers > 1 || spaced.headers < 3)) return best.separator;
  const headed = trials.find(({ headers }) => headers > 1);
  return headed?.separator ?? (spaced.splits >= 0.5 ? " " : ",");
}
