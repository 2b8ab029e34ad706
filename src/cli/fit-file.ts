// A fit in a file is its block of cells, so the same file can be opened in Excel, edited, and read back.
import type { ReportEntry, ReportSheet } from "../calibration";
import { InputError } from "../core/errors";
import { fitBlock, pricingFitOf } from "../library/book";
import type { Fit } from "../market/fit";
import { sheetsWriter } from "./calibrate-out";

export function fitSheet(fit: Fit): ReportSheet {
  const rows = fitBlock(fit).map((row) =>
    row.map((cell) => (typeof cell === "boolean" ? String(cell).toUpperCase() : cell === "" ? null : cell)),
  );
  return { name: "Fit", rows };
}

/** For `--save`. It checks the path at once. Of several fits it saves the surface, or else the best. */
export function fitSaver(path: string, inputs: readonly string[]): (entries: readonly ReportEntry[]) => Promise<void> {
  const write = sheetsWriter("--save", path, inputs);
  return async (entries) => {
    if (entries.length > 1) {
      throw new InputError(
        `--save takes one fit, and there are ${entries.length} chains. Give one file, and one --date.`,
      );
    }
    const fits = entries[0]?.calibration.fits ?? [];
    const fit = fits.find(({ surface }) => surface) ?? fits[0];
    if (!fit) throw new InputError(`There is no fit to save, so ${path} was not written.`);
    await write([fitSheet(pricingFitOf(fit, entries[0].chain, entries[0].warnings))]);
    console.error(`Saved the ${fit.model} fit to ${path}.`);
  };
}
