// A fit in a file is its block of cells, so the same file can be opened in Excel, edited, and read back.
import { fitChain } from "../calibration/calibrate";
import { byUnderlying } from "../calibration/results/series";
import type { CalibrationSettings, ReportEntry, ReportSheet } from "../calibration/types";
import { listOf } from "../core/wording";
import { finish } from "../core/work";
import { FIT_FAMILIES } from "../market/family";
import { printable } from "./table";
import { InputError } from "../core/errors";
import { pricingFitOf } from "../import/fits/from-calibration";
import { fitBlock } from "../import/fits/write";
import type { Fit } from "../market/fit";
import { sheetsWriter } from "./write-file";

export function fitSheet(fit: Fit): ReportSheet {
  const rows = fitBlock(fit).map((row) =>
    row.map((cell) => (typeof cell === "boolean" ? String(cell).toUpperCase() : cell === "" ? null : cell)),
  );
  return { name: "Fit", rows };
}

/** The surface, or else the best model. The model that moves a surface is fitted now, unless it was in the run. */
function fitToSave(
  { source, chain, calibration, warnings }: ReportEntry,
  { facts, objective }: CalibrationSettings,
): Fit {
  const { fits } = calibration;
  const fit = fits.find(({ surface }) => surface) ?? fits[0];
  if (!fit) throw new InputError(`${printable(source)} gave no fit, so nothing was saved.`);
  const dynamics = facts?.dynamics ?? "";
  const mover =
    fit.surface && FIT_FAMILIES.has(dynamics)
      ? (fits.find(({ model }) => model === dynamics) ?? finish(fitChain(chain, { objective, models: [dynamics] })))
      : undefined;
  return pricingFitOf(fit, chain, warnings, { facts, mover });
}

/** A file of fits is one market: a fit for each underlying, on one day. */
export function checkSavable(inputs: readonly Pick<ReportEntry, "source" | "chain">[]): void {
  if (inputs.length < 2) return;
  const dates = new Set(inputs.map(({ chain }) => chain.date ?? "no date"));
  if (dates.size > 1) {
    throw new InputError(
      `--save takes the fits of one day, and these are of ${dates.size}. Give one day's files, or one --date.`,
    );
  }
  const unnamed = inputs.find(({ chain }) => !chain.underlying);
  if (unnamed) {
    throw new InputError(
      `${printable(unnamed.source)} names no underlying, so --save cannot put its fit beside others. Add a column Underlying to it.`,
    );
  }
  const twice = byUnderlying(inputs, ({ chain }) => chain).find((alike) => alike.length > 1);
  if (twice) {
    const sources = listOf(twice.map(({ source }) => source));
    throw new InputError(
      printable(`--save takes one fit for each underlying, and ${twice[0].chain.underlying} is in ${sources}.`),
    );
  }
}

/** For `--save`. It checks the path at once. The blocks go one under another, with an empty row between. */
export function fitSaver(
  path: string,
  inputs: readonly string[],
  settings: CalibrationSettings,
  force?: boolean,
): (entries: readonly ReportEntry[]) => Promise<void> {
  const write = sheetsWriter("--save", path, inputs, force);
  return async (entries) => {
    if (entries.length === 0) throw new InputError(`There is no fit to save, so ${path} was not written.`);
    const fits = entries.map((entry) => fitToSave(entry, settings));
    const sheets = fits.map(fitSheet);
    await write([{ ...sheets[0], rows: sheets.flatMap(({ rows }) => [[], ...rows]).slice(1) }]);
    const names = fits.map(({ model, underlying }) =>
      fits.length > 1 ? `${model} fit of ${underlying}` : `${model} fit`,
    );
    console.error(`Saved the ${printable(listOf(names))} to ${path}.`);
  };
}
