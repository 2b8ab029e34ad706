// What a user is told about the quotes that the filters took or left.
import { groupBy } from "../../core/collections";
import { InputError } from "../../core/errors";
import { counted } from "../../core/wording";
import { type Chain, EXCLUSION_REASONS, type ExclusionReason } from "./chain";

export interface Remarks {
  /** What casts doubt on a fit. */
  readonly warnings: string[];
  /** What was assumed. */
  readonly notes: string[];
}

const REMEDIES: Partial<Record<ExclusionReason, string>> = {
  expired: "check --date",
  tooShort: "lower --min-days",
  tooLong: "raise --max-days",
  otherSide: "change --side",
  zeroBid: "use --keep-zero-bids",
  crossed: "use --keep-crossed",
  noForward: "give --spot",
  outsideBounds: "check --spot and --rate, or use --keep-arbitrage",
  exerciseValue: "use --keep-arbitrage",
  smallDelta: "lower --min-delta",
  outlier: "use --keep-outliers",
};

/** The refusal of a chain whose filters left nothing, with the flag that helps for each reason. */
export function nothingLeft({ excluded }: Pick<Chain, "excluded">): InputError {
  const reasons = [...groupBy(excluded, ({ reason }) => reason)].map(([reason, alike]) => {
    const remedy = REMEDIES[reason];
    return ` ${EXCLUSION_REASONS[reason]}: ${counted(alike.length, "quote")}${remedy ? `; ${remedy}` : ""}.`;
  });
  return new InputError(`No quote is left to fit.${reasons.join("")}`);
}

export function remarkOnQuotes(chain: Pick<Chain, "expiries" | "excluded">, { warnings, notes }: Remarks): void {
  const kept = chain.expiries.flatMap(({ quotes }) => quotes);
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
