import { accessSync, constants, type BigIntStats, fstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import type { ReportSheet } from "../calibration";
import { isOwnFile, sheetsFile } from "../reports/report-file";
import { InputError } from "../core/errors";

export const FORCE_HELP = "replace a file even if fracxl did not write it";

/** The flag that each file of this run was given to. */
const claimed = new Map<string, string>();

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

/** The same for links and other spellings of a path. A new file's ignores letter case, as Windows and macOS do. */
function identityOf(path: string): string {
  const status = statusOf(path);
  if (status) return `${status.dev}:${status.ino}`;
  return statusOf(dirname(path)) ? join(realpathSync(dirname(path)), basename(path)).toLowerCase() : path;
}

/** Checks where a file is to go, before any time is spent on it, and returns the way to write it. */
export function sheetsWriter(
  flag: string,
  path: string,
  inputs: readonly string[],
  force = false,
): (sheets: readonly ReportSheet[]) => Promise<void> {
  const [existing, identity] = [statusOf(path), identityOf(path)];
  const input = inputs.find((file) => identityOf(file) === identity);
  if (input) throw new InputError(`${flag} ${path} would overwrite the input ${input}. Choose another name.`);
  const other = claimed.get(identity) ?? flag;
  if (other !== flag) throw new InputError(`${other} and ${flag} both name ${path}. Give each its own file.`);
  claimed.set(identity, flag);
  if (existing?.isDirectory()) throw new InputError(`${flag} ${path} is a folder. Name a file.`);
  const format = extname(path).slice(1).toLowerCase();
  if (format !== "xlsx" && format !== "csv") throw new InputError(`${flag} ${path} must end in .xlsx or .csv.`);
  const isOthers = (): boolean => {
    const status = statusOf(path);
    return !force && status !== undefined && status.size > 0 && !isOwnFile(readFileSync(path), format);
  };
  const check = (): void => {
    try {
      accessSync(statusOf(path) ? path : dirname(path), constants.W_OK);
      if (!isOthers()) return;
    } catch (error) {
      throw unwritable(path, error);
    }
    throw new InputError(
      `${flag} ${path} would replace a file that fracxl did not write. Choose another name, or add --force.`,
    );
  };
  check();
  return async (sheets) => {
    const bytes = await sheetsFile(sheets, format);
    // A long run leaves time to save other work under the name.
    check();
    await writeFile(path, bytes).catch((error) => Promise.reject(unwritable(path, error)));
  };
}
