import { keyOf } from "../labels";
import { InputError } from "../../core/errors";
import { listOf } from "../../core/wording";
import { parseNumber } from "../cells/numbers";
import { isBlank, quoted, type Row, textOf } from "../cells/text";
import { ANY_NUMBER, checkParameter, contains, type Parameter, refuseSlip } from "../../models/parameter";
import { inRow, isEmpty } from "../cells/rows";

/** One row of a block. Its errors name it. */
export class Line {
  /** That of its first cell. */
  readonly key: string;

  constructor(
    /** Counted from 1, in the block. */
    readonly row: number,
    readonly cells: Row,
  ) {
    this.key = keyOf(cells[0]);
  }

  is(label: string): boolean {
    return this.key === keyOf(label);
  }

  /** Its label, as a message shows it. */
  get label(): string {
    return isEmpty(this.cells[0]) ? "an empty cell" : quoted(this.cells[0]);
  }

  /** A cell, as a message shows it. */
  shown(column = 1): string {
    return isBlank(this.cells[column]) ? "empty" : quoted(this.cells[column]);
  }

  error(message: string): InputError {
    return new InputError(`Row ${this.row} of the fit: ${message}`);
  }

  read<Result>(read: () => Result): Result {
    return inRow("the fit", this.row, read);
  }

  number(parameter: Pick<Parameter, "name"> & Partial<Parameter>, column = 1): number {
    const cell = this.cells[column];
    // A surface has thousands of numbers.
    if (typeof cell === "number" && contains(parameter.domain ?? ANY_NUMBER, cell)) return cell;
    const value = parseNumber(cell, "point");
    // "4,500" could be meant either way.
    if (value === null || textOf(cell).includes(",")) {
      throw this.error(`${parameter.name} is ${this.shown(column)}; it must be a number.`);
    }
    this.read(() => checkParameter({ meaning: "", example: 0, domain: ANY_NUMBER, ...parameter }, value));
    return value;
  }

  /** As `number`, for a value that a user typed: 8 for 8% is refused. */
  typedNumber(parameter: Pick<Parameter, "name"> & Partial<Parameter>): number {
    const value = this.number(parameter);
    this.read(() => refuseSlip(parameter, value, this.cells[1]));
    return value;
  }

  /** How many of something the next rows hold. */
  count(name: string, least: number, column = 1): number {
    const count = isEmpty(this.cells[column]) ? 0 : this.number({ name }, column);
    if (Number.isInteger(count) && count >= least) return count;
    throw this.error(`${name} is ${count}; it must be a count of at least ${least}.`);
  }

  word<Word extends string>(name: string, words: readonly Word[]): Word {
    const word = words.find((each) => keyOf(each) === keyOf(this.cells[1]));
    if (word !== undefined) return word;
    throw this.error(`${name} is ${this.shown()}; it must be ${listOf(words, "or")}.`);
  }
}
