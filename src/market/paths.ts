// Seeded paths of a fit's underlying. At each date they have the distribution that the fit prices by.
import { distinct } from "../core/collections";
import { NoAnswerError } from "../core/errors";
import { listOf } from "../core/wording";
import type { Work } from "../core/work";
import { localVolPaths } from "../engines/paths/local-vol";
import type { PathSampler } from "../engines/paths/sampler";
import { Random } from "../math/random";
import { MODELS } from "../models";
import type { Years } from "../time/days";
import { surfaceVariance } from "./barrier";
import { forwardAt } from "./curves";
import { modelInputs } from "./distributions";
import { allParameters, FIT_FAMILIES } from "./family";
import { type Fit, SURFACE } from "./fit";
import { pricerOf } from "./pricer";

/** A path with few dates still takes up to some hundred steps. */
const [CELLS_PER_PAUSE, LEAST_CELLS] = [10_000, 100];

function samplerOf(fit: Fit, dates: readonly Years[]): PathSampler {
  const model = FIT_FAMILIES.get(fit.model)?.model;
  if (!fit.surface && !model?.paths) {
    const able = MODELS.flatMap(({ name, paths }) => (paths ? name : []));
    throw new NoAnswerError(
      `${fit.model} has no paths, since no process has exactly its prices. Use ${listOf([SURFACE, ...able], "or")}.`,
    );
  }
  if (dates.length === 0) return () => undefined;
  // It refuses a date far past the quotes.
  pricerOf(fit).at(dates[dates.length - 1]);
  if (!model?.paths) return localVolPaths(surfaceVariance(fit), dates);
  const parameters = allParameters(fit);
  return model.paths(dates.map((years) => modelInputs(model, parameters, fit.curves, years)));
}

/** Prices, with a row for each time, in any order, and a column for each path. More paths leave the first ones as they are. */
export function* pathsOnFit(fit: Fit, times: readonly Years[], count: number, seed: number): Work<number[][]> {
  const dates = distinct(times.filter((years) => years > 0)).sort((a, b) => a - b);
  const [draw, random, path] = [samplerOf(fit, dates), new Random(seed), new Float64Array(dates.length)];
  const placeOf = new Map(dates.map((years, i) => [years, i]));
  const places = Int32Array.from(times, (years) => placeOf.get(years) ?? -1);
  const forwards = Float64Array.from(times, (years) => forwardAt(fit.curves, years));
  const rows = Array.from(forwards, (forward) => new Array<number>(count).fill(forward));
  const pathsPerPause = Math.ceil(CELLS_PER_PAUSE / Math.max(dates.length, LEAST_CELLS));
  const fill = (from: number, to: number): void => {
    for (let column = from; column < to; column++) {
      draw(random, path);
      for (let row = 0; row < rows.length; row++) {
        if (places[row] >= 0) rows[row][column] = forwards[row] * path[places[row]];
      }
    }
  };
  for (let done = 0; done < count; done += pathsPerPause) {
    yield;
    fill(done, Math.min(done + pathsPerPause, count));
  }
  if (rows.every((row) => row.every(Number.isFinite))) return rows;
  throw new NoAnswerError("The paths overflow with these parameters.");
}
