// What a user is told about the quotes that the filters took or left.
import { concatenated, groupBy } from "../../core/collections";
import { InputError } from "../../core/errors";
import type { Remark, Remedy } from "../../core/remark";
import { counted } from "../../core/wording";
import { type Chain, EXCLUSION_REASONS, type ExclusionReason } from "./chain";

export interface Remarks {
  /** What casts doubt on a fit. */
  readonly warnings: Remark[];
  /** What was assumed. */
  readonly notes: Remark[];
}

const REMEDIES: Partial<Record<ExclusionReason, Remedy>> = {
  expired: { setting: "date", value: "YYYY-MM-DD" },
  tooShort: { setting: "min-days", value: "0" },
  tooLong: { setting: "max-days", value: "DAYS" },
  otherSide: { setting: "side", value: "both" },
  zeroBid: { setting: "keep-zero-bids" },
  crossed: { setting: "keep-crossed" },
  noForward: { setting: "spot", value: "PRICE" },
  outsideBounds: { setting: "keep-arbitrage" },
  exerciseValue: { setting: "keep-arbitrage" },
  smallDelta: { setting: "min-delta", value: "0" },
  outlier: { setting: "keep-outliers" },
};

/** The refusal of a chain whose filters left nothing, with the remedy that brings back the most quotes. */
export function nothingLeft({ excluded }: Pick<Chain, "excluded">): InputError {
  const groups = [...groupBy(excluded, ({ reason }) => reason)].sort(([, a], [, b]) => b.length - a.length);
  const counts = groups.map(([reason, alike]) => ` ${EXCLUSION_REASONS[reason]}: ${counted(alike.length, "quote")}.`);
  // What is too short has passed every other filter.
  const reasons = groups.map(([reason]) => reason);
  const remedy = reasons.includes("tooShort") ? REMEDIES.tooShort : reasons.map((each) => REMEDIES[each]).find(Boolean);
  return new InputError(`No quote is left to fit.${counts.join("")}`, remedy);
}

export function remarkOnQuotes(chain: Pick<Chain, "expiries" | "excluded">, { warnings, notes }: Remarks): void {
  const kept = concatenated(chain.expiries.map(({ quotes }) => quotes));
  const throughParity = kept.filter((quote) => quote.throughParity).length;
  if (throughParity > 0) {
    notes.push(`${counted(throughParity, "quote")} in the money stood in, through parity, for the absent other side.`);
  }
  const unsound = chain.excluded.filter(({ reason }) => reason === "outsideBounds" || reason === "outlier").length;
  if (unsound > 0.2 * (kept.length + unsound) && unsound > 2) {
    warnings.push(
      `${unsound} quotes are outliers or outside the no-arbitrage bounds. Check the spot, the rate and the dates.`,
    );
  }
  if (kept.length === 0) warnings.push("The filters leave no quotes.");
}
