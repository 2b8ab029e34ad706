// The xlsx reader gives up on a whole workbook at one cell that it finds odd, and reads a date that is written as text in
// this machine's time zone. So those cells are first rewritten as plain text.

const CELL = /<((?:\w+:)?)c(\s[^<>]*?)?(?:\/>|>([^]*?)<\/(?:\w+:)?c>)/g;
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)</;
const [TYPE, STYLE] = [/\st=["'](\w*)["']/, /\ss=["'](\w*)["']/];

/** How many shared strings and cell styles there are for a cell to point to. */
export interface Lookups {
  readonly strings: number;
  readonly styles: number;
}

/** A cell's date is on no zone's clock, and midnight is a bare date. */
export function plainDate(iso: string): string {
  return iso.replace(/(\.\d+)?Z?$/, "").replace(/T00:00(:00)?$/, "");
}

/** The text to put in place of a cell, or undefined where the reader can take it. */
function standIn(type: string, content: string, { strings }: Lookups): string | undefined {
  const value = VALUE.exec(content)?.[1];
  if (type === "inlineStr" && /<(?:\w+:)?t[\s>]/.test(content)) return undefined;
  // A formula that no spreadsheet has calculated must not pass for an empty cell.
  if (!value)
    return /<(?:\w+:)?f[\s>/]/.test(content) && !(type === "str" && /<(?:\w+:)?v/.test(content)) ? "#N/A" : "";
  if (type === "d") return plainDate(value);
  if (type === "s") return Number(value) < strings ? undefined : "#REF!";
  if (type === "b") return /^[01]$/.test(value) ? undefined : value;
  return type === "str" || (type === "n" && Number.isFinite(Number(value))) ? undefined : value;
}

export function withoutOddCells(xml: string, lookups: Lookups): string {
  return xml.replace(CELL, (cell, prefix: string, attributes = "", content = "") => {
    const text = standIn(TYPE.exec(attributes)?.[1] || "n", content, lookups);
    const hasNoSuchStyle = Number(STYLE.exec(attributes)?.[1] ?? -1) >= lookups.styles;
    if (text === undefined) return hasNoSuchStyle ? cell.replace(STYLE, "") : cell;
    const start = `<${prefix}c${attributes.replace(TYPE, "").replace(STYLE, "")}`;
    return text === "" ? `${start}/>` : `${start} t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
  });
}
