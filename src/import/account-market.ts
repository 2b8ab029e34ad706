// The market that prices a statement: the fits that there are, and for the other underlyings its own marks.
import { distinct, present } from "../core/collections";
import type { Position, UnreadRow } from "../instruments/position";
import { underlyingId } from "../instruments/underlying";
import { DEFAULT_FACTS } from "../market/facts";
import type { Fit } from "../market/fit";
import { type HistoryBetas, historyBetas } from "../risk/tail/betas";
import type { MarketHistory } from "../risk/tail/types";
import { formatDateTime } from "../time/date-time";
import { readFits } from "./fits/read-fits";
import { type MarkSettings, marksTable } from "./fits/from-marks";
import type { PositionTable } from "./positions/read-positions";
import type { Grid } from "./types";

type Statement = Pick<PositionTable, "positions" | "asOf">;

export interface AccountMarket {
  readonly fits: readonly Fit[];
  /** The typed table of those that come from marks, if any do. */
  readonly marks: Grid | null;
  readonly notes: readonly string[];
}

export function underlyingsOf({ positions }: Statement): string[] {
  return distinct(present(positions.map((position) => ("problem" in position ? null : position.underlying))));
}

/** The positions that none of these fits prices. A statement with no date of its own takes the fits'. */
export function withoutFit({ positions, asOf }: Statement, fits: readonly Fit[]): Statement {
  const names = new Set(fits.map(({ underlying }) => underlying && underlyingId(underlying)));
  const lacksFit = (position: Position | UnreadRow): boolean =>
    names.size === 0 ||
    (!names.has(null) &&
      !("problem" in position) &&
      position.quantity !== 0 &&
      !names.has(position.underlying ?? [...names][0]));
  const [first] = fits;
  const isOfFitsDay = first?.asOf && (!asOf || (asOf.day === first.asOf.day && asOf.time === null));
  return { positions: positions.filter(lacksFit), asOf: isOfFitsDay ? first.asOf : asOf };
}

function betasNote({ market }: HistoryBetas): string {
  return `Where a fit gives no beta, it is the history's, against ${market ?? "the mean of its columns"}. So a move in the scenarios is that market's.`;
}

/** A history of several underlyings gives each its beta and correlation, unless it has its own. */
export function marketOfAccount(
  statement: Statement,
  given: readonly Fit[],
  settings: MarkSettings,
  history?: MarketHistory,
): AccountMarket {
  const rest = withoutFit(statement, given);
  const betas = history && underlyingsOf(statement).length > 1 ? historyBetas(history) : undefined;
  const found = new Map(
    betas?.underlyings.map(({ underlying, ...facts }) => [underlyingId(underlying) as string, facts]),
  );
  const fitted = given.map((fit) => {
    const facts = found.get(underlyingId(fit.underlying ?? ""));
    return facts
      ? {
          ...fit,
          beta: fit.beta === DEFAULT_FACTS.beta ? facts.beta : fit.beta,
          correlation: fit.correlation ?? facts.correlation,
        }
      : fit;
  });
  const fromHistory = underlyingsOf(rest).flatMap((name) =>
    Object.entries(found.get(name) ?? {}).map(([fact, value]) => [`${name} ${fact}`, value]),
  );
  const needsMarks = given.length === 0 || rest.positions.length > 0;
  const marks = needsMarks ? marksTable(rest, { ...Object.fromEntries(fromHistory), ...settings }) : null;
  const fitsDate = given.at(0)?.asOf;
  const isOfOtherDay = statement.asOf && fitsDate && statement.asOf.day !== fitsDate.day;
  return {
    fits: [...fitted, ...(marks ? readFits(marks) : [])],
    marks,
    notes: [
      ...(betas && found.size > 0 ? [betasNote(betas)] : []),
      ...(isOfOtherDay
        ? [
            `The positions are of ${formatDateTime(statement.asOf)}, and are priced as of the fits' ${formatDateTime(fitsDate)}.`,
          ]
        : []),
    ],
  };
}
