// Strikes by delta, variance swaps, barriers and paths on a fit, for programs.
import { checkCount, InputError } from "../core/errors";
import type { OptionType } from "../core/option-type";
import { finish, type Work } from "../core/work";
import type { BarrierKind } from "../engines/contract";
import { barrierOnFit } from "../market/barrier";
import { yearsToExpiry } from "../market/expiry";
import type { Fit } from "../market/fit";
import { pathsOnFit } from "../market/paths";
import { pricerOf } from "../market/pricer";
import { strikeOfDelta, varianceSwapVol } from "../market/smile-measures";
import { vanillaOf } from "../market/vanilla";
import { SEED } from "../models/market-parameters";
import { between, checkParameter, fromTo, type Parameter, percentHint } from "../models/parameter";
import { BARRIER_LEVEL, KIND_INPUT, REBATE } from "../pricing/contract-inputs";
import { countInput } from "../pricing/input";
import { type Expiry, refuseUnknown, whenOf } from "./fit";

export interface FitBarrierOption {
  readonly strike: number;
  readonly expiry: Expiry;
  readonly barrier: number;
  readonly kind: BarrierKind;
  /** By default, a call. */
  readonly type?: OptionType;
  /** A knock-out pays it at the hit, and a knock-in at expiry if there was none. */
  readonly rebate?: number;
}

export interface PathRequest {
  readonly times: readonly Expiry[];
  readonly paths: number;
  /** By default, 1. */
  readonly seed?: number;
}

const MOST_TIMES = 10_000;
const MOST_PRICES = 20_000_000;

export const DELTA: Parameter = {
  name: "delta",
  meaning: "The European Black-Scholes delta: 0.25 for a call, or -0.25 for a put.",
  domain: between(-1, 1),
  example: -0.25,
  hint: percentHint,
};

export const PATH_COUNT: Parameter = {
  name: "paths",
  meaning: "How many paths, such as 1000. Each is a column.",
  domain: fromTo(1, MOST_PRICES),
  example: 3,
};

/** The strike with this European Black-Scholes delta at its own volatility. A negative delta is a put's. */
export function fitStrike(fit: Fit, { delta, expiry }: { readonly delta: number; readonly expiry: Expiry }): number {
  checkParameter(DELTA, delta);
  return strikeOfDelta(pricerOf(fit).at(whenOf(expiry)), delta);
}

/** The fair volatility of a variance swap, from the log contract. */
export function fitVarSwap(fit: Fit, expiry: Expiry): number {
  return varianceSwapVol(fit, whenOf(expiry));
}

/** A European option whose barrier is watched continuously. */
export function fitBarrier(fit: Fit, option: FitBarrierOption): number {
  refuseUnknown("fitBarrier", option, ["strike", "expiry", "barrier", "kind", "type", "rebate"]);
  const { barrier, rebate = 0 } = option;
  checkParameter(BARRIER_LEVEL, barrier);
  checkParameter(REBATE, rebate);
  const kind = KIND_INPUT.read(option.kind) as BarrierKind;
  return finish(barrierOnFit(fit, whenOf(option.expiry), { ...vanillaOf(fit, option), barrier, kind, rebate }));
}

/** `fitPaths`, as work that can pause. */
export function drawFitPaths(fit: Fit, request: PathRequest): Work<number[][]> {
  refuseUnknown("fitPaths", request, ["times", "paths", "seed"]);
  const { times, paths, seed = SEED.example } = request;
  if (!Array.isArray(times) || times.length === 0) throw new InputError("times must list at least one date or term.");
  countInput(PATH_COUNT).read(paths);
  countInput(SEED).read(seed);
  checkCount(times.length, MOST_TIMES, "times");
  checkCount(times.length * paths, MOST_PRICES, "prices on these paths");
  const years = times.map((time: Expiry) => yearsToExpiry(fit, whenOf(time)));
  return pathsOnFit(fit, years, Number(paths), Number(seed));
}

/** Seeded prices: a row for each time, and a column for each path. */
export function fitPaths(fit: Fit, request: PathRequest): number[][] {
  return finish(drawFitPaths(fit, request));
}
