import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../support/paths";
import { chainAsCsv } from "../support/synthetic-chain";
import { DAYS, indexChain, quantLibHeston } from "./quantlib";
import { figure, median, printTable } from "./timing";

const ROUNDS = 5;

/** A new process each time, so the figures include the compiler's warm-up. */
function commandFits(file, flags) {
  const command = [join(ROOT, "lib/cli/main.js"), "calibrate", file, "--all-quotes", "--json", ...flags];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8", stdio: "pipe" })).fits;
}

const total = (fits) => fits.reduce((sum, { seconds }) => sum + seconds, 0);

export default async function benchFits() {
  const { calibrate } = await import(join(ROOT, "lib/calibration/index.js"));
  const chain = indexChain();
  const folder = mkdtempSync(join(tmpdir(), "fracxl-bench-"));
  const file = join(folder, "synthetic.csv");
  writeFileSync(file, chainAsCsv(chain));
  const cases = ["price", "vol"].flatMap((objective) =>
    [["HESTON"], ["FCEV"], undefined].map((models) => ({ objective, models, cold: [], warm: [], error: undefined })),
  );
  const theirs = [];
  try {
    // They take turns, so a busy machine slows them alike.
    for (let round = 0; round < ROUNDS; round++) {
      theirs.push(quantLibHeston(chain));
      for (const each of cases) {
        const { objective, models } = each;
        const fits = commandFits(file, ["--objective", objective, ...(models ? ["--model", ...models] : [])]);
        each.cold.push(total(fits));
        each.warm.push(total((await calibrate(chain, { objective, models })).fits));
        each.error = models ? fits[0].priceError : undefined;
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }

  const reference = theirs[0] ? median(theirs.map(({ seconds }) => seconds)) : undefined;
  const timing = (seconds) => [figure(1000 * median(seconds)), reference ? figure(reference / median(seconds)) : "-"];
  printTable(`Fits to a synthetic index chain, 700 quotes over ${DAYS.length} expiries, with the search for a start`, [
    ["fit", "objective", "price error", "new process, ms", "times faster", "warm, ms", "times faster"],
    ...cases.map(({ models, objective, error, cold, warm }) => [
      ...[models?.[0] ?? "the default list", objective, error ? figure(error) : "-"],
      ...timing(cold),
      ...timing(warm),
    ]),
  ]);
  if (reference)
    console.log(
      `QuantLib fits Heston from one good start in ${figure(1000 * reference)} ms, ` +
        `to a price error of ${figure(theirs[0].error)}.`,
    );
}
