import { fitBlock } from "../../import/fits/write";
import { heading } from "../live/live-formula";
import { type Block, named, type SheetPlan, table } from "../workbook/plan";
import type { SharedFit } from "./shared-fit";

/** A fit as a named block on a sheet of its own. It is written as values, since one of our formulas must not feed another. */
export function blockSheet({ fit, origin }: SharedFit): { block: Block; sheet: SheetPlan } {
  const top = heading(`${fit.model} fit, from ${origin}`, ["The FIT and BOOK formulas take this block by its name."]);
  const block = named(`${fit.model} fit`, table(top.length + 1, 0, fitBlock(fit)));
  const widths = new Array<number>(block.columns).fill(16);
  return { block, sheet: { name: `${fit.model} block`, blocks: [...top, block], widths } };
}
