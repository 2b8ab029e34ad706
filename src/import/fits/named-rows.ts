import { InputError } from "../../core/errors";
import { listOf } from "../../core/wording";
import type { Line } from "./line";
import { keyOf } from "../labels";

/** The rows of a block that are a name and a value, and the titles of its tables. */
export class NamedRows {
  private readonly byKey = new Map<string, Line>();

  /** `end` is the last row of a written block; a typed fit has none. */
  constructor(
    lines: readonly Line[],
    private readonly end?: Line,
    private readonly prefix = "",
  ) {
    for (const line of lines) {
      const earlier = this.byKey.get(line.key);
      if (line.key === "") throw line.error("it has a value, but no name in its first cell.");
      if (earlier) throw line.error(`${line.label} is also in row ${earlier.row}. Give it once.`);
      this.byKey.set(line.key, line);
    }
  }

  /** The rows such as "FCEV hurst", by their names after that word. */
  under(word: string): NamedRows {
    return new NamedRows([...this.byKey.values()], this.end, `${word} `);
  }

  find(name: string): Line | undefined {
    return this.byKey.get(keyOf(this.prefix + name));
  }

  require(name: string, orElse?: string): Line {
    const line = this.find(name);
    if (line) return line;
    const among = this.end ? ` above its end, row ${this.end.row}` : "";
    throw new InputError(
      `The fit has no row "${this.prefix}${name}"${orElse ? ` or "${orElse}"` : ""}${among}. Add it, with its value.`,
    );
  }

  /** A misspelt name would otherwise leave its default in force. `others` are accepted, but not offered. */
  refuseUnknown(subject: string, names: readonly string[], others: readonly string[]): void {
    const known = new Set([...names, ...others].map(keyOf));
    const stray = [...this.byKey.values()].find(({ key }) => !known.has(key));
    if (!stray) return;
    const missing = names.filter((name) => !this.find(name));
    const offer = missing.length > 0 ? `Is it ${listOf(missing, "or")}?` : `It takes ${listOf(names)}.`;
    throw stray.error(`${subject} has no ${stray.label}. ${offer}`);
  }
}
