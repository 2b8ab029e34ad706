// Runs every *.bench.ts here, or those named: npm run bench -- cev fits
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import { QUANTLIB_VERSION } from "./quantlib";

const SUFFIX = ".bench.ts";
const load = createRequire(__filename);

async function main(names: string[]) {
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
  console.log(
    QUANTLIB_VERSION ? `Beside QuantLib ${QUANTLIB_VERSION}` : "With no QuantLib, these figures are ours alone",
  );
  const all = readdirSync(__dirname).flatMap((file) => (file.endsWith(SUFFIX) ? [file.slice(0, -SUFFIX.length)] : []));
  for (const name of names.length > 0 ? names : all) await load(`./${name}${SUFFIX}`).default();
}

void main(process.argv.slice(2));
