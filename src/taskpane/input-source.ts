import { readBytes, readText } from "../import/files/source";
import { checkSize } from "../import/limits";
import type { Source, TextOptions } from "../import/types";
import type { SourcePart } from "./sources/source";

/** A file, pasted text or a range, as cells. It holds the file parsers, so only workers import it. */
export async function sourceOf({ content }: SourcePart, options: TextOptions = {}): Promise<Source> {
  if (typeof content === "string") return readText(content, options);
  if (!(content instanceof Blob)) return { sheets: [{ name: "", grid: content }] };
  checkSize(content.size);
  return readBytes(new Uint8Array(await content.arrayBuffer()), options);
}
