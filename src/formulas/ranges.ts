// Arguments that take a whole range as one value, and so are not broadcast.
import { InputError } from "../core/errors";
import { contains, POSITIVE } from "../models/parameter";
import { type Input, numberOf, wordInput } from "../pricing/input";
import { type Argument, argumentOf, isBlank, plainValue } from "./argument";
import { type Cell, toCellError } from "./cell";
import { checkedRows } from "./shape";

/** An empty cell is null on the web and 0 on the desktop. */
export type TableRows = readonly (readonly (Cell | null)[])[];

type TableDescription = Pick<Input, "name" | "help" | "accepts" | "example"> &
  Partial<Pick<Input, "optional" | "fallback">>;

function isPlain(cells: readonly unknown[]): cells is TableRows[number] {
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (typeof cell === "object" ? cell !== null : cell === undefined) return false;
  }
  return true;
}

/** `read` gets equally long rows, once for each call. An error in the range arrives as a CellError that names its place. */
export function table(description: TableDescription, read: (rows: TableRows) => unknown): Argument {
  const { name } = description;

  function plainCell(cell: unknown, row: number, column: number): Cell | null {
    if (typeof cell !== "object" || cell === null) return (cell ?? null) as Cell | null;
    try {
      return plainValue(`Row ${row + 1}, column ${column + 1} of ${name}`, cell) as number;
    } catch (error) {
      return toCellError(error);
    }
  }

  return {
    optional: false,
    ...description,
    key: name,
    takesWholeRange: true,
    read(range) {
      const rows = checkedRows(name, Array.isArray(range) ? range : [[range]]);
      return read(
        rows.map((cells, row) => (isPlain(cells) ? cells : cells.map((cell, column) => plainCell(cell, row, column)))),
      );
    },
  };
}

/** An argument that is not broadcast, and so refuses a range. */
export function oneCell(argument: Argument): Argument {
  return {
    ...argument,
    takesWholeRange: true,
    read(range) {
      const cells = [range].flat(2);
      if (cells.length === 1) return argument.read(cells[0]);
      throw new InputError(
        `${argument.name} is a range of ${cells.length} cells; it must be one, ${argument.accepts}.`,
      );
    },
  };
}

export function flag(name: string, help: string): Argument {
  const spellings = oneCell(
    argumentOf(
      wordInput(
        { name, meaning: help, words: ["false", "true"] },
        (text) => (text === "1" ? "true" : undefined),
        "TRUE or FALSE",
      ),
    ),
  );
  return {
    ...spellings,
    example: false,
    fallback: false,
    words: undefined,
    read: (range) => spellings.read(range) === "true",
  };
}

/** A row or a column read as one list, in which an empty cell is 0. */
export function list(name: string, help: string, example: readonly number[]): Argument {
  return {
    name,
    key: name,
    help,
    accepts: "one row or one column of numbers above 0",
    optional: false,
    example: example.map((value) => [value]),
    takesWholeRange: true,
    read(range) {
      if (Array.isArray(range) && range.length > 1 && range[0]?.length > 1) {
        throw new InputError(
          `${name} is ${range.length} rows by ${range[0].length} columns; it must be one row or one column.`,
        );
      }
      return [range].flat(2).map((cell, i) => {
        const place = `Cell ${i + 1} of ${name}`;
        const value = isBlank(cell) ? 0 : numberOf(place, POSITIVE, plainValue(place, cell));
        if (value !== 0 && !contains(POSITIVE, value))
          throw new InputError(`${place} is ${value}; it must be above 0.`);
        return value;
      });
    },
  };
}
