import { join, resolve } from "node:path";

export const ROOT = join(__dirname, "../..");

/** The built add-in under test. FRACXL_DIST points the tests at a build made elsewhere. */
export const DIST = resolve(ROOT, process.env.FRACXL_DIST ?? "dist");
