// Opens downloads in LibreOffice, which has no add-in, and compares what it shows with the results that they were saved
// with. It needs soffice on the PATH, and fails without it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { calibrate } from "../../src/calibration";
import { prepareChain, readQuotes, sampleGrid } from "../../src/import";
import { pricingFitOf } from "../../src/import/fits/from-calibration";
import { readFit } from "../../src/import/fits/read-fits";
import { fitSheet } from "../../src/taskpane/calibrate/sheets/fit-sheet";
import { EXAMPLE_SHEETS } from "../../src/taskpane/examples";
import { RISK_JOBS } from "../../src/taskpane/risk/jobs";
import { requestOf, STARTING_FORM } from "../../src/taskpane/risk/request";
import { riskSheets } from "../../src/taskpane/risk/risk-sheets";
import { calculated, cell, down, named, type SheetPlan, storedError, table } from "../../src/taskpane/workbook/plan";
import { settlePlans } from "../../src/taskpane/workbook/settle";
import { toXlsx } from "../../src/taskpane/workbook/xlsx";
import { calculateHere } from "../support/planned-sheet";

// Commas, quotes, UTF-8, numbers unformatted, and a file for each sheet.
const CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,false,false,false,false,-1";

/** Each kind of formula and of result. The results are made up, so only a saved one can be right. */
const KINDS: SheetPlan = {
  name: "Kinds",
  blocks: [
    named("strikes", down(0, 0, [90, 100, 110])),
    named("prices", calculated("BS.CALL(100,strikes,1,0,0.2)", down(0, 1, [13.5, 7.25, null]))),
    calculated("IF(ISNA($B$1#),0,2*prices)", down(0, 2, [27, 14.5, 0])),
    calculated("FHESTON.CHECK(1)", down(0, 3, ["words", "", true])),
    calculated("BS.PUT(100,100,1,0,0.2)", cell(0, 4, 7.75)),
    calculated(
      "BOOK.GREEKS(strikes,strikes)",
      table(0, 5, [
        ["value", "delta"],
        [1, 2],
        [3, 4],
      ]),
    ),
    calculated("SUM($G$2:$G$3)", cell(1, 4, 6)),
  ],
};

async function fitSheets() {
  const chain = prepareChain(readQuotes(sampleGrid()).sets[0]);
  const calibration = await calibrate(chain, { models: ["CEV", "SURFACE"] });
  return Promise.all(
    calibration.fits.map((fit) =>
      fitSheet(calculateHere, { source: "The sample", chain, calibration }, fit, pricingFitOf(fit, chain)),
    ),
  );
}

function bookSheets() {
  const fit = readFit(Object.entries({ model: "BS", spot: 100, rate: 0, vol: 0.2 }));
  const positions = [90, 110].map((strike) => ({ quantity: 10, type: "put" as const, strike, expiry: 1 }));
  const inputs = { fits: [fit], settings: {}, dynamics: "own", statement: { positions, asOf: null } } as const;
  return riskSheets(calculateHere, RISK_JOBS.accountRisk({ ...inputs, request: requestOf(STARTING_FORM)! }));
}

function isShown(text: string, value) {
  if (typeof value !== "number") return text.trim().toLowerCase() === String(value).toLowerCase();
  const number = parseFloat(text) / (text.endsWith("%") ? 100 : 1);
  return Math.abs(number - value) <= 1e-9 * Math.abs(value) + 1e-12;
}

function compare({ name, blocks }: SheetPlan, folder: string) {
  const shown = Papa.parse<string[]>(readFileSync(join(folder, `book-${name}.csv`), "utf8")).data;
  const results = blocks
    .filter(({ formula }) => formula)
    .flatMap(({ row, column, values }) =>
      values.flatMap((line, i) => line.map((value, j) => [shown[row + i][column + j], storedError(value) ?? value])),
    );
  const wrong = results.filter(([text, value]) => !isShown(text as string, value));
  assert.deepEqual(wrong.slice(0, 5), [], `${name} shows ${JSON.stringify(wrong.slice(0, 5))}`);
  console.log(`ok ${name}: ${results.length} results`);
}

async function main() {
  const examples = await Promise.all(EXAMPLE_SHEETS.map(({ plan }) => plan(calculateHere)));
  const plans = settlePlans([KINDS, ...examples, ...(await fitSheets()), ...(await bookSheets())]);
  const folder = mkdtempSync(join(tmpdir(), "fracxl-libreoffice-"));
  try {
    writeFileSync(join(folder, "book.xlsx"), new Uint8Array(await (await toXlsx(plans)).arrayBuffer()));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", CSV, "book.xlsx"], {
      cwd: folder,
      stdio: "ignore",
    });
    for (const plan of plans.filter(({ blocks }) => blocks.some(({ formula }) => formula))) compare(plan, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void main();
