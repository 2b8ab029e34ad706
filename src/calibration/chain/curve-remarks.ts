// What a user is told about the exercise style, the spot, the rates and the forwards.
import { leastBy } from "../../core/collections";
import { briefly, counted, listOf } from "../../core/wording";
import { dividendDate } from "../../market/cash-dividends";
import { DAYS_PER_YEAR } from "../../time/days";
import type { Chain } from "./chain";
import { outgrowsRate, type Term } from "./carry";
import type { Forwards } from "./forwards";
import { midOf } from "./prices";
import { defiesParity } from "./disputes";
import { GIVE_DIVIDENDS, GIVE_EXERCISE, GIVE_RATE } from "./questions";
import { VAGUE_RATE } from "./rate-curve";
import type { Remarks } from "./remarks";
import { outOfLine } from "./spot";
import { remarkOnSpot } from "./spot-remarks";

/** The misfit of a pair that misses parity by three quarters of its width. */
const [WIDE_MISFIT, FEWEST_PAIRS] = [2, 8];
/** A call at the forward is mostly held for a dividend when its premium exceeds these shares of it and of the forward. */
const HEAVY_PREMIUM = { ofPrice: 0.25, ofForward: 0.02 };
const MOST_LISTED = 4;

type ChainFacts = Pick<Chain, "curves" | "date" | "time" | "calendar" | "dividendSource">;

function listSome(words: readonly string[]): string {
  const rest = words.length - MOST_LISTED;
  return listOf(rest > 1 ? [...words.slice(0, MOST_LISTED), `${rest} more`] : words);
}

function ofAll(count: number, { expiries }: Forwards): string {
  return `${counted(count, "expiry date")} of ${expiries.length}`;
}

function remarkOnExercise({ exercise, exerciseSource, isInDoubt, fit }: Forwards, { warnings, notes }: Remarks): void {
  if (exercise === "american") {
    const evidence =
      exerciseSource === "quotes" ? "break put-call parity as American options do" : "are taken as American";
    const onFutures = fit.onFutures ? ", as an option on a future," : "";
    notes.push(`The quotes ${evidence}, so early exercise is taken out of each${onFutures} before a fit.`);
  }
  if (isInDoubt) {
    warnings.push({
      text: "The quotes are marked American, but keep put-call parity as European options do.",
      remedy: { setting: "exercise", value: "european" },
    });
  } else if (exerciseSource === "assumed") {
    const style = exercise === "american" ? "American" : "European";
    notes.push({
      text: `The quotes do not tell their exercise style for sure, and ${style} is assumed.`,
      remedy: GIVE_EXERCISE,
    });
  }
}

function remarkOnDividends(chain: ChainFacts, { notes }: Remarks): void {
  if (chain.dividendSource !== "quotes") return;
  const [first, ...others] = chain.curves.cashDividends;
  const later = others.length > 0 ? ", and later ones are estimated from the forwards" : "";
  notes.push({
    text: `The quotes show a cash dividend of about ${briefly(first.amount, 3)}, ex-dividend near ${dividendDate(first, chain)}${later}. Give them if you know them.`,
    remedy: GIVE_DIVIDENDS,
  });
}

function remarkOnPremiums({ expiries, pricings, fit }: Forwards, { warnings }: Remarks): void {
  const heavy = pricings.find(({ forward, american }, k) => {
    const calls = expiries[k].pairs.length > 0 ? expiries[k].quotes.filter(({ type }) => type === "call") : [];
    const call = leastBy(calls, ({ strike }) => Math.abs(strike - forward));
    if (!american || !call) return false;
    const least = Math.max(HEAVY_PREMIUM.ofPrice * (midOf(call) ?? 0), HEAVY_PREMIUM.ofForward * forward);
    return american.premiumAt(call.strike, "call") > least;
  });
  if (!heavy) return;
  warnings.push({
    text: `At ${briefly(heavy.years * DAYS_PER_YEAR)} days, calls at the money owe much of their price to early exercise, as before a large dividend, so they say little of the rate and the forwards.`,
    remedy: fit.rates.source === "given" ? GIVE_DIVIDENDS : GIVE_RATE,
  });
}

function remarkOnRates({ fit, exercise, exerciseSource }: Forwards, { warnings, notes }: Remarks): void {
  const { rates, terms } = fit;
  const mayBeShare = !fit.onFutures && (exercise === "american" || exerciseSource === "assumed");
  if (terms.length === 0) return;
  if (rates.source === "none") {
    notes.push({
      text: "The quotes do not tell the interest rate. It would move no price by its spread, so 0 is used.",
      remedy: GIVE_RATE,
    });
  } else if (rates.source === "quotes" && mayBeShare && outgrowsRate(fit)) {
    warnings.push({
      text: `The forwards grow faster than the rate that parity gives, ${briefly(100 * rates.values[terms.length - 1], 2)}%. A stale spot does that, and so do American calls before a dividend.`,
      remedy: GIVE_RATE,
    });
  } else if (rates.source === "overruled") {
    notes.push({
      text: "Put-call parity contradicts the given rate, and wins where it is sure. You can keep the given rate.",
      remedy: { setting: "no-parity" },
    });
  } else if (rates.source === "quotes" && rates.error > VAGUE_RATE) {
    notes.push({
      text: `The quotes fix the interest rate only to ±${briefly(100 * rates.error, 2)}%.`,
      remedy: GIVE_RATE,
    });
  }
}

export function overruledForwards(forwards: Forwards): string {
  const changes = forwards.overruled.flatMap(({ years, forward }) =>
    forwards.fit.terms
      .filter((term) => term.years === years)
      .map((term) => `${briefly(term.forward, 5)} for ${briefly(forward, 5)}`),
  );
  return `On ${ofAll(changes.length, forwards)} the given forward disagrees with put-call parity and is not used. The prices give ${listSome(changes)}.`;
}

export function missesParity({ expiries, misfit }: Forwards): boolean {
  const count = expiries.reduce((sum, { pairs }) => sum + pairs.length, 0);
  const areMarkets = expiries.every(({ hasSpreads, pairs }) => hasSpreads || pairs.length === 0);
  return areMarkets && count >= FEWEST_PAIRS && misfit > WIDE_MISFIT * count;
}

function remarkOnForwards(forwards: Forwards, { warnings, notes }: Remarks): void {
  const { fit, expiries } = forwards;
  if (forwards.overruled.length > 0) {
    warnings.push({
      text: `${overruledForwards(forwards)} You can keep the given ones.`,
      remedy: { setting: "no-parity" },
    });
  }
  const kept = fit.terms
    .filter(defiesParity)
    .map(({ forward, parity }) => `${briefly(parity?.value ?? NaN, 5)} for ${briefly(forward, 5)}`);
  if (kept.length > 0) {
    warnings.push(
      `On ${ofAll(kept.length, forwards)} your forward disagrees with put-call parity, which gives ${listSome(kept)}. Yours is used.`,
    );
  }
  if (fit.unsound > 0) {
    warnings.push(
      `Calls and puts are far from parity on ${ofAll(fit.unsound, forwards)}. Check the units, and that the quotes are of one time. American quotes may need their cash dividends.`,
    );
  } else if (missesParity(forwards)) {
    warnings.push(
      "Calls and puts miss parity by most of their spreads, so the forwards and rates are in doubt. Check the exercise style and the cash dividends.",
    );
  }
  const strays = forwards.leaps ? [] : outOfLine(fit.terms.filter(({ source }) => source === "parity"));
  if (strays.length > 0) {
    warnings.push(
      `The forwards zigzag, first at ${briefly(strays[0].years * DAYS_PER_YEAR)} days. Some expiries may have been quoted at another time than the rest.`,
    );
  }
  const from = (source: Term["source"]): typeof expiries => expiries.filter((_, k) => fit.terms[k].source === source);
  const [carried, between] = [from("carry"), from("neighbours")];
  if (carried.length > 0) {
    const lacksDividend =
      fit.cashDividends.length === 0 && carried.some(({ given }) => typeof given.dividend !== "number");
    notes.push(
      `On ${ofAll(carried.length, forwards)} the forward is from spot, rate and ${lacksDividend ? "a dividend yield of 0" : "dividend"}.`,
    );
  }
  if (between.length > 0)
    notes.push(`On ${ofAll(between.length, forwards)} the forward is interpolated from the others.`);
}

export function remarkOnCurves(forwards: Forwards, chain: ChainFacts, remarks: Remarks): void {
  remarkOnSpot(forwards, chain.curves.spot, remarks);
  remarkOnExercise(forwards, remarks);
  remarkOnDividends(chain, remarks);
  remarkOnPremiums(forwards, remarks);
  remarkOnRates(forwards, remarks);
  remarkOnForwards(forwards, remarks);
}
