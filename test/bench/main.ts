// Runs every benchmark, or those named: npm run bench -- cev fits
import { cpus } from "node:os";
import { benchCev } from "./cev";
import { benchFamilies } from "./families";
import { benchFits } from "./fits";

const BENCHMARKS = { cev: benchCev, families: benchFamilies, fits: benchFits };

async function main(names: string[]) {
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
  for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
    if (names.length === 0 || names.includes(name)) await benchmark();
  }
}

void main(process.argv.slice(2));
