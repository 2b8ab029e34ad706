// The surface as a fit, in the same form as a model's.
import { concatenated, share } from "../../core/collections";
import { answerOf, InputError } from "../../core/errors";
import { timed } from "../../core/pacer";
import type { Remark } from "../../core/remark";
import { briefly, listOf } from "../../core/wording";
import type { Work } from "../../core/work";
import { type Chain, type PreparedExpiry } from "../chain/chain";
import { fittedQuote, isReached, scoresOf } from "../problem/scores";
import { marketOf } from "../../market/model-market";
import type { FittedModel, FittedExpiry, FittedQuote, Objective } from "../types";
import type { SurfaceSlice } from "../../market/surface/slice";
import { SURFACE } from "../../market/fit";
import { withoutCalendarArbitrage } from "./calendar";
import { fitSlices } from "./fit-slices";
import { isUnsoundInLastHours } from "./last-hours";
import { formatTime } from "../../time/date-time";
import { type Smile, smilesOf } from "./smiles";
import { surfaceOf } from "../../market/surface/solved-slices";
import type { Surface } from "../../market/surface/surface";
import { withGuides } from "./thin-smiles";

/** With fewer of the quotes reached than this, more than a few stale ones are at fault. */
const USUALLY_REACHED = 0.8;

const NOT_CONVERGED: Remark = {
  text: "The search did not converge at every expiry. The surface is free of arbitrage, but may miss quotes that a smoother one would reach.",
  remedy: { setting: "smoothness", value: "10" },
};

function setAside(smiles: readonly Smile[], reason: string): string[] {
  const names = smiles.map(({ expiry: { date, time, years } }) =>
    date === null ? `${briefly(years)} years` : time === undefined ? date : `${date} ${formatTime(time)}`,
  );
  const outcome = "The surface leaves them aside, and marks them from the other expiries.";
  return names.length > 0 ? [`Most quotes for ${listOf(names)} ${reason}. ${outcome}`] : [];
}

function* search(
  chain: Chain,
  smoothness: number,
): Work<{ slices: SurfaceSlice[]; converged: boolean; warnings: Remark[] }> {
  const smiles = smilesOf(chain);
  if (smiles.length === 0) throw new InputError("No quote has an implied volatility, so no surface can reach any.");
  yield;
  const unsound: Smile[] = [];
  while (smiles.length > 1 && (yield* isUnsoundInLastHours(smiles[0], smoothness)))
    unsound.push(...smiles.splice(0, 1));
  const { sound, stale } = yield* withoutCalendarArbitrage(withGuides(smiles));
  const { slices, converged } = yield* fitSlices(sound, smoothness);
  const warnings = [
    ...(converged ? [] : [NOT_CONVERGED]),
    ...setAside(unsound, "are erratic or far to one side of the money, in their last hours"),
    ...setAside(stale, "are in calendar arbitrage with the expiries around them, so they look stale"),
  ];
  return { slices, converged, warnings };
}

function fittedExpiry(surface: Surface, expiry: PreparedExpiry, spot: number, objective: Objective): FittedExpiry {
  const { forward, discount, years } = expiry;
  const quotes = expiry.quotes.map((quote) =>
    fittedQuote(quote, objective, {
      modelPrice: discount * surface.price(forward, quote.strike, years, quote.type),
      modelVol: answerOf(() => surface.vol(forward, quote.strike, years)) ?? null,
      unavailable: false,
    }),
  );
  const market = marketOf(spot, expiry);
  return { ...expiry, spot: market.spot, dividend: market.dividend, quotes };
}

function missWarnings(quotes: readonly FittedQuote[], smoothness: number): Remark[] {
  const reached = share(quotes, isReached);
  if (reached >= USUALLY_REACHED) return [];
  const text =
    `The surface reaches only ${Math.floor(100 * reached)}% of the quotes. They may be stale, or from different ` +
    "times of day. If they are sound, and so are the forwards and the exercise style, let it follow them more closely.";
  return [{ text, remedy: { setting: "smoothness", value: briefly(Math.max(smoothness / 10, 0.001)) } }];
}

/** The objective only chooses the error that is reported: the surface always aims between bid and ask. */
export function* fitSurface(chain: Chain, objective: Objective, smoothness: number): Work<FittedModel> {
  const { result, seconds } = yield* timed(search(chain, smoothness));
  const { slices, converged, warnings } = result;
  const surface = surfaceOf(slices);
  const expiries: FittedExpiry[] = [];
  for (const expiry of chain.expiries) {
    expiries.push(fittedExpiry(surface, expiry, chain.spot, objective));
    yield;
  }
  const quotes = concatenated(expiries.map((expiry) => expiry.quotes));
  return {
    model: SURFACE,
    family: SURFACE,
    objective,
    ...scoresOf(quotes, objective),
    parameters: { smoothness },
    standardErrors: { smoothness: null },
    status: { smoothness: "fixed" },
    formulas: {},
    options: {},
    spot: chain.spot,
    expiries,
    converged,
    warnings: [...warnings, ...missWarnings(quotes, smoothness)],
    approximation: null,
    surface: slices,
    seconds,
  };
}
