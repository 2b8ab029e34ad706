// The marks say what an option is worth, and the dynamics what its volatility will be at another spot.
import { InputError } from "../core/errors";
import { RecentCache } from "../core/recent-cache";
import type { Years } from "../time/days";
import { type Distribution, volToHold } from "./distribution";
import { modelDistribution } from "./distributions";
import { allParameters, FIT_FAMILIES } from "./family";
import type { Fit, ModelValues } from "./fit";

/** For a strike, what its volatility is multiplied by when the spot is multiplied by `move`. */
export type VolResponse = (strike: number) => (move: number) => number;

const MOVES_KEPT = 512;
/** Beyond these moves a smile means little, so the volatility stays as it is at them. */
const [LEAST_MOVE, MOST_MOVE] = [0.05, 5];

function responseOf(volAt: (strike: number, move: number) => number): VolResponse {
  return (strike) => {
    const today = volAt(strike, 1);
    return (move) => volAt(strike, Math.min(Math.max(move, LEAST_MOVE), MOST_MOVE)) / today;
  };
}

function byMoneyness(distribution: Distribution): VolResponse {
  return responseOf((strike, move) => volToHold(distribution, strike / move));
}

/** Throws unless the model declares how it moves. */
export function checkMover(name: string): void {
  if (FIT_FAMILIES.get(name)?.model.dynamics) return;
  throw new InputError(`${name} declares no dynamics. Take strike or moneyness, or another model.`);
}

function byModel(fit: Fit, values: ModelValues, years: Years): VolResponse {
  checkMover(values.model);
  const { model } = FIT_FAMILIES.get(values.model)!;
  const { dynamics } = model;
  const parameters = allParameters({ ...values, spot: fit.spot });
  if (typeof dynamics !== "function") return byMoneyness(modelDistribution(model, parameters, fit.curves, years));
  const moved = new RecentCache<number, Distribution>(MOVES_KEPT);
  const distributionAt = (move: number): Distribution => {
    const changed = { ...parameters, ...dynamics(parameters as Record<string, number>, move) };
    return modelDistribution(model, changed, fit.curves, years, move);
  };
  return responseOf((strike, move) =>
    volToHold(
      moved.get(move, () => distributionAt(move)),
      strike,
    ),
  );
}

/** At one expiry. It is undefined where each strike keeps its volatility. */
export function volResponseOf(fit: Fit, years: Years, distribution: Distribution): VolResponse | undefined {
  if (fit.dynamics === "strike" || years === 0) return undefined;
  return fit.dynamics === "moneyness" ? byMoneyness(distribution) : byModel(fit, fit.mover ?? fit, years);
}
