// Types that are written as two codes, such as 0 and 1. The call's code is the one whose prices fall as the strike rises.
import { distinct, groupBy, share } from "../../../core/collections";
import type { OptionType } from "../../../core/option-type";
import { isNumeric } from "../../cells/numbers";
import { meaningsOf } from "../../cells/phrases";
import { parseType } from "../../cells/symbols";
import { isMissing, quoted, textOf } from "../../cells/text";
import type { Marks } from "../marks";
import { type Findings, STRAYS } from "../../table/findings";
import { assign, type Header } from "../layout";
import { directionOf } from "./price-shape";
import { pointsOf, type Read, sampleOf, type QuoteLine } from "./quote-lines";
import { likeliestPrice } from "./price-columns";

const LEAST_PROOF = 0.3;

function codeOf({ entry }: QuoteLine, place: number): string {
  return isMissing(entry.cells[place]) ? "" : textOf(entry.cells[place]).toLowerCase();
}

/** But for a few strays. */
function codesOf(sample: readonly QuoteLine[], place: number): string[] {
  const all = [...groupBy(sample, (line) => codeOf(line, place))].filter(([code]) => code !== "");
  const usual = all.filter(([, alike]) => alike.length > STRAYS * sample.length);
  return (
    all.length > 2 && usual.flatMap(([, alike]) => alike).length > (1 - STRAYS) * sample.length ? usual : all
  ).map(([code]) => code);
}

/** The type of each code, if the prices under each run one way, and under two codes opposite ways. */
function typesByPrices(sample: readonly QuoteLine[], place: number, codes: string[], price: Read): OptionType[] | null {
  const directions = codes.map((code) => {
    const own = sample.filter((line) => codeOf(line, place) === code);
    const points = pointsOf(own, price);
    return directionOf(points.map((point) => ({ ...point, type: "call" })));
  });
  const isProved = directions.every((direction) => Math.abs(direction) > LEAST_PROOF);
  const types = directions.map((direction): OptionType => (direction > 0 ? "call" : "put"));
  return isProved && distinct(types).length === codes.length ? types : null;
}

/** Gives the lines under a header their types, where only a column of codes has them. */
export function readTypeCodes(header: Header, lines: readonly QuoteLine[], marks: Marks, findings: Findings): void {
  const [{ side, places }] = header.sides;
  const isUntyped = share(lines, ({ type, entry }) => !type && !entry.context.type) > 0.5;
  if (side || (places.type === undefined && !isUntyped)) return;
  const { callCode, columns: given, type: givenType } = findings.options;
  const meanings = meaningsOf(header.columns.map((column) => column.header));
  const isHeaded = (place: number): boolean => place === places.type || meanings[place]?.field === "type";
  const unread = header.columns
    .filter(({ index, role }) => role === "ignore" && !given?.[index])
    .map(({ index }) => index);
  const sample = sampleOf(lines);
  let unproved: { place: number; codes: string[] } | undefined;
  for (const place of places.type === undefined ? unread.sort((a, b) => +isHeaded(b) - +isHeaded(a)) : [places.type]) {
    const codes = codesOf(sample, place);
    // Words are believed, but 1 is a put as often as it is a call.
    const areWords = codes.every((code) => parseType(code) && !isNumeric(code));
    const isOneCode = codes.length === 1 && isHeaded(place) && codes[0].length === 1 && !givenType;
    if (areWords || (codes.length !== 2 && !isOneCode)) continue;
    const told = callCode !== undefined && (codes.includes(callCode.toLowerCase()) || isOneCode);
    const types = told
      ? codes.map((code): OptionType => (code === callCode.toLowerCase() ? "call" : "put"))
      : typesByPrices(sample, place, codes, likeliestPrice(header, marks));
    if (!types) {
      const isSettled = codes.every(parseType) || codes.some((code) => parseType(code) && !isNumeric(code));
      if (isHeaded(place) && codes.length === 2 && !isSettled) unproved ??= { place, codes };
      continue;
    }
    assign(header, "type", [place]);
    for (const line of lines) line.type = types[codes.indexOf(codeOf(line, place))];
    const key = codes.map((code, k) => `${quoted(code)} is a ${types[k]}`).join(" and ");
    const text = `In column ${place + 1}, ${key}, by how their prices move with the strike.`;
    if (!told) findings.infer("callCode", codes[types.indexOf("call")] ?? "", text);
    return;
  }
  if (!unproved || givenType) return;
  const { place, codes } = unproved;
  const text = `Column ${place + 1} has the codes ${codes.map(quoted).join(" and ")}, and the prices do not show which is the call. Which is it?`;
  findings.ask("callCode", text, codes);
}
