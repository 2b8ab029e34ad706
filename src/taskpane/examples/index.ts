import type { Calculate } from "../live/calculate";
import type { SheetPlan } from "../workbook/plan";
import { figureSheet } from "./figure-sheet";
import { EXAMPLES } from "./papers";
import { asianSheet, holdToExpirySheet } from "./simulations";

export interface ExampleSheet {
  readonly title: string;
  readonly hint: string;
  plan(calculate: Calculate): Promise<SheetPlan>;
}

export const EXAMPLE_SHEETS: readonly ExampleSheet[] = [
  ...EXAMPLES.map((example): ExampleSheet => ({
    title: example.title,
    hint: `After ${example.source}.`,
    plan: (calculate) => figureSheet(calculate, example),
  })),
  { title: "An Asian option from paths", hint: "On generalized fractional Brownian paths.", plan: asianSheet },
  { title: "A hedge to hold to expiry", hint: "Kleinert and Korbel's hedge beside delta.", plan: holdToExpirySheet },
];
