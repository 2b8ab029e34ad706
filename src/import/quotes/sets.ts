// Gathers the quotes of each date, with what holds for all of them.
import { outOfTheMoney } from "../../core/option-type";
import type { Calendar } from "../../time/calendar";
import { type Day, isoDate } from "../../time/days";
import type { Exercise } from "../../engines/contract";
import { listingOf } from "../../instruments/conventions";
import { isEmpty, parseExercise } from "../cells/rows";
import { quoted, textOf } from "../cells/text";
import {
  cached,
  concatenated,
  distinctOf,
  extent,
  groupBy,
  median,
  present,
  presentOf,
  thinned,
} from "../../core/collections";
import { type Column, COLUMN_ROLES, READ_CHOICES } from "../types";
import type { Carry, Quote, QuoteSet } from "../../calibration/quotes";
import type { RawChain, RawQuote } from "./raw-quotes";
import type { Findings } from "../table/findings";
import { cellOf, valueOf } from "./layout";

const CARRY_RANGES = { forward: [1e-12, 1e15], discount: [1e-6, 1.5], rate: [-1, 1], dividend: [-1, 1] } as const;

function carryOf(expiries: readonly RawQuote[][], findings: Findings): Carry[] {
  const stating = cached((expiry: readonly RawQuote[]) =>
    expiry.filter(({ forward, discount, rate, dividend }) => (forward ?? discount ?? rate ?? dividend) !== null),
  );
  const typical = (expiry: readonly RawQuote[], field: keyof typeof CARRY_RANGES): number | null => {
    const value = median(presentOf(stating(expiry), (quote) => quote[field]));
    const { context, places } = expiry[0].entry;
    const [low, high] = CARRY_RANGES[field];
    if (Number.isNaN(value)) return null;
    const isPerExpiry = field === "forward" || field === "discount";
    const isShared = (other: readonly RawQuote[]): boolean =>
      other !== expiry && other[0].entry.context[field] === context[field];
    if (isPerExpiry && places[field] === undefined && expiries.some(isShared)) {
      findings.warn(`${COLUMN_ROLES[field]}: one value stands for several expiries, and is not used.`);
    } else if (value < low || value > high) {
      findings.warn(`${COLUMN_ROLES[field]}: ${value} is out of range, and is not used.`);
    } else {
      return value;
    }
    return null;
  };
  return expiries.map((expiry) => ({
    years: expiry[0].years,
    forward: typical(expiry, "forward"),
    discount: typical(expiry, "discount"),
    rate: findings.options.rate ?? typical(expiry, "rate"),
    dividend: findings.options.dividend ?? typical(expiry, "dividend"),
  }));
}

function spotOf(expiries: readonly RawQuote[][], findings: Findings): number | null {
  const spots = expiries.map((expiry) => presentOf(expiry, ({ spot }) => spot)).filter((all) => all.length > 0);
  if (spots.length === 0) return null;
  const [low, high] = extent(concatenated(spots));
  if (high > 1.01 * low)
    findings.warn(`The spot runs from ${low} to ${high} within one date. That of the nearest expiry is used.`, "spot");
  return median(spots[0]);
}

/** Where styles are mixed, taking all as American does the less harm. */
function styleOf(styles: readonly (Exercise | undefined)[]): Exercise | undefined {
  return styles.includes("american") ? "american" : present(styles)[0];
}

/** A bare "Style" may hold Weekly or AM, so a word that is no style is asked about only where one was meant. */
function statedStyleOf(
  quotes: readonly RawQuote[],
  columns: readonly Column[],
  findings: Findings,
): Exercise | undefined {
  const cells = present(distinctOf(quotes, ({ entry }) => valueOf(entry, "exercise")));
  const stated = styleOf(cells.map(parseExercise));
  const isHeaded = columns.some(({ role, header }) => role === "exercise" && /exerc|ausüb/i.test(header));
  const unknown = cells.find(
    (cell) => !isEmpty(cell) && !parseExercise(cell) && (stated ?? (isHeaded && !/^[AP]M$/i.test(textOf(cell)))),
  );
  if (unknown !== undefined && findings.options.exercise === undefined) {
    const text = `The exercise style ${quoted(unknown)} is not known. Are the options European or American?`;
    findings.doubtBeforeFit("exercise", text, READ_CHOICES.exercise);
  }
  return stated;
}

function termsOf(
  quotes: readonly RawQuote[],
  columns: readonly Column[],
  findings: Findings,
): Pick<QuoteSet, "exercise" | "listedExercise" | "onFutures"> {
  const listings = present(distinctOf(quotes, ({ listing }) => listing));
  const stated = statedStyleOf(quotes, columns, findings);
  const listed = styleOf(listings.map(({ exercise }) => exercise));
  // A root that no table has is only presumed to be a share's.
  const isInTable = listings.every(({ underlying }) => listingOf(underlying).exercise);
  return {
    exercise: findings.options.exercise ?? stated ?? (isInTable ? listed : undefined) ?? null,
    ...(listed && { listedExercise: listed }),
    ...(listings.some(({ onFutures }) => onFutures) && { onFutures: true }),
  };
}

export function gatherSets(
  chain: RawChain,
  columns: readonly Column[],
  calendar: Calendar,
  findings: Findings,
): QuoteSet[] {
  const dateOf = cached((day?: Day) => (day === undefined ? null : isoDate(day)));
  const expiriesOf = groupBy(chain.expiries, ([{ asOf }]) => asOf);
  const days = [...groupBy(chain.quotes, ({ asOf }) => asOf)].sort(([a], [b]) => (a?.day ?? 0) - (b?.day ?? 0));
  if (days.length > 1 && findings.options.spot !== undefined)
    findings.doubtBeforeFit(
      "date",
      "One spot cannot serve several dates. Which should be read?",
      thinned(present(days.map(([asOf]) => dateOf(asOf?.day))), 30),
    );
  return days.map(([asOf, alike]) => {
    const expiries = (expiriesOf.get(asOf) ?? []).sort((a, b) => a[0].years - b[0].years);
    const spot = spotOf(expiries, findings);
    const finished = alike.map(
      ({ entry, expiry, years, strike, type: stated, bid, ask, price, vol, forward }): Quote => {
        const symbol = textOf(cellOf(entry, "symbol")) || null;
        const type = stated ?? outOfTheMoney(forward ?? spot ?? 0, strike);
        const quote = {
          row: entry.row,
          symbol,
          expiry: dateOf(expiry?.day),
          years,
          strike,
          type,
          bid,
          ask,
          price,
          vol,
        };
        return expiry?.time ? Object.assign(quote, { expiryTime: expiry.time }) : quote;
      },
    );
    return {
      date: dateOf(asOf?.day),
      ...(asOf?.time && { time: asOf.time }),
      calendar,
      underlying: alike[0].underlying,
      spot,
      ...(findings.options.spot !== undefined && { keepsSpot: true }),
      ...termsOf(alike, columns, findings),
      carry: carryOf(expiries, findings),
      quotes: finished,
    };
  });
}
