import { InputError } from "../../core/errors";
import { timed } from "../../core/pacer";
import { briefly, counted } from "../../core/wording";
import type { Remark, Remedy } from "../../core/remark";
import type { Work } from "../../core/work";
import type { Chain } from "../chain/chain";
import { outlineOf } from "../problem/outline";
import type { Plan } from "../problem/recipes";
import { scoresOf } from "../problem/scores";
import { SearchSpace } from "../problem/search-space";
import { countTargets, targetsOf } from "../problem/targets";
import { marketOf } from "../../market/model-market";
import type { FittedModel, FittedExpiry, Objective } from "../types";
import { approximationWarnings, checkApproximation } from "./approximation-check";
import { estimatesAt } from "./estimates";
import { fittedExpiries } from "./fitted-expiries";
import { FitProblem } from "./residuals";
import { search } from "./search";

const HOLD: Remedy = { setting: "fix", value: "NAME=VALUE" };
const NOT_CONVERGED: Remark = {
  text: "The search did not converge: these are the best parameters that it reached, not a minimum. Do not rely on them. Holding a parameter may help.",
  remedy: HOLD,
};

const NO_QUOTE_TO_SPARE = "There are no more quotes than parameters, so the error says nothing of the model.";

function smallPriceWarnings(expiries: readonly FittedExpiry[]): string[] {
  const { length } = expiries.flatMap(({ quotes }) =>
    quotes.filter(
      ({ used, modelVol, volError, unavailable }) => used && modelVol === null && volError !== null && !unavailable,
    ),
  );
  if (length === 0) return [];
  return [
    `At ${counted(length, "quote")} the model's price is too small to give a volatility, ` +
      "so the volatility error there is an estimate.",
  ];
}

function movedSpotWarnings(expiries: readonly FittedExpiry[], spot: number): string[] {
  const [first, ...others] = expiries.filter((expiry) => expiry.spot !== spot);
  if (!first) return [];
  return [
    `For the expiry of ${briefly(first.years)} years, the forward is too far from the spot for any dividend, so a ` +
      `spot of ${briefly(first.spot, 8)} is used.${others.length > 0 ? ` So it is for ${others.length} more.` : ""}`,
  ];
}

export function* fitModel(plan: Plan, chain: Chain, objective: Objective): Work<FittedModel> {
  const { model, recipe, searched } = plan;
  const targets = targetsOf(chain, objective);
  const count = countTargets(targets);
  if (count < searched.length) {
    throw new InputError(
      `${counted(count, "quote")} cannot settle ${searched.length} parameters. Add quotes, or hold some.`,
      HOLD,
    );
  }
  const space = new SearchSpace(plan, chain.spot);
  const { result: solution, seconds } = yield* timed(search(space, targets, objective, outlineOf(chain)));

  const estimates = yield* estimatesAt(space, new FitProblem(space, targets, objective), solution.point);
  const options = recipe.options ?? {};
  const inputs = { ...estimates.parameters, ...options };
  const expiries = yield* fittedExpiries(model, inputs, chain, objective);
  const approximation = yield* checkApproximation(model, inputs, expiries);
  const longest = marketOf(chain.spot, chain.expiries[chain.expiries.length - 1]);
  return {
    model: recipe.name,
    family: model.name,
    objective,
    ...scoresOf(
      expiries.flatMap(({ quotes }) => quotes),
      objective,
    ),
    ...estimates,
    parameters: inputs as FittedModel["parameters"],
    options,
    spot: chain.spot,
    expiries,
    converged: solution.converged,
    warnings: [
      ...(solution.converged ? [] : [NOT_CONVERGED]),
      ...(count === searched.length ? [NO_QUOTE_TO_SPARE] : []),
      ...estimates.warnings,
      ...(approximation ? approximationWarnings(model, approximation) : []),
      ...(recipe.advice ? [recipe.advice] : []),
      ...(model.cautions?.({ ...inputs, ...longest }) ?? []),
      ...smallPriceWarnings(expiries),
      // A chain of futures has said so itself. One that a program built by hand may have no curves.
      ...(chain.curves?.onFutures ? [] : movedSpotWarnings(expiries, chain.spot)),
    ],
    approximation,
    surface: null,
    seconds,
  };
}
