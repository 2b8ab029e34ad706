import { BATCH_SIZE } from "../core/batch";
import type { OptionType } from "../core/option-type";
import { isWork, type Work } from "../core/work";
import { blankValues, type Evaluator, isLeftOut, type CheckedValues } from "../pricing/call";
import type { Argument } from "./argument";
import { type Cell, type CellError, toCellError } from "./cell";
import { CellBatch } from "./cell-batch";
import type { Table } from "./formula";
import { type Groups, groupSites } from "./grouping";
import { BlockResults, NumberResults, OneResult, type Results } from "./results";
import { broadcastShape, cellAt, type Range, rangeOf, type Shape } from "./shape";

export type { Evaluator };

/** What one cell of the inputs gives: a number or a block of rows, at once or as work that can pause. */
export type CellResult = number | Cell[][] | Work<number | Cell[][]>;

/** How a formula is evaluated over ranges. */
export interface Broadcast {
  readonly arguments: readonly Argument[];
  /** The number that can change without preparing again, such as the strike. So can `type`. */
  readonly point?: Argument;
  /** A second such number: the price whose volatility is sought. */
  readonly quote?: Argument;
  /** The rows and columns that each cell gives, where that is more than one number. */
  readonly block?: Shape;
  /** Whether to pause after every cell, and not after some hundred. */
  readonly isSlow?: boolean;
  /** A slow formula is, unless this says otherwise. */
  readonly cancelable?: boolean;
  /** Does the work that cells with these values share. The values are its own to keep. */
  prepare(values: CheckedValues): Evaluator<CellResult>;
}

// The effort between two pauses, counting 1 for a cell.
const EFFORT_PER_PAUSE = 128;
const EFFORT_TO_PREPARE = 16;
const CELLS_PER_EFFORT_IN_BATCH = 8;

const NO_RANGES: readonly Range[] = [];
const ONE_GROUP: Groups = {
  height: 1,
  width: 1,
  firsts: new Int32Array(1),
  next: new Int32Array(1),
  isScattered: false,
};

/** A batch is filled and emptied between two pauses, so one serves all formulas. */
const BATCH = new CellBatch();

export function* broadcast(plan: Broadcast, given: readonly unknown[]): Work<Table> {
  const sweep = new Sweep(plan, given);
  while (!advanceWithoutStacks(sweep)) yield;
  return sweep.results.table();
}

/** A cell keeps only the message of an error, and capturing its stack would cost as much as thirty prices. */
function advanceWithoutStacks(sweep: Sweep): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return sweep.advance();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** One walk over the cells of a result, a group at a time. */
class Sweep {
  readonly results: Results<number | Cell[][]>;

  private readonly values = blankValues();
  private readonly height: number = 1;
  private readonly width: number = 1;
  private readonly sharedRanges = NO_RANGES;
  private readonly groups = ONE_GROUP;
  private pointRange: Range | undefined = undefined;
  private typeRange: Range | undefined = undefined;
  private quoteRange: Range | undefined = undefined;
  // The first two as flat lists, where they are columns. Scattered groups jump about, and rows of one cell miss the cache.
  private readonly points: readonly unknown[] | undefined = undefined;
  private readonly types: readonly unknown[] | undefined = undefined;
  private refusal: CellError | undefined = undefined;

  // Where the walk stands.
  private group = 0;
  private site = 0;
  private row = 0;
  private column = 0;
  private evaluator: Evaluator<CellResult> | CellError | undefined = undefined;
  private unfinished: Work<number | Cell[][]> | undefined = undefined;

  constructor(
    private readonly plan: Broadcast,
    given: readonly unknown[],
  ) {
    let ranges: Range[] | undefined;
    for (let i = 0; i < plan.arguments.length; i++) {
      const range = this.take(plan.arguments[i], given[i]);
      if (range) (ranges ??= []).push(range);
    }
    if (ranges) {
      ({ height: this.height, width: this.width } = broadcastShape(ranges, plan.block));
      this.sharedRanges = ranges.filter((range) => ![this.pointRange, this.typeRange, this.quoteRange].includes(range));
      if (this.sharedRanges.length > 0) this.groups = groupSites(this.sharedRanges);
      if (this.groups.isScattered) [this.points, this.types] = [this.pointRange, this.typeRange].map(flatColumn);
    }
    this.results = plan.block
      ? new BlockResults(this.height, plan.block)
      : ranges
        ? new NumberResults(this.height, this.width)
        : new OneResult();
  }

  /** Fills some more cells, and says whether all are done. */
  advance(): boolean {
    if (this.unfinished) return this.resume(this.unfinished);
    const limit = this.plan.isSlow ? 1 : EFFORT_PER_PAUSE;
    for (let effort = 0; effort < limit; effort++) {
      if (this.evaluator === undefined) {
        this.evaluator = this.refusal ?? this.prepare();
        effort += EFFORT_TO_PREPARE;
      }
      if (typeof this.evaluator === "function" && this.evaluator.fillBatch && this.pointRange && this.quoteRange) {
        if (this.placeBatch(this.evaluator, this.pointRange, this.quoteRange)) return true;
        effort += BATCH.count / CELLS_PER_EFFORT_IN_BATCH;
        continue;
      }
      const result = this.evaluate(this.evaluator, this.row, this.column);
      if (isWork(result)) return this.resume(result);
      if (this.place(result)) return true;
    }
    return false;
  }

  private resume(work: Work<number | Cell[][]>): boolean {
    this.unfinished = undefined;
    try {
      const step = work.next();
      if (step.done) return this.place(step.value);
    } catch (error) {
      return this.place(toCellError(error));
    }
    this.unfinished = work;
    return false;
  }

  /** Stores a result and moves on. Says whether that was the last cell. */
  private place(result: number | Cell[][] | CellError): boolean {
    this.results.place(result, this.row, this.column);
    return this.moveOn();
  }

  /** The same for the next cells of the group together. */
  private placeBatch(evaluator: Evaluator<CellResult>, pointRange: Range, quoteRange: Range): boolean {
    const { rows, columns, types, results } = BATCH;
    let isLast = false;
    for (BATCH.count = 0; !isLast && this.evaluator && BATCH.count < BATCH_SIZE; isLast = this.moveOn())
      BATCH.add(this.row, this.column);
    BATCH.gather(pointRange, BATCH.points);
    BATCH.gather(quoteRange, BATCH.quotes);
    for (let i = 0; i < BATCH.count; i++) {
      try {
        types[i] = this.typeAt(rows[i], columns[i]);
      } catch {
        BATCH.quotes[i] = NaN;
      }
    }
    evaluator.fillBatch?.(BATCH);
    (this.results as NumberResults).placeBatch(BATCH);
    for (let i = 0; i < BATCH.count; i++) {
      if (Number.isFinite(results[i])) continue;
      this.results.place(this.evaluate(evaluator, rows[i], columns[i]) as number | CellError, rows[i], columns[i]);
    }
    return isLast;
  }

  /** Within the site, then within the group. Says whether there is no cell left. */
  private moveOn(): boolean {
    const { groups } = this;
    if (groups.height === 1) {
      if (++this.row < this.height) return false;
      this.row = 0;
    }
    if (groups.width === 1 && ++this.column < this.width) return false;

    let site = groups.next[this.site];
    if (site === 0) {
      if (++this.group === groups.firsts.length) return true;
      site = groups.firsts[this.group];
      this.evaluator = undefined;
    }
    this.site = site;
    this.row = groups.width === 1 ? site : Math.floor(site / groups.width);
    this.column = site - this.row * groups.width;
    return false;
  }

  /** Reads an argument of one cell now, or files it as a range. */
  private take(argument: Argument, given: unknown): Range | undefined {
    let cell = given;
    if (Array.isArray(given) && !argument.takesWholeRange) {
      if (given.length !== 1 || !Array.isArray(given[0]) || given[0].length !== 1) {
        const range = rangeOf(argument, given);
        if (argument === this.plan.point) this.pointRange = range;
        else if (argument === this.plan.quote) this.quoteRange = range;
        else if (argument.key === "type") this.typeRange = range;
        return range;
      }
      cell = given[0][0];
    }
    try {
      this.values[argument.key] = argument.optional && isLeftOut(given) ? argument.fallback : read(argument, cell);
    } catch (error) {
      this.refusal ??= toCellError(error);
    }
    return undefined;
  }

  private prepare(): Evaluator<CellResult> | CellError {
    const { sharedRanges, row, column } = this;
    try {
      if (sharedRanges.length === 0) return this.plan.prepare(this.values);
      const values = Object.assign(blankValues(), this.values);
      for (const range of sharedRanges) values[range.argument.key] = read(range.argument, cellAt(range, row, column));
      return this.plan.prepare(values);
    } catch (error) {
      return toCellError(error);
    }
  }

  private typeAt(row: number, column: number): OptionType {
    const { typeRange, types } = this;
    if (!typeRange) return this.values.type as OptionType;
    return typeRange.argument.read(types ? types[row] : cellAt(typeRange, row, column)) as OptionType;
  }

  private evaluate(evaluator: Evaluator<CellResult> | CellError, row: number, column: number): CellResult | CellError {
    const { pointRange, quoteRange, values, plan } = this;
    if (typeof evaluator !== "function") return evaluator;
    try {
      const point = pointRange
        ? read(pointRange.argument, this.points ? this.points[row] : cellAt(pointRange, row, column))
        : plan.point && values[plan.point.key];
      const type = this.typeAt(row, column);
      const quote = quoteRange
        ? read(quoteRange.argument, cellAt(quoteRange, row, column))
        : plan.quote && values[plan.quote.key];
      return evaluator(point as number, type, quote as number);
    } catch (error) {
      return toCellError(error);
    }
  }
}

function flatColumn(range: Range | undefined): unknown[] | undefined {
  return range?.width === 1 ? range.cells.map((row) => row[0]) : undefined;
}

function read(argument: Argument, cell: unknown): unknown {
  const { usual } = argument;
  return usual && typeof cell === "number" && cell > usual.min && cell < usual.max ? cell : argument.read(cell);
}
