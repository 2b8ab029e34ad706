import type { OptionType } from "../../core/option-type";
import type { Exercise } from "../../engines/contract";
import type { Calculate } from "../live/calculate";
import { heading, labelledInputs } from "../live/live-formula";
import type { Block, SheetPlan } from "../workbook/plan";
import { spill } from "../workbook/spill";
import { blockSheet } from "./block-sheet";
import type { SharedFit } from "./shared-fit";

/** In the order of FIT.GREEKS's arguments. */
export interface FitOptionTerms {
  readonly strike: number;
  readonly expiry: number | string;
  readonly type: OptionType;
  readonly exercise: Exercise;
}

const MEANINGS: Record<keyof FitOptionTerms, string> = {
  strike: "Any strike, quoted or not.",
  expiry: "A date, or years.",
  type: "call or put.",
  exercise: "european or american.",
};

/** One option's live price and Greeks, and the fit that they come from. */
export async function optionSheets(
  calculate: Calculate,
  shared: SharedFit,
  option: FitOptionTerms,
): Promise<SheetPlan[]> {
  const { block, sheet } = blockSheet(shared);
  const top = heading(`An option under the ${shared.fit.model} fit`, ["Edit a shaded cell and the sheet reprices."]);
  const keys = Object.keys(MEANINGS) as (keyof FitOptionTerms)[];
  const inputs = labelledInputs(
    top.length + 1,
    keys.map((key) => ({ key, name: key, value: option[key], meaning: MEANINGS[key] })),
  );
  const operands = [block, ...keys.map((key) => inputs.sources[key] as Block), null, true];
  const greeks = await spill(calculate, "FIT.GREEKS", operands, top.length + keys.length + 2, 0, { align: "right" });
  const widths = new Array<number>(greeks.columns).fill(14);
  return [{ name: "Option", blocks: [...top, ...inputs.blocks, greeks], widths }, sheet];
}
