// What a user is told about the spot.
import { InputError } from "../../core/errors";
import { briefly } from "../../core/wording";
import { paidBy } from "../../market/curves";
import type { Forwards } from "./forwards";
import type { Remarks } from "./remarks";

/** A spot is suspect when the nearest forward differs from it by more than this share, plus this much a year. */
const [SPOT_GAP, SPOT_GAP_A_YEAR] = [0.03, 0.15];
const LEAST_DIVIDEND = 0.001;
/** Between a given spot and the options' own. European prices go by the forwards, but exercise pays against the spot. */
const MOST_GAP = { american: 0.01, european: 0.2 };

function isFarFromForward({ terms: [first], cashDividends }: Forwards["fit"], spot: number): boolean {
  if (!first) return false;
  const withCash = paidBy(cashDividends, first.years).reduce((sum, { amount }) => sum + amount, first.forward);
  return Math.abs(Math.log(withCash / spot)) > SPOT_GAP + SPOT_GAP_A_YEAR * first.years;
}

/** `used` is the chain's spot, which is not the fit's where the user has given another. */
export function remarkOnSpot({ fit, leaps, exercise }: Forwards, used: number, { warnings, notes }: Remarks): void {
  const { spot, statedSpot, terms } = fit;
  const found = briefly(spot, 6);
  if (leaps) {
    warnings.push(
      "Each expiry has its own future: the forwards are too far apart for one spot and its carry. One model across them means little, so fit the surface, or one expiry at a time.",
    );
  }
  if (statedSpot === null) {
    const origin =
      spot === terms[0].forward
        ? `the nearest forward, ${found}, stands for it`
        : `it is taken from the nearest forwards, as ${found}`;
    notes.push(`No spot was given, so ${origin}.`);
    return;
  }
  const stated = briefly(statedSpot, 6);
  const doubt =
    spot < (1 - LEAST_DIVIDEND) * statedSpot
      ? " If the gap is a dividend before the first expiry, give it as a cash dividend."
      : "";
  if (Math.abs(used / spot - 1) > MOST_GAP[exercise]) {
    const text = `The options are quoted on a spot of ${found}, far from your ${stated}. Correct it, or leave it out.${doubt}`;
    throw new InputError(text, { setting: "spot", value: found });
  }
  if (!leaps && isFarFromForward(fit, statedSpot)) {
    const instead = used === statedSpot ? "" : `, so ${found} is used`;
    warnings.push(
      `The spot, ${stated}, is far from the first forward, ${briefly(terms[0].forward, 6)}${instead}. Check the spot, and any cash dividends.`,
    );
  } else if (used !== spot) {
    warnings.push(
      `The forwards point to a spot of ${found}. Your ${stated} is used, so the gap shows as a dividend yield. Check the spot.${doubt}`,
    );
  } else if (spot !== statedSpot) {
    notes.push({
      text: `The forwards point to a spot of ${found}, which is used in place of the stated ${stated}.${doubt} You can keep the stated one.`,
      remedy: { setting: "spot", value: stated },
    });
  }
}
