import { InputError, isUserError } from "../core/errors";
import { pace } from "../core/pacer";
import type { Work } from "../core/work";
import { type Chain, withShortExpiries } from "./chain/chain";
import { type FitRequest, objectiveOf, requestsFor } from "./problem/settings";
import { chainWarnings } from "./problem/targets";
import { byError } from "./results/ranking";
import { fitModel } from "./search/fit";
import { fitSurface } from "./surface/fit";
import type { Calibration, CalibrationSettings, Control, FittedModel, FitFailure, Objective } from "./types";

function failureOf(model: string, error: unknown): FitFailure {
  if (isUserError(error)) return { model, message: error.message, remark: error.remark };
  return { model, message: `The fit stopped on an unexpected error: ${String(error)}` };
}

function* fitOne(request: FitRequest, chain: Chain, objective: Objective): Work<FittedModel> {
  const taken = "plan" in request ? chain : withShortExpiries(chain);
  const common = chainWarnings(taken, objective);
  const fit = yield* "plan" in request
    ? fitModel(request.plan, taken, objective)
    : fitSurface(taken, objective, request.smoothness);
  return { ...fit, warnings: [...fit.warnings, ...common] };
}

/** The quotes that the chosen fits take between them: only the surface takes the first week's. */
export function quotesInUse(chain: Chain, settings: CalibrationSettings): Chain {
  return requestsFor(settings).some((request) => !("plan" in request)) ? withShortExpiries(chain) : chain;
}

/** Fits the one model that the settings name, in short steps. It throws InputError or NoAnswerError where it cannot. */
export function* fitChain(chain: Chain, settings: CalibrationSettings): Work<FittedModel> {
  const objective = objectiveOf(settings);
  const requests = requestsFor(settings);
  if (requests.length > 1) throw new InputError("Name one model to fit, such as SURFACE or HESTON.");
  return yield* fitOne(requests[0], chain, objective);
}

/**
 * Fits each chosen model to a chain, and ranks them. It rejects with InputError for bad settings or a chain with
 * no usable quote. A model that fails is listed in `failures` and does not stop the others.
 */
export async function calibrate(
  chain: Chain,
  settings: CalibrationSettings = {},
  { onProgress, signal }: Control = {},
): Promise<Calibration> {
  const objective = objectiveOf(settings);
  const requests = requestsFor(settings);
  const warnings = chainWarnings(quotesInUse(chain, settings), objective);
  const fits: FittedModel[] = [];
  const failures: FitFailure[] = [];
  for (const [done, request] of requests.entries()) {
    const { model } = request;
    onProgress?.({ model, done, total: requests.length });
    try {
      fits.push(await pace(fitOne(request, chain, objective), signal));
    } catch (error) {
      failures.push(failureOf(model, error));
    }
    signal?.throwIfAborted();
  }
  const { underlying, date, calendar, spot, curves, expiries } = chain;
  const quoted = { underlying, date, calendar, spot, curves, expiries };
  return { date, chain: quoted, objective, fits: fits.sort(byError), failures, warnings };
}

/** Ranks models that were fitted apart, on one chain with one objective. */
export function mergeCalibrations(parts: readonly Calibration[]): Calibration {
  return {
    ...(parts.find(({ fits }) => fits.some(({ surface }) => surface)) ?? parts[0]),
    fits: parts.flatMap(({ fits }) => fits).sort(byError),
    failures: parts.flatMap(({ failures }) => failures),
  };
}
