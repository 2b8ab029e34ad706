import type { Remark } from "../../core/remark";
import { TRADING_DAYS } from "../../time/days";
import { extent } from "../../core/collections";
import { InputError } from "../../core/errors";
import type { Work } from "../../core/work";
import { wordsOf } from "../cells/vocabulary";
import { type History, readHistoryInSteps } from "./read-history";
import type { Grid, Source } from "../types";
import type { MarketHistory } from "../../risk/tail/types";

export interface ReadMarketHistory extends MarketHistory {
  /** Such as a jump that may be a crash or a fault. It is applied as a move. */
  readonly warnings: readonly Remark[];
  /** Whether the header says that the prices are adjusted for splits. */
  readonly isAdjusted?: boolean;
}

const MILLISECONDS_PER_DAY = 86_400_000;
/** Names for a series of implied volatilities that no chain uses, such as IV30, ATM vol and VXN. */
const VOL_SERIES = /\b(?:\d+d)?iv(?:ol)?(?:\d+d?)?\b|\bimp\w* vol|\batm\b|^(?:vx[nd]|rvx|v2x|vstoxx|vdax)\b/;
const NOT_A_LEVEL = /rank|perc|change|chg/;
/** A day's move by this factor is 2-for-1 or more, give or take that day's own move. */
const SPLIT_FACTOR = 1.9;
const LONGEST_TICK = 5;
const MOST_JUMPS_TOLD = 5;

function* readWithVols(source: Source | Grid): Work<History> {
  const options = { withVols: true, jumps: "keep" } as const;
  const history = yield* readHistoryInSteps(source, options);
  const missed = history.columns.find(({ header, role }) => {
    const words = wordsOf(header).join(" ");
    return role === "ignore" && VOL_SERIES.test(words) && !NOT_A_LEVEL.test(words);
  });
  if (history.vols || !missed) return history;
  return yield* readHistoryInSteps(source, { ...options, columns: { [missed.index]: "vol" } });
}

function requireDaily({ prices, span, periodsPerYear }: History): void {
  if (!span) return;
  const [steps, days] = [prices.length - 1, (Date.parse(span[1]) - Date.parse(span[0])) / MILLISECONDS_PER_DAY];
  // A few rows across a long weekend show no usual spacing.
  const isSparse = periodsPerYear === null ? days > 2 * steps + 4 : periodsPerYear < TRADING_DAYS;
  if (!isSparse && steps <= days) return;
  const found =
    isSparse && periodsPerYear
      ? `${periodsPerYear} prices a year`
      : `${prices.length} prices from ${span.join(" to ")}`;
  throw new InputError(`history has ${found}; it must have one for each trading day.`);
}

/**
 * A formula cannot warn, and one false move can be the whole tail. So of the jumps that stand out from the days around
 * them, those of a split's size are refused. Any other may be a crash, which must count.
 */
function refuseFaults({ prices, rows, jumps }: History, isAdjusted: boolean): void {
  for (const { row, text } of jumps) {
    const at = Math.max(rows.indexOf(row), 1);
    const factorTo = (price: number): number => Math.exp(Math.abs(Math.log(price / prices[at - 1])));
    const factor = factorTo(prices[at]);
    const isUndone = extent(prices.slice(at, at + 1 + LONGEST_TICK).map(factorTo))[0] < Math.sqrt(factor);
    const isThreeForTwo = !isUndone && Math.abs(factor - 1.5) < 0.04;
    if ((factor < SPLIT_FACTOR && !isThreeForTwo) || (isAdjusted && !isUndone)) continue;
    const advice = isUndone ? "Mend it." : 'Adjust the prices, or if the move was real, head them "Adj Close".';
    throw new InputError(`history has a doubtful move. ${text} ${advice}`);
  }
}

/** Daily prices, with any implied volatilities beside them. A row that would be lost is an error. */
export function* readMarketHistoryInSteps(source: Source | Grid): Work<ReadMarketHistory> {
  const history = yield* readWithVols(source);
  const { prices, vols, rows, questions, skipped, columns, jumps } = history;
  if (questions.length > 0) {
    throw new InputError(
      `history is unclear. ${questions[0].text} Head its columns Date, Close and Implied vol, with dates as 2025-06-20.`,
    );
  }
  if (skipped.length > 0) throw new InputError(`Row ${skipped[0].row} of history: ${skipped[0].reason}`);
  requireDaily(history);
  const gap = vols?.findIndex((vol) => vol === null) ?? -1;
  if (gap >= 0) throw new InputError(`Row ${rows[gap]} of history has a price but no implied volatility.`);
  const isAdjusted = columns.some(
    ({ role, header }) => role === "price" && /adj/i.test(header) && !/un-?adj/i.test(header),
  );
  refuseFaults(history, isAdjusted);
  const told = jumps.slice(0, MOST_JUMPS_TOLD).map(({ text }) => `${text} It counts as a move of the history.`);
  return { prices, vols: vols as readonly number[] | null, warnings: [...history.warnings, ...told], isAdjusted };
}
