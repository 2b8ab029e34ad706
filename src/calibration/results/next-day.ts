// Ranks ways of moving a smile by what the next day's quotes did.
import { answerOf } from "../../core/errors";
import type { Work } from "../../core/work";
import { blackPrice } from "../../engines/black";
import type { Distribution } from "../../market/distribution";
import { type VolResponse, volResponseOf } from "../../market/dynamics";
import { DEFAULT_FACTS } from "../../market/facts";
import { FIT_FAMILIES } from "../../market/family";
import type { Fit } from "../../market/fit";
import { distributionsOf } from "../../market/distributions";
import { nextOpenDay, WEEKDAYS } from "../../time/calendar";
import { dayOfIsoDate, DAYS_PER_YEAR } from "../../time/days";
import type { PreparedExpiry } from "../chain/chain";
import type { DynamicsScore, FittedModel, Interval, QuotedDay } from "../types";

export type Mover = Pick<FittedModel, "model" | "parameters" | "options" | "surface">;
export interface ScoredDay {
  readonly chain?: QuotedDay;
  readonly fits: readonly Mover[];
}

/** One expiry on two days running, and the strikes that have a volatility on both. */
interface Overnight {
  readonly today: PreparedExpiry;
  readonly tomorrow: PreparedExpiry;
  readonly options: readonly { strike: number; vol: number; nextVol: number }[];
}

/** Sums of squares over one night's options. */
interface Misses {
  options: number;
  vol: number;
  hedge: number;
}

const BUMP = 1e-3;
/** Student's t at 97.5%, for 1 to 4 degrees of freedom. */
const FEW_DAYS = [12.706, 4.303, 3.182, 2.776];

function followsOn(today: QuotedDay, tomorrow: QuotedDay): boolean {
  const [day, next] = [today, tomorrow].map(({ date }) => dayOfIsoDate(date ?? ""));
  return day !== null && next !== null && next > day && next <= nextOpenDay(today.calendar ?? WEEKDAYS, day);
}

/** An expiry that is given in years falls on the nearest day. */
function expiryKey(day: QuotedDay, { date, time, years }: PreparedExpiry): string {
  const expiry = dayOfIsoDate(date ?? "") ?? Math.round((dayOfIsoDate(day.date ?? "") ?? NaN) + years * DAYS_PER_YEAR);
  return `${expiry} ${time}`;
}

function overnight(first: QuotedDay, second: QuotedDay): Overnight[] {
  return first.expiries.flatMap((today) => {
    const tomorrow = second.expiries.find((expiry) => expiryKey(second, expiry) === expiryKey(first, today));
    if (!tomorrow) return [];
    const nextVols = new Map(tomorrow.quotes.map(({ strike, vol }) => [strike, vol]));
    const options = today.quotes.flatMap(({ strike, vol }) => {
      const nextVol = nextVols.get(strike);
      return vol && nextVol ? { strike, vol, nextVol } : [];
    });
    return options.length > 0 ? { today, tomorrow, options } : [];
  });
}

/** The hedge is in the expiry's forward, so that interest and dividends drop out, and a call and a put miss alike. */
function addMisses(misses: Misses, { today, tomorrow, options }: Overnight, response?: VolResponse): void {
  const { forward, years } = today;
  const move = tomorrow.forward / forward;
  for (const { strike, vol, nextVol } of options) {
    const ratioAt = response && answerOf(() => response(strike));
    const volAt = (by: number): number => vol * (answerOf(() => ratioAt?.(by)) ?? 1);
    const priceAt = (by: number): number => blackPrice(forward * by, strike, volAt(by) ** 2 * years, "call");
    const delta = (priceAt(1 + BUMP) - priceAt(1 - BUMP)) / (2 * BUMP * forward);
    const gain =
      blackPrice(tomorrow.forward, strike, nextVol ** 2 * tomorrow.years, "call") -
      blackPrice(forward, strike, vol ** 2 * years, "call");
    misses.options++;
    misses.vol += (volAt(move) - nextVol) ** 2;
    misses.hedge += (gain - delta * (tomorrow.forward - forward)) ** 2;
  }
}

/** The surface stands for `moneyness`. Only the quoted expiries are asked for, so the fit needs no dates. */
function responsesOf(mover: Mover, { spot, curves }: QuotedDay): (years: number) => VolResponse | undefined {
  const { model, surface } = mover;
  const fit: Fit = {
    ...{ ...DEFAULT_FACTS, dynamics: surface ? "moneyness" : "model" },
    ...{ model, surface, parameters: { ...mover.parameters, ...mover.options }, spot, curves },
    ...{ underlying: null, exercise: "european", asOf: null, calendar: WEEKDAYS, figures: {}, warnings: [] },
  };
  const distributionAt: (years: number) => Distribution = distributionsOf(fit);
  return (years) => answerOf(() => volResponseOf(fit, years, distributionAt(years)));
}

/** √(Σ top / Σ bottom), with a 95% interval from leaving out each night in turn: one night's options move together. */
function rootRatio(nights: readonly (readonly [top: number, bottom: number])[]): [number | null, Interval | null] {
  const [top, bottom] = [0, 1].map((place) => nights.reduce((sum, night) => sum + night[place], 0));
  if (!(bottom > 0)) return [null, null];
  const value = Math.sqrt(top / bottom);
  const freedom = nights.length - 1;
  const logs = nights.map((night) => Math.log((top - night[0]) / (bottom - night[1])) / 2);
  const mean = logs.reduce((sum, log) => sum + log, 0) / logs.length;
  const deviation = Math.sqrt((logs.reduce((sum, log) => sum + (log - mean) ** 2, 0) * freedom) / logs.length);
  const factor = Math.exp(deviation * (FEW_DAYS[freedom - 1] ?? 1.96 + 2.37 / freedom + 3.4 / freedom ** 2));
  return [value, Number.isFinite(factor) ? [value / factor, value * factor] : null];
}

function scoreOf(dynamics: string, nights: readonly (readonly [own: Misses, byStrike: Misses])[]): DynamicsScore {
  const [nextDayError, nextDayInterval] = rootRatio(nights.map(([own]) => [own.vol, own.options]));
  const [hedgeError, hedgeInterval] = rootRatio(nights.map(([own, byStrike]) => [own.hedge, byStrike.hedge]));
  const options = nights.reduce((sum, [own]) => sum + own.options, 0);
  return { dynamics, nights: nights.length, options, nextDayError, nextDayInterval, hedgeError, hedgeInterval };
}

/**
 * Scores `strike`, `moneyness` where the surface was fitted, and each fitted model that declares its dynamics, on one
 * underlying's days. The best hedge comes first. It is empty where no two days are running.
 */
export function* scoringDynamics(days: readonly ScoredDay[]): Work<DynamicsScore[]> {
  const nights = new Map<string, [Misses, Misses][]>();
  for (const { chain, fits } of days) {
    const next = chain && days.find((other) => other.chain && followsOn(chain, other.chain))?.chain;
    const expiries = chain && next ? overnight(chain, next) : [];
    if (!chain || expiries.length === 0) continue;
    const movers = fits.filter(({ model, surface }) => surface ?? FIT_FAMILIES.get(model)?.model.dynamics);
    let byStrike: Misses | undefined;
    for (const mover of [undefined, ...movers]) {
      const responseAt = mover && responsesOf(mover, chain);
      const misses = { options: 0, vol: 0, hedge: 0 };
      for (const expiry of expiries) {
        addMisses(misses, expiry, responseAt?.(expiry.today.years));
        yield;
      }
      const dynamics = !mover ? "strike" : mover.surface ? "moneyness" : mover.model;
      nights.set(dynamics, [...(nights.get(dynamics) ?? []), [misses, (byStrike ??= misses)]]);
    }
  }
  // Rounded, so that a model which hedges as `strike` does stays behind it.
  const rank = ({ hedgeError }: DynamicsScore): number => Math.round(1e4 * (hedgeError ?? 1));
  return [...nights].map(([dynamics, own]) => scoreOf(dynamics, own)).sort((one, other) => rank(one) - rank(other));
}
