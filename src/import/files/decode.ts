import { InputError } from "../../core/errors";
import { distinct } from "../../core/collections";
import { fold } from "../../core/text";
import { findDates } from "../cells/dates";
import { parseMonth } from "../cells/months";
import { meaningOfPhrase } from "../cells/phrases";
import { parseType } from "../cells/symbols";
import { meaningOf } from "../cells/vocabulary";

/** The first wins unless another turns more of the opening words into known headers, types and dates. */
const CODE_PAGES = ["windows-1252", "windows-1251", "gb18030", "shift_jis", "euc-kr", "big5", "macintosh"];
const OPENING_BYTES = 4096;

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Characters beyond 16 bits mean nothing in a table of quotes.
  const units = Uint16Array.from({ length: bytes.length >> 2 }, (_, k) =>
    Math.min(view.getUint32(4 * k, littleEndian), 0xfffd),
  );
  return new TextDecoder("utf-16le").decode(units);
}

function decodeAs(bytes: Uint8Array, encoding: string): string | null {
  if (/^utf-32[lb]e$/i.test(encoding)) return decodeUtf32(bytes, /le$/i.test(encoding));
  try {
    const decoder = new TextDecoder(encoding);
    // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses the euro sign and the dashes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** By the byte-order mark, or by where the zero bytes of Latin letters and digits fall. */
function wideEncoding(opening: Uint8Array): string | undefined {
  const [first, second, third, fourth] = [0, 1, 2, 3].map((place) => {
    const column = opening.filter((_, index) => index % 4 === place);
    return column.filter((byte) => byte === 0).length > column.length / 2;
  });
  if (second && third && first !== fourth) return fourth ? "utf-32le" : "utf-32be";
  if ((opening[0] === 0xff && opening[1] === 0xfe) || (second && fourth && !first)) return "utf-16le";
  if ((opening[0] === 0xfe && opening[1] === 0xff) || (first && third && !second)) return "utf-16be";
  return undefined;
}

/** null unless the bytes are valid UTF-8, or are marked as that. */
function decodeUtf8(bytes: Uint8Array): string | null {
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder("utf-8", { fatal: !isMarked }).decode(bytes);
  } catch {
    return null;
  }
}

function likeliestCodePage(opening: Uint8Array): string {
  const makesSense = (cell: string): boolean =>
    Boolean(meaningOf(cell) ?? meaningOfPhrase(cell)?.isLoose === false) ||
    Boolean(parseType(cell) ?? parseMonth(cell) ?? findDates(fold(cell))[0]);
  const scores = CODE_PAGES.map(
    (page) => distinct((decodeAs(opening, page) ?? "").split(/[,;|\t\r\n"]/)).filter(makesSense).length,
  );
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}

export function decode(bytes: Uint8Array, given?: string): { text: string; encoding: string } {
  const opening = bytes.subarray(0, OPENING_BYTES);
  const known = given ?? wideEncoding(opening);
  const utf8 = known === undefined ? decodeUtf8(bytes) : null;
  if (utf8 !== null) return { text: utf8, encoding: "utf-8" };
  const encoding = known ?? likeliestCodePage(opening);
  const text = decodeAs(bytes, encoding);
  if (text === null)
    throw new InputError(`"${encoding}" is not a known encoding. Try utf-8, utf-16le or windows-1252.`);
  return { text, encoding };
}
