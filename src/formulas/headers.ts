import type { Formula } from "./formula";
import { flag } from "./ranges";

const HEADERS = flag("headers", "TRUE adds a first row with the name of each column. The default is FALSE.");

/** The formula with one more argument, which puts these names above its rows. */
export function withHeaders(formula: Formula, names: readonly string[]): Formula {
  return {
    ...formula,
    arguments: [...formula.arguments, HEADERS],
    *compute(given) {
      const wantsHeaders = HEADERS.read(given[formula.arguments.length]);
      const table = yield* formula.compute(given);
      if (wantsHeaders) table.rows.unshift([...names]);
      return table;
    },
  };
}
