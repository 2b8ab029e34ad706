// What preparing refuses, because the quotes contradict a spot or dividends that the user gave.
import { cashOf } from "../../engines/cash-dividends";
import { InputError } from "../../core/errors";
import { briefly } from "../../core/wording";
import type { Work } from "../../core/work";
import { formatCashDividends } from "../../market/cash-dividends";
import { type Curves, paidBy } from "../../market/curves";
import type { QuoteSet } from "../quotes";
import { findForwards, type Forwards } from "./forwards";
import { isFarLess } from "./parity";
import { GIVE_DIVIDENDS } from "./questions";
import { VAGUE_RATE } from "./rate-curve";
import { dividendHint } from "./spot-remarks";

/** Between a given spot and the options' own. European prices go by the forwards, but exercise pays against the spot. */
const MOST_GAP = { american: 0.01, european: 0.2 };
/** A yield is not told from 0 within this share of the forward. */
const FORWARD_GAP = 2e-4;

/** `used` is the chain's spot, which is not the fit's where the user has given another. */
export function refuseFarSpot({ fit, exercise }: Forwards, used: number): void {
  if (fit.statedSpot === null || !(Math.abs(used / fit.spot - 1) > MOST_GAP[exercise])) return;
  const [found, stated] = [briefly(fit.spot, 6), briefly(fit.statedSpot, 6)];
  const text = `The options are quoted on a spot of ${found}, far from your ${stated}. Correct it, or leave it out.`;
  throw new InputError(text + dividendHint(fit.spot, fit.statedSpot), { setting: "spot", value: found });
}

/** A yield under 0 is what gives back cash that the forwards do not show. */
export function refuseOverstatedDividends({ cashDividends, points, spot }: Curves): void {
  const isOverstated = points.some(({ years, dividend }) => {
    const paid = cashOf(paidBy(cashDividends, years));
    return paid > 0 && -dividend * years > paid / spot / 2 + VAGUE_RATE * years + FORWARD_GAP;
  });
  if (!isOverstated) return;
  const text =
    "The forwards show less than half of the cash dividends. Check their dates and amounts, or leave them out.";
  throw new InputError(text, GIVE_DIVIDENDS);
}

/** A wrong amount or date misprices the American calls that would be exercised for it. */
export function* refuseWorseDividends(set: QuoteSet, given: Forwards): Work<void> {
  const inferred = yield* findForwards(set, true, undefined);
  if (inferred.exercise !== "american" || !isFarLess(inferred.misfit, given.misfit)) return;
  const shown = formatCashDividends(inferred.fit.cashDividends.slice(0, 1), set) || "none";
  const text = `The quotes contradict the cash dividends that were given, and show ${shown}. Correct them, or leave them out.`;
  throw new InputError(text, GIVE_DIVIDENDS);
}
