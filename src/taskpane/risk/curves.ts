// The account's profit curve and its delta, under each dynamics that its fits can follow.
import { isUserError } from "../../core/errors";
import { finish } from "../../core/work";
import { OWN_DYNAMICS } from "../../market/facts";
import { FIT_FAMILIES } from "../../market/family";
import { type Fit, MARKS } from "../../market/fit";
import type { RiskReport } from "../../risk/report";
import { scenarioTableInSteps } from "../../risk/scenarios";
import { deskTotalsInSteps } from "../../risk/totals";
import type { Years } from "../../time/days";

export type Dynamics = (typeof OWN_DYNAMICS)[number];
/** "own" leaves each fit as it is. */
export type DynamicsChoice = Dynamics | "own";

export interface ProfitCurve {
  /** The time that has passed. */
  readonly years: Years;
  /** Left out where the fits keep their own. */
  readonly dynamics?: Dynamics;
  readonly cashDelta: number;
  /** The gain is NaN where there is none. */
  readonly points: readonly (readonly [move: number, gain: number])[];
}

/** Under dynamics, each point costs an American option with cash dividends a solve. */
const POINTS = { plain: 81, underDynamics: 21 };

/** The name in the fit's row, if it can follow these dynamics. */
function rowFor({ model, mover }: Fit, dynamics: Dynamics): string | undefined {
  if (model === MARKS) return undefined;
  return dynamics === "model" && !FIT_FAMILIES.get(model)?.model.dynamics ? mover?.model : dynamics;
}

export function dynamicsOnOffer(fits: readonly Fit[]): Dynamics[] {
  return OWN_DYNAMICS.filter((dynamics) => fits.some((fit) => rowFor(fit, dynamics)));
}

/** A fit that cannot follow the choice keeps its own. */
export function withDynamics(fit: Fit, choice: DynamicsChoice): Fit {
  const dynamics = choice === "own" ? undefined : rowFor(fit, choice);
  return dynamics === undefined || dynamics === fit.dynamics ? fit : { ...fit, dynamics };
}

function curveOf({ fits: own, positions, request }: RiskReport, years: Years, dynamics?: Dynamics): ProfitCurve[] {
  const fits = own.map((fit) => withDynamics(fit, dynamics ?? "own"));
  const count = fits.every((fit) => fit.dynamics === "strike") ? POINTS.plain : POINTS.underDynamics;
  const [lowest, highest] = [Math.min(...request.spotMoves), Math.max(...request.spotMoves)];
  const spotMoves = Array.from({ length: count }, (_, i) => lowest + ((highest - lowest) * i) / (count - 1));
  try {
    const gains = finish(scenarioTableInSteps(fits, positions, { spotMoves, horizon: years }));
    const points = gains.map(([gain], i) => [spotMoves[i], gain instanceof Error ? NaN : gain] as const);
    return [{ years, dynamics, points, cashDelta: finish(deskTotalsInSteps(fits, positions)).total.cashDelta }];
  } catch (error) {
    // A curve that is past the limits of work must not take the report with it.
    if (isUserError(error)) return [];
    throw error;
  }
}

/** At the ladder's time under each dynamics, and then at the first expiry after it. */
export function profitCurves(report: RiskReport): ProfitCurve[] {
  const { after } = report.request;
  const offered = dynamicsOnOffer(report.fits);
  const next = Math.min(...report.lines.map(({ years }) => (years !== null && years > after ? years : Infinity)));
  return [
    ...(offered.length > 0 ? offered : [undefined]).flatMap((dynamics) => curveOf(report, after, dynamics)),
    ...(next < Infinity ? curveOf(report, next) : []),
  ];
}
