import { detect } from "jschardet";
import { InputError } from "../../core/errors";
import { checkSize } from "../limits";
import type { Source, TextOptions } from "../types";
import { parseDelimited } from "./delimited";
import { readJson } from "./json";
import { jsonIn } from "./json-text";
import { readWorkbook } from "./workbook";

const SIGNATURES: readonly (readonly [readonly number[], string])[] = [
  [[0xd0, 0xcf, 0x11, 0xe0], "an old xls workbook, or one with a password"],
  [[0x1f, 0x8b], "a compressed archive"],
  [[0x25, 0x50, 0x44, 0x46], "a PDF"],
];

/** What Excel saves in the West: CSV in UTF-8 or ANSI, and Unicode text. Offered more, the detector often errs on a table. */
const ENCODINGS = ["utf-8", "utf-16", "windows-1252"];

function decoderOf(encoding?: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(`"${encoding}" is not a known encoding.`, { setting: "encoding", value: "windows-1252" });
  }
}

function notATable(kind: string): InputError {
  return new InputError(`This is ${kind}. Save the table as CSV or as a plain xlsx workbook.`);
}

/** Pasted or decoded text as cells. */
export function readText(text: string, options: TextOptions = {}): Source {
  checkSize(text.length, "The text");
  const opening = text.trimStart().slice(0, 2000);
  const json = jsonIn(text);
  if (json) return { sheets: [{ name: "", grid: readJson(json) }] };
  if (/^<(?:[?!]|html|table)/i.test(opening)) throw notATable("a web page or XML");
  if (opening.replace(/[^\p{Cc}]|[\t\r\n]/gu, "").length > 2 + opening.length / 20) throw notATable("not text");
  const { grid, separator } = parseDelimited(text, options.separator);
  return { sheets: [{ name: "", grid }], separator };
}

/** A CSV, text, JSON or xlsx file as cells. Its kind is told by its content. */
export async function readBytes(bytes: Uint8Array, options: TextOptions = {}): Promise<Source> {
  checkSize(bytes.length);
  const startsWith = (signature: readonly number[]): boolean => signature.every((byte, place) => bytes[place] === byte);
  if (startsWith([0x50, 0x4b, 0x03, 0x04])) return { sheets: await readWorkbook(bytes) };
  const other = SIGNATURES.find(([signature]) => startsWith(signature));
  if (other) throw notATable(other[1]);
  const decoder = decoderOf(options.encoding ?? detect(bytes, { detectEncodings: ENCODINGS }).encoding ?? undefined);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses the euro sign and the dashes.
  return { ...readText(decoder.decode(bytes, { stream: true }), options), encoding: decoder.encoding };
}
