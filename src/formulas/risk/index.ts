import type { Formula } from "../formula";
import { BOOK_FORMULAS } from "./book";
import { FIT_CALIBRATE } from "./calibrate";
import { FIT_FORMULAS } from "./fit";
import { FIT_MEASURE_FORMULAS } from "./fit-measures";
import { FIT_MARKS } from "./marks";
import { TAIL_FORMULAS } from "./tail";

export const RISK_FORMULAS: readonly Formula[] = [
  FIT_CALIBRATE,
  ...FIT_FORMULAS,
  ...FIT_MEASURE_FORMULAS,
  FIT_MARKS,
  ...BOOK_FORMULAS,
  ...TAIL_FORMULAS,
];
