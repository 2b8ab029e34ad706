// A statement's positions, and the fits that its own prices give.
import { finish } from "../core/work";
import { readFits } from "../import/fits/read-fits";
import { type MarkSettings, marksTable } from "../import/fits/from-marks";
import { type PositionOptions, type PositionTable, readPositionsInSteps } from "../import/positions/read-positions";
import type { Grid, Source } from "../import/types";
import type { Fit } from "../market/fit";
import { refuseUnknown } from "./fit";

export { type MarkSettings, marksTable, statedMarks, type UnderlyingMarks } from "../import/fits/from-marks";
export type { LeftOutRow, PositionOptions, PositionTable } from "../import/positions/read-positions";
export { sampleAccount } from "../import/positions/sample";

export function readPositions(source: Source | Grid, options: PositionOptions = {}): PositionTable {
  const known = ["sheet", "dateOrder", "decimalMark", "expiryDay", "exclude", "withoutQuantities"];
  refuseUnknown("readPositions", options, known);
  return finish(readPositionsInSteps(source, options));
}

/** A fit with no model for each underlying, on which each option takes the volatility of its own mark. */
export function fitMarks(statement: PositionTable, settings?: MarkSettings): Fit[] {
  return readFits(marksTable(statement, settings));
}
