// What a user is told about the spot.
import { cashOf } from "../../engines/cash-dividends";
import { briefly } from "../../core/wording";
import { paidBy } from "../../market/curves";
import type { Forwards } from "./forwards";
import type { Remarks } from "./remarks";

/** A spot is suspect when the nearest forward differs from it by more than this share, plus this much a year. */
const [SPOT_GAP, SPOT_GAP_A_YEAR] = [0.03, 0.15];
const LEAST_DIVIDEND = 0.001;

function isFarFromForward({ terms: [first], cashDividends }: Forwards["fit"], spot: number): boolean {
  if (!first) return false;
  const withCash = first.forward + cashOf(paidBy(cashDividends, first.years));
  return Math.abs(Math.log(withCash / spot)) > SPOT_GAP + SPOT_GAP_A_YEAR * first.years;
}

export function dividendHint(found: number, stated: number): string {
  return found < (1 - LEAST_DIVIDEND) * stated
    ? " If the gap is a dividend before the first expiry, give it as a cash dividend."
    : "";
}

/** `used` is the chain's spot, which is not the fit's where the user has given another. */
export function remarkOnSpot({ fit, leaps }: Forwards, used: number, { warnings, notes }: Remarks): void {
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
  const doubt = dividendHint(spot, statedSpot);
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
