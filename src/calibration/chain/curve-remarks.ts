// What a user is told about the exercise style, the spot, the rates and the forwards.
import { leastBy } from "../../core/collections";
import { briefly, counted, listOf } from "../../core/wording";
import { dividendDate } from "../../market/cash-dividends";
import { DAYS_PER_YEAR } from "../../time/days";
import type { Chain } from "./chain";
import { paidBy } from "../../market/curves";
import { outgrowsRate, type Term } from "./carry";
import type { Forwards } from "./forwards";
import { midOf } from "./prices";
import type { Remarks } from "./remarks";
import { outOfLine } from "./spot";
import { remarkOnSpot } from "./spot-remarks";

/** A rate whose standard error exceeds this is worth a note. */
const VAGUE_RATE = 0.005;
/** A given forward disagrees with parity beyond this many standard errors, and this share of itself. */
const [FORWARD_ERRORS, FORWARD_GAP] = [6, 2e-4];
/** No currency has had a lower rate. */
const LOWEST_RATE = -0.012;
/** The misfit of a pair that misses parity by three quarters of its width. */
const [WIDE_MISFIT, FEWEST_PAIRS] = [2, 8];
/** A call at the forward is mostly held for a dividend when its premium exceeds these shares of it and of the forward. */
const HEAVY_PREMIUM = { ofPrice: 0.25, ofForward: 0.02 };
const MOST_LISTED = 4;

function listSome(words: readonly string[]): string {
  const rest = words.length - MOST_LISTED;
  return listOf(rest > 1 ? [...words.slice(0, MOST_LISTED), `${rest} more`] : words);
}

function ofAll(count: number, { expiries }: Forwards): string {
  return `${counted(count, "expiry date")} of ${expiries.length}`;
}

function remarkOnExercise({ exercise, exerciseSource, isInDoubt, fit }: Forwards, { warnings, notes }: Remarks): void {
  const isAmerican = exercise === "american";
  if (isAmerican) {
    const evidence =
      exerciseSource === "given" ? "are marked American" : "break put-call parity as American options do";
    notes.push(
      `The quotes ${evidence}, so early exercise is taken out of each${fit.onFutures ? ", as an option on a future," : ""} before a fit. To fit them as they are, set --exercise to european.`,
    );
  }
  if (isInDoubt) {
    warnings.push(
      exerciseSource === "given"
        ? "The quotes are marked American, but keep put-call parity as European options do. Check --exercise."
        : `Are these options European or American? The quotes do not tell for sure, and it matters here. ${isAmerican ? "American" : "European"} is assumed; set --exercise to say which.`,
    );
  } else if (exerciseSource === "assumed") {
    notes.push("The quotes do not tell their exercise style, and European is assumed. --exercise overrules that.");
  }
}

function remarkOnDividends(
  chain: Pick<Chain, "curves" | "date" | "dividendSource">,
  { warnings, notes }: Remarks,
): void {
  const { cashDividends, points, spot } = chain.curves;
  if (chain.dividendSource === "quotes") {
    const [first] = cashDividends;
    const later = cashDividends.length > 1 ? ", and later ones are estimated from the forwards" : "";
    notes.push(
      `The quotes show a cash dividend of about ${briefly(first.amount, 3)}, ex-dividend near ${dividendDate(first, chain.date)}${later}. If you know them, give them with --cash-dividends.`,
    );
    return;
  }
  // A yield under 0 is what gives back cash that the forwards do not show.
  const isOverstated = points.some(({ years, dividend }) => {
    const paid = paidBy(cashDividends, years).reduce((sum, { amount }) => sum + amount, 0);
    return paid > 0 && -dividend * years > paid / spot / 2 + VAGUE_RATE * years + FORWARD_GAP;
  });
  if (isOverstated) warnings.push("The forwards show less than half of the cash dividends. Check --cash-dividends.");
}

function remarkOnPremiums({ expiries, pricings }: Forwards, { warnings }: Remarks): void {
  const heavy = pricings.find(({ forward, american }, k) => {
    const calls = expiries[k].pairs.length > 0 ? expiries[k].quotes.filter(({ type }) => type === "call") : [];
    const call = leastBy(calls, ({ strike }) => Math.abs(strike - forward));
    if (!american || !call) return false;
    const least = Math.max(HEAVY_PREMIUM.ofPrice * (midOf(call) ?? 0), HEAVY_PREMIUM.ofForward * forward);
    return american.premiumAt(call.strike, "call") > least;
  });
  if (!heavy) return;
  warnings.push(
    `At ${briefly(heavy.years * DAYS_PER_YEAR)} days, calls at the money owe much of their price to early exercise, as before a large dividend. Parity may then miss the rate by points, and the forwards by 1% or more. Give --rate and --cash-dividends, or set the forwards from them with --no-parity.`,
  );
}

function remarkOnRates({ fit, exercise, exerciseSource }: Forwards, { warnings, notes }: Remarks): void {
  const { rates, terms } = fit;
  const mayBeShare = !fit.onFutures && (exercise === "american" || exerciseSource === "assumed");
  if (terms.length === 0) return;
  if (rates.source === "none") {
    warnings.push(
      "No interest rate was given or implied, so 0 is used. For better forwards and discount factors, give it with --rate.",
    );
  } else if (rates.source === "quotes" && rates.values[terms.length - 1] + 2 * rates.error < LOWEST_RATE) {
    warnings.push(
      `Put-call parity gives an interest rate of ${briefly(100 * rates.values[terms.length - 1], 2)}%. American calls before a dividend do that: check --exercise and --cash-dividends.`,
    );
  } else if (rates.source === "quotes" && mayBeShare && outgrowsRate(fit)) {
    warnings.push(
      `The forwards grow faster than the rate that parity gives, ${briefly(100 * rates.values[terms.length - 1], 2)}%. American calls before a dividend make that rate too low: give --rate, and check --exercise, --cash-dividends and --spot.`,
    );
  } else if (rates.source === "overruled") {
    notes.push(
      "Put-call parity contradicts the given rate, and wins where it is sure. To keep the given rate, turn parity off with --no-parity.",
    );
  } else if (rates.source === "quotes" && rates.error > VAGUE_RATE) {
    notes.push(
      `The quotes fix the interest rate only to ±${briefly(100 * rates.error, 2)}%. If you know it, give it with --rate.`,
    );
  }
}

function remarkOnForwards(forwards: Forwards, { warnings, notes }: Remarks): void {
  const { fit, expiries } = forwards;
  const pairs = expiries.reduce((count, expiry) => count + expiry.pairs.length, 0);
  const disputed = fit.terms.flatMap(({ forward, parity }) =>
    parity && Math.abs(forward - parity.value) > FORWARD_ERRORS * parity.error + FORWARD_GAP * forward
      ? [`${briefly(parity.value, 5)} for ${briefly(forward, 5)}`]
      : [],
  );
  if (disputed.length > 0) {
    warnings.push(
      `On ${ofAll(disputed.length, forwards)} the given forward disagrees with put-call parity, which gives ${listSome(disputed)}. The given forwards are used: correct them, or have their column ignored with --column.`,
    );
  }
  if (fit.unsound > 0) {
    warnings.push(
      `Calls and puts are far from parity on ${ofAll(fit.unsound, forwards)}. Check the units, and that the quotes are of one time. American quotes may need --cash-dividends.`,
    );
  } else if (
    forwards.misfit > WIDE_MISFIT * pairs &&
    pairs >= FEWEST_PAIRS &&
    expiries.every(({ hasSpreads, pairs }) => hasSpreads || pairs.length === 0)
  ) {
    warnings.push(
      "Calls and puts miss parity by most of their spreads, so the forwards and rates are in doubt. Check --exercise and --cash-dividends.",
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

export function remarkOnCurves(
  forwards: Forwards,
  chain: Pick<Chain, "curves" | "date" | "dividendSource">,
  remarks: Remarks,
): void {
  remarkOnSpot(forwards, chain.curves.spot, remarks);
  remarkOnExercise(forwards, remarks);
  remarkOnDividends(chain, remarks);
  remarkOnPremiums(forwards, remarks);
  remarkOnRates(forwards, remarks);
  remarkOnForwards(forwards, remarks);
}
