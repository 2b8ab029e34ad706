import { createReadStream } from "node:fs";
import { InputError } from "../core/errors";
import { MAX_BYTES, readBytes, type Reading, readQuotes, type Source, type TextOptions } from "../import";
import { adviceOf } from "../import/settings/questions";
import type { FileOptions } from "./quote-flags";
import { formatTable, printable } from "./table";
import { withFlag } from "./wording";

const FAILURES: Record<string, string> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You have no permission to read the file.",
  EBUSY: "Another program has the file locked.",
};

/** Stops just past the size limit, so that neither a huge file nor an endless pipe is read whole. */
async function bytesOf(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_BYTES) break;
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(FAILURES[code] ?? `The file cannot be read: ${message}`);
  }
  return Buffer.concat(chunks);
}

/** The path "-" is standard input. */
export async function readSource(path: string, options: TextOptions): Promise<Source> {
  return readBytes(await bytesOf(path), options);
}

/** The command line cannot ask, so it stops with each question and the flag that answers it. */
export function stopAtQuestions({ questions, columns }: Pick<Reading, "questions" | "columns">): void {
  if (questions.length === 0) return;
  const lines = questions.map((question) => printable(withFlag(adviceOf(question))));
  if (questions.some(({ setting, namesColumns }) => setting === "columns" || namesColumns)) {
    const rows = columns.map(({ index, header, sample, role }) => [
      `${index + 1}`,
      header.slice(0, 30),
      sample.slice(0, 30),
      role,
    ]);
    lines.push("", "Columns (change with --column)", formatTable(["Number", "Header", "First value", "Role"], rows));
  }
  throw new InputError(lines.join("\n"));
}

/** Quotes that are ready to prepare. Errors do not name the path, which the caller knows. */
export async function readQuoteFile(path: string, options: FileOptions): Promise<Reading> {
  const reading = readQuotes(await readSource(path, options), options);
  stopAtQuestions(reading);
  return reading;
}
