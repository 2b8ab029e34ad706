import { InputError } from "../../core/errors";
import { checkParameter, fromTo, NON_NEGATIVE, percentHint } from "../../models/parameter";
import {
  type Chain,
  DEFAULT_FILTERS,
  type ExcludedQuote,
  type Filters,
  NO_FILTERS,
  type PreparedExpiry,
  type PrepareOptions,
  SIDES,
} from "./chain";
import { finish, type Work } from "../../core/work";
import { dividendsAfter } from "../../market/cash-dividends";
import { curvesOf } from "./carry";
import type { CashDividend } from "../../engines/market";
import { refuseFarSpot, refuseOverstatedDividends, refuseWorseDividends } from "./contradictions";
import { withBeyond } from "./beyond";
import { askWhatMatters } from "./questions";
import { missesParity, overruledForwards, remarkOnCurves } from "./curve-remarks";
import { remarkOnQuotes, type Remarks } from "./remarks";
import { concatenated, groupBy } from "../../core/collections";
import { filterExpiry, type Rules } from "./filters";
import { findForwards } from "./forwards";
import { goesByMarkets } from "./prices";
import type { QuoteSet } from "../quotes";

function filtersOf(options: PrepareOptions): Filters {
  const defaults = options.allQuotes ? NO_FILTERS : DEFAULT_FILTERS;
  const entries = Object.entries(defaults).map(([name, value]) => [name, options[name as keyof Filters] ?? value]);
  const filters = Object.fromEntries(entries) as Filters;
  if (!SIDES.includes(filters.side)) {
    throw new InputError(`side is "${filters.side}"; it must be one of ${SIDES.join(", ")}.`);
  }
  const described = { meaning: "", example: 0, domain: NON_NEGATIVE };
  checkParameter({ ...described, name: "minDays" }, filters.minDays);
  checkParameter({ ...described, name: "maxDays" }, filters.maxDays ?? 0);
  checkParameter({ ...described, name: "minDelta", domain: fromTo(0, 0.5), hint: percentHint }, filters.minDelta);
  return filters;
}

/** A list whose dividends have all gone ex says nothing of those to come, which may then be inferred. */
function givenDividends(set: QuoteSet, { cashDividends, firstDate }: PrepareOptions): CashDividend[] | undefined {
  if (!cashDividends) return undefined;
  const coming = dividendsAfter(set, cashDividends, firstDate);
  return coming.length === 0 && cashDividends.some(({ amount }) => amount > 0) ? undefined : coming;
}

/**
 * Finds the exercise style and the curves, and filters the quotes. Every quote is either kept or listed. It throws an
 * InputError with a remedy where it must ask for the rate or the style.
 */
export function* preparingChain(set: QuoteSet, options: PrepareOptions = {}): Work<Chain> {
  const { date, time, calendar, underlying } = set;
  const filters = filtersOf(options);
  const cashDividends = givenDividends(set, options);
  const forwards = yield* findForwards(set, options.parity ?? true, cashDividends);
  if (cashDividends?.length && missesParity(forwards)) yield* refuseWorseDividends(set, forwards);
  askWhatMatters(forwards, forwards.overruled.length > 0 ? `${overruledForwards(forwards)} ` : "");
  const { fit, exercise, exerciseSource } = forwards;
  const { statedSpot, terms } = fit;
  const spot = (set.keepsSpot ? statedSpot : null) ?? fit.spot;
  const points = terms.length > 0 ? terms : [{ years: 1, forward: spot, discount: 1 }];
  const curves = withBeyond(curvesOf({ ...fit, spot }, points), fit);
  const dividendSource = fit.cashDividends.length === 0 ? null : cashDividends ? "given" : "quotes";
  refuseFarSpot(forwards, curves.spot);
  if (dividendSource === "given") refuseOverstatedDividends(curves);
  const remarks: Remarks = { warnings: [], notes: [] };
  remarkOnCurves(forwards, { curves, date, time, calendar, dividendSource }, remarks);

  const rules: Rules = { filters, byMarkets: goesByMarkets(set.quotes) };
  if (!rules.byMarkets && set.quotes.some(({ bid, ask }) => (bid ?? ask) !== null)) {
    remarks.warnings.push(
      "Most quotes have no ask, so their single prices are used. If these are last trades, they may be stale.",
    );
  }
  const pricings = new Map(forwards.pricings.map((pricing) => [pricing.years, pricing]));
  const expiries: PreparedExpiry[] = [];
  const shortExpiries: PreparedExpiry[] = [];
  const wings: PreparedExpiry[] = [];
  const leftOut: ExcludedQuote[][] = [];
  for (const [years, alike] of [...groupBy(set.quotes, ({ years }) => years)].sort(([a], [b]) => a - b)) {
    yield;
    const pricing = pricings.get(years);
    const filtered = filterExpiry(alike, pricing, rules);
    leftOut.push(filtered.excluded);
    if (!pricing) continue;
    const { forward, discount, source } = pricing;
    const rate = 0 - Math.log(discount) / years;
    const dividend = rate - Math.log(forward / spot) / years;
    const expiry = {
      years,
      date: alike[0].expiry,
      time: alike[0].expiryTime,
      forward,
      discount,
      source,
      rate,
      dividend,
    };
    if (filtered.kept.length > 0)
      (filtered.isShort ? shortExpiries : expiries).push({ ...expiry, quotes: filtered.kept });
    if (filtered.wings.length > 0) wings.push({ ...expiry, quotes: filtered.wings });
  }
  const excluded = concatenated(leftOut).sort((a, b) => a.quote.row - b.quote.row);
  remarkOnQuotes({ expiries: [...shortExpiries, ...expiries], excluded }, remarks);
  return {
    date,
    time,
    calendar,
    underlying,
    spot,
    statedSpot,
    curves,
    exercise,
    exerciseSource,
    dividendSource,
    expiries,
    shortExpiries,
    wings,
    excluded,
    filters,
    ...remarks,
  };
}

export function prepareChain(set: QuoteSet, options: PrepareOptions = {}): Chain {
  return finish(preparingChain(set, options));
}
