import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "./paths";

export class ExcelError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

/** Loads the built formulas as Excel does: with only `associate` defined, and the error class added afterwards. */
export function loadBundle() {
  const { functions } = JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8"));
  const bodies = new Map();
  const host: Record<string, unknown> = { associate: (id, body) => bodies.set(id, body) };
  new Function("CustomFunctions", readFileSync(join(DIST, "functions.js"), "utf8"))(host);
  host.Error = ExcelError;

  /** The arguments as Excel passes them: a matrix for each, null for those left out, then the invocation. */
  const shape = (name, args, invocation = {}) => [
    ...functions
      .find(({ id }) => id === name)
      .parameters.map((_, i) =>
        args[i] === undefined || args[i] === null ? null : Array.isArray(args[i]) ? args[i] : [[args[i]]],
      ),
    invocation,
  ];
  const call = (name, args, invocation = {}) =>
    bodies
      .get(name)(...shape(name, args, invocation))
      .catch((error) => [[error]]);
  return { functions, bodies, shape, call };
}
