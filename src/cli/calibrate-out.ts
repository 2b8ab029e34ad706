import { accessSync, constants, type BigIntStats, fstatSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, extname } from "node:path";
import type { ReportEntry, ReportSheet } from "../calibration";
import { reportSheets } from "../reports/calibration";
import { sheetsFile } from "../reports/report-file";
import { InputError } from "../core/errors";

function statusOf(path: string): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

function unwritable(path: string, error: unknown): InputError {
  const { code, message } = error as NodeJS.ErrnoException;
  const reasons: Record<string, string> = {
    ENOENT: "its folder does not exist",
    EACCES: "permission is denied",
    EBUSY: "it is open in another program",
  };
  return new InputError(`Cannot write ${path}: ${reasons[code ?? ""] ?? message}.`);
}

/** Checks where a file is to go, before any time is spent on it, and returns the way to write it. */
export function sheetsWriter(
  flag: string,
  path: string,
  inputs: readonly string[],
): (sheets: readonly ReportSheet[]) => Promise<void> {
  const existing = statusOf(path);
  // By device and inode, so that links and other spellings of a path are caught too.
  const input =
    existing && inputs.find((file) => statusOf(file)?.ino === existing.ino && statusOf(file)?.dev === existing.dev);
  if (input) throw new InputError(`${flag} ${path} would overwrite the input ${input}. Choose another name.`);
  if (existing?.isDirectory()) throw new InputError(`${flag} ${path} is a folder. Name a file.`);
  const format = extname(path).slice(1).toLowerCase();
  if (format !== "xlsx" && format !== "csv") throw new InputError(`${flag} ${path} must end in .xlsx or .csv.`);
  try {
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw unwritable(path, error);
  }
  return async (sheets) => {
    const bytes = await sheetsFile(sheets, format);
    await writeFile(path, bytes).catch((error) => Promise.reject(unwritable(path, error)));
  };
}

export function reportWriter(
  path: string,
  inputs: readonly string[],
): (entries: readonly ReportEntry[]) => Promise<void> {
  const write = sheetsWriter("--out", path, inputs);
  return (entries) => write(reportSheets(entries));
}
