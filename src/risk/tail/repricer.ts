// A book's losses in thousands of scenarios, each with its own spot and its own volatility for every option.
//
// Every option takes Black's formula in every scenario. What is slow is worked out on a grid and interpolated: the
// volatility that the dynamics give, and an American option's premium over the European price.
import { extent } from "../../core/collections";
import { signOf } from "../../core/option-type";
import type { Work } from "../../core/work";
import { blackVega } from "../../engines/black";
import { tabulatedCdf } from "../../engines/boundary/normal-table";
import { discountOf } from "../../engines/market";
import { discountAt, forwardIn } from "../../market/curves";
import { type Mark, pricesAtVols, volAfter } from "../../market/mark";
import type { Years } from "../../time/days";
import type { Book, NetOption } from "../book";
import { failure } from "../holdings";
import { between, type MoveGrid, type Places } from "./move-grid";
import { type ByFactor, type Loadings, ratioOfShock } from "./vol-moves";

/** One underlying, in each of some scenarios. */
export interface Shocks {
  /** What the spot is multiplied by. */
  readonly moves: Float64Array;
  /** Left out, the volatilities follow only their dynamics. */
  readonly factors?: ByFactor<Float64Array>;
}

/** The premium at each move of the grid, for each of a few volatilities that are even in their logs. */
interface Premiums {
  readonly rows: readonly Float64Array[];
  readonly lowest: number;
  readonly step: number;
}

interface Prepared extends NetOption {
  readonly loadings: ByFactor<number>;
  /** At each move of the grid. It is null where the strike keeps its volatility. */
  readonly vols: Float64Array | null;
  readonly premiums: Premiums | null;
}

/** The premiums span this many standard deviations of an option's shock, each way. */
const SHOCKS_SPANNED = 4;
/** The widest step between their volatilities, in logs. */
const WIDEST_STEP = 0.35;
const MOST_SOLVES = 7;
const REPRICINGS_PER_PAUSE = 100_000;

function premiumsOf(mark: Mark, grid: MoveGrid, vols: Float64Array | null, shock: number): Premiums {
  const reach = Math.asinh(SHOCKS_SPANNED * shock);
  const [low, high] = extent(vols ? [...vols] : [mark.vol]).map(Math.log);
  const span = high - low + 2 * reach;
  const steps = span < 1e-9 ? 0 : Math.min(2 * Math.ceil(span / (2 * WIDEST_STEP)), MOST_SOLVES - 1);
  const [lowest, step] = [low - reach, span / Math.max(steps, 1)];
  const european = { market: mark.market, option: { ...mark.option, exercise: "european" } } as const;
  const rows = Array.from({ length: steps + 1 }, (_, k) => {
    const vol = Math.exp(lowest + k * step);
    const held = pricesAtVols(european, grid.moves, vol);
    return pricesAtVols(mark, grid.moves, vol).map((price, i) => price - held[i]);
  });
  return { rows, lowest, step };
}

/** A parabola through the three nearest volatilities. Half a step past the last, it stays. */
function premiumAt({ rows, lowest, step }: Premiums, vol: number, cell: number, share: number): number {
  if (rows.length === 1) return between(rows[0], cell, share);
  const place = Math.min(Math.max((Math.log(vol) - lowest) / step, -0.5), rows.length - 0.5);
  const row = Math.min(Math.max(place + 0.5, 1), rows.length - 2) | 0;
  const below = between(rows[row - 1], cell, share);
  const middle = between(rows[row], cell, share);
  const above = between(rows[row + 1], cell, share);
  const offset = place - row;
  return middle + (offset * (above - below + offset * (above - 2 * middle + below))) / 2;
}

function takeOption(losses: Float64Array, held: Prepared, shocks: Shocks, logs: Float64Array, places: Places): void {
  const { units, mark, vols, premiums } = held;
  const { market, option } = mark;
  const { strike } = option;
  const { moves, factors } = shocks;
  const { cells, shares } = places;
  const [sign, discount, root] = [signOf(option.type), discountOf(market), Math.sqrt(market.expiry)];
  const grown = forwardIn({ ...market, cashDividends: [] });
  const cash = grown - forwardIn(market);
  const logGrown = Math.log(grown / strike);
  const [a, b, c, d] = held.loadings;
  const [first, second, third, fourth] = factors ?? [moves, moves, moves, moves];
  for (let i = 0; i < moves.length; i++) {
    let vol = vols ? between(vols, cells[i], shares[i]) : mark.vol;
    if (factors) vol *= ratioOfShock(a * first[i] + b * second[i] + c * third[i] + d * fourth[i]);
    const forward = Math.max(grown * moves[i] - cash, 0);
    const deviation = vol * root;
    const score = (cash === 0 ? logGrown + logs[i] : Math.log(forward / strike)) / deviation + deviation / 2;
    let price =
      deviation > 0
        ? sign * discount * (forward * tabulatedCdf(sign * score) - strike * tabulatedCdf(sign * (score - deviation)))
        : discount * Math.max(sign * (forward - strike), 0);
    if (premiums) {
      price += premiumAt(premiums, vol, cells[i], shares[i]);
      price = Math.max(price, sign * (market.spot * moves[i] - strike), 0);
    }
    losses[i] -= units * price;
  }
}

/** What today's value would have grown to in the bank. */
export function* bankedValue(book: Book, years: Years): Work<number> {
  return (yield* book.valueToday()) / discountAt(book.fit.curves, years);
}

export class Repricer {
  private constructor(
    readonly book: Book,
    readonly grid: MoveGrid,
    readonly banked: number,
    private readonly cash: number,
    private readonly exposure: number,
    private readonly options: readonly Prepared[],
  ) {}

  /** `years` pass. Without `loadingsOf`, no scenario may have factors. */
  static *of(book: Book, years: Years, grid: MoveGrid, loadingsOf?: Loadings): Work<Repricer> {
    const { cash, exposure, options } = book.after(years);
    const prepared: Prepared[] = [];
    for (const [k, held] of options.entries()) {
      const { mark, row } = held;
      const isAlive = mark.market.expiry > 0;
      try {
        const loadings = isAlive && loadingsOf ? loadingsOf(book.options[k].mark) : ([0, 0, 0, 0] as const);
        const vols = isAlive && mark.volRatioAt ? grid.moves.map((move) => volAfter(mark, move)) : null;
        const isAmerican = isAlive && mark.option.exercise === "american";
        const premiums = isAmerican ? premiumsOf(mark, grid, vols, Math.hypot(...loadings)) : null;
        prepared.push({ ...held, loadings, vols, premiums });
        if (vols || premiums) yield;
      } catch (error) {
        throw failure(row, error).error;
      }
    }
    return new Repricer(book, grid, yield* bankedValue(book, years), cash, exposure, prepared);
  }

  *losses(shocks: Shocks): Work<Float64Array> {
    const { moves } = shocks;
    const [losses, logs] = [new Float64Array(moves.length), new Float64Array(moves.length)];
    for (let i = 0; i < moves.length; i++) {
      losses[i] = this.banked - this.cash - this.exposure * moves[i];
      logs[i] = Math.log(moves[i]);
    }
    const places = this.grid.placesOf(moves);
    let effort = 0;
    for (const option of this.options) {
      takeOption(losses, option, shocks, logs, places);
      if ((effort += moves.length) < REPRICINGS_PER_PAUSE) continue;
      effort = 0;
      yield;
    }
    return losses;
  }

  /** For the option with the most vega: its expiry from today, and what each scenario adds to its volatility. */
  volMoves({ factors }: Shocks): { expiry: Years; moves: Float64Array } | null {
    const vegas = this.options.map(({ units, mark: { market, option, vol } }) => {
      const vega = units * blackVega(forwardIn(market), option.strike, vol * vol * market.expiry);
      return Math.abs(vega * Math.sqrt(market.expiry)) || 0;
    });
    const most = vegas.indexOf(extent(vegas)[1]);
    if (!factors || !(vegas[most] > 0)) return null;
    const { loadings, mark } = this.options[most];
    const moves = factors[0].map((_, i) => {
      const shock = loadings.reduce((sum, loading, k) => sum + loading * factors[k][i], 0);
      return mark.vol * (ratioOfShock(shock) - 1);
    });
    return { expiry: this.book.options[most].mark.market.expiry, moves };
  }
}
