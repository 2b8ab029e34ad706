// The surface as a fit, in the same form as a model's.
import { share } from "../../core/collections";
import { answerOf, InputError } from "../../core/errors";
import { timed } from "../../core/pacer";
import type { Remark } from "../../core/remark";
import { briefly, listOf } from "../../core/wording";
import type { Work } from "../../core/work";
import { type Chain, type PreparedExpiry, withShortExpiries } from "../chain/chain";
import { fittedQuote, isReached, scoresOf } from "../problem/scores";
import { marketOf } from "../../market/model-market";
import type { FittedModel, FittedExpiry, FittedQuote, Objective } from "../types";
import type { SurfaceSlice } from "../../market/surface/slice";
import { SURFACE } from "../../market/fit";
import { withoutCalendarArbitrage } from "./calendar";
import { fitSlices } from "./fit-slices";
import { type Smile, smilesOf } from "./smiles";
import { Surface } from "../../market/surface/surface";
import { withGuides } from "./thin-smiles";

/** With fewer of the quotes reached than this, more than a few stale ones are at fault. */
const USUALLY_REACHED = 0.8;

const NOT_CONVERGED: Remark = {
  text: "The search did not converge at every expiry. The surface is free of arbitrage, but may miss quotes that a smoother one would reach.",
  remedy: { setting: "smoothness", value: "10" },
};

function* search(
  chain: Chain,
  smoothness: number,
): Work<{ slices: SurfaceSlice[]; converged: boolean; stale: Smile[] }> {
  const smiles = smilesOf(chain);
  if (smiles.length === 0) throw new InputError("No quote has an implied volatility, so no surface can reach any.");
  yield;
  const { sound, stale } = yield* withoutCalendarArbitrage(withGuides(smiles));
  return { ...(yield* fitSlices(sound, smoothness)), stale };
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

function staleWarning(stale: readonly Smile[]): string {
  const names = listOf(stale.map(({ expiry }) => expiry.date ?? `${briefly(expiry.years)} years`));
  return (
    `Most quotes for ${names} are in calendar arbitrage with the expiries around them, so they look stale. ` +
    "The surface leaves them aside, and marks them from the other expiries."
  );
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
export function* fitSurface(given: Chain, objective: Objective, smoothness: number): Work<FittedModel> {
  const chain = withShortExpiries(given);
  const { result, seconds } = yield* timed(search(chain, smoothness));
  const { slices, converged, stale } = result;
  const surface = new Surface(slices);
  const expiries: FittedExpiry[] = [];
  for (const expiry of chain.expiries) {
    expiries.push(fittedExpiry(surface, expiry, chain.spot, objective));
    yield;
  }
  const quotes = expiries.flatMap((expiry) => expiry.quotes);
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
    warnings: [
      ...(converged ? [] : [NOT_CONVERGED]),
      ...(stale.length > 0 ? [staleWarning(stale)] : []),
      ...missWarnings(quotes, smoothness),
    ],
    approximation: null,
    surface: slices,
    seconds,
  };
}
