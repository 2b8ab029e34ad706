import { InputError, isUserError } from "../core/errors";
import { pace } from "../core/pacer";
import type { Work } from "../core/work";
import type { Chain } from "./chain/chain";
import { type FitRequest, objectiveOf, requestsFor } from "./problem/settings";
import { chainWarnings } from "./problem/targets";
import { byError } from "./results/ranking";
import { fitModel } from "./search/fit";
import { fitSurface } from "./surface/fit";
import type { Calibration, CalibrationSettings, Control, FittedModel, FitFailure, Objective } from "./types";

function messageOf(error: unknown): string {
  if (isUserError(error)) return error.message;
  return `The fit stopped on an unexpected error: ${String(error)}`;
}

function* fitOne(
  request: FitRequest,
  chain: Chain,
  objective: Objective,
  common: readonly string[],
): Work<FittedModel> {
  const fit = yield* "plan" in request
    ? fitModel(request.plan, chain, objective)
    : fitSurface(chain, objective, request.smoothness);
  return { ...fit, warnings: [...fit.warnings, ...common] };
}

/** Fits the one model that the settings name, in short steps. It throws InputError or NoAnswerError where it cannot. */
export function* fitChain(chain: Chain, settings: CalibrationSettings): Work<FittedModel> {
  const objective = objectiveOf(settings);
  const requests = requestsFor(settings);
  if (requests.length > 1) throw new InputError("Name one model to fit, such as SURFACE or HESTON.");
  return yield* fitOne(requests[0], chain, objective, chainWarnings(chain, objective));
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
  const warnings = chainWarnings(chain, objective);
  const fits: FittedModel[] = [];
  const failures: FitFailure[] = [];
  for (const [done, request] of requests.entries()) {
    const { model } = request;
    onProgress?.({ model, done, total: requests.length });
    try {
      fits.push(await pace(fitOne(request, chain, objective, warnings), signal));
    } catch (error) {
      failures.push({ model, message: messageOf(error) });
    }
    signal?.throwIfAborted();
  }
  return { date: chain.date, objective, fits: fits.sort(byError), failures, warnings };
}

/** Ranks models that were fitted apart, on one chain with one objective. */
export function mergeCalibrations(parts: readonly Calibration[]): Calibration {
  return {
    ...parts[0],
    fits: parts.flatMap(({ fits }) => fits).sort(byError),
    failures: parts.flatMap(({ failures }) => failures),
  };
}
