// Which decimal mark a file uses. A single clear cell settles the unclear ones, unless the columns disagree.
import { type DecimalMark, parseNumber } from "../cells/numbers";
import { type MaybeCell, quoted } from "../cells/text";
import { type Guess, STRAYS } from "./findings";

/** How many cells read with only one mark or with either, and the first of each kind. */
export interface Tally {
  readonly cells: number;
  readonly counts: Record<DecimalMark | "either", number>;
  readonly examples: Partial<Record<DecimalMark | "either", string>>;
}

export function tallyOf(cells: readonly MaybeCell[]): Tally {
  const tally: Tally = { cells: cells.length, counts: { point: 0, comma: 0, either: 0 }, examples: {} };
  for (const cell of cells) {
    if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
    // Most cells are of this plain kind, which no thousands mark explains.
    const isPlain = /^-?\d+\.(?:\d\d?|\d{4,})$/.test(cell);
    const point = isPlain || parseNumber(cell, "point") !== null;
    const comma = !isPlain && parseNumber(cell, "comma") !== null;
    if (!point && !comma) continue;
    const kind = point && comma ? "either" : point ? "point" : "comma";
    tally.counts[kind]++;
    tally.examples[kind] ??= cell;
  }
  return tally;
}

export function guessFrom(tallies: readonly Tally[], separator?: string): Guess<"decimalMark"> | undefined {
  const proofs = (mark: DecimalMark): number => tallies.reduce((sum, { counts }) => sum + counts[mark], 0);
  const examples: Tally["examples"] = Object.assign({}, ...tallies.map((tally) => tally.examples).reverse());
  const [value, other] =
    proofs("comma") > proofs("point") ? (["comma", "point"] as const) : (["point", "comma"] as const);
  if (proofs(other) > STRAYS * proofs(value)) {
    return {
      text: `Numbers are written both as ${quoted(examples.point)} and as ${quoted(examples.comma)}. Write them one way, or those with the other mark are left out. Which is the decimal mark?`,
    };
  }
  if (proofs(value) > 0) return { value, text: `The decimal mark is a ${value}, as in ${quoted(examples[value])}.` };
  if (examples.either === undefined) return undefined;
  if (separator === "," && examples.either.includes(".")) {
    return { value: "point", text: "The decimal mark is a point, since commas part the columns." };
  }
  return {
    text: `The mark in ${quoted(examples.either)} may stand for decimals or for thousands. Which is the decimal mark?`,
  };
}

export function guessDecimalMark(cells: readonly MaybeCell[], separator?: string): Guess<"decimalMark"> | undefined {
  return guessFrom([tallyOf(cells)], separator);
}
