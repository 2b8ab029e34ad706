import { evaluate, FORMULAS } from "../../../src/formulas";
import { exampleText, exampleValues } from "../../../src/formulas/formula";
import { exampleSheet } from "../../../src/taskpane/reference/example-sheet";
import { searchFormulas } from "../../../src/taskpane/reference/search";
import { calculateHere, expectLiveAndSound } from "../../support/planned-sheet";

const found = (query: string) => searchFormulas(query).map(({ name }) => name);

test.each([
  ["heston delta", "HESTON.DELTA"],
  ["price from my fit", "FIT.PRICE"],
  ["greeks of a book", "BOOK.GREEKS"],
  ["implied", "BS.IMPLIEDVOL"],
  ["value at risk gfbm", "GFBM.VAR"],
  ["fcev.ca", "FCEV.CALL"],
  ["alos", "FHESTON.VOLAPPROX"],
  ["whittle", "HURST.ESTIMATE"],
  ["=MY.FCEV.AMERICAN.GREEKS(A1", "FCEV.AMERICAN.GREEKS"],
  ["=MY.DFRAC.HEDGE(A1, 1.5", "DFRAC.HEDGE"],
])("the search for %s finds %s first", (query, name) => {
  expect(found(query)[0]).toBe(name);
});

test("a name counts for more than an argument, and a word that matches nothing is passed over", () => {
  const gammas = FORMULAS.map(({ name }) => name).filter((name) => name.endsWith(".GAMMA"));
  expect(found("gamma").slice(0, gammas.length).sort()).toEqual(gammas.sort());
  expect(found("gamma")).toContain("DFRAC.CALL");
  expect(found("gamma zebra")).toEqual(found("gamma"));
  expect(found("zebra")).toEqual([]);
});

test("each formula is found alone by its name and by its example", () => {
  for (const formula of FORMULAS) {
    expect([found(formula.name.toLowerCase()), found(exampleText(formula))]).toEqual([[formula.name], [formula.name]]);
  }
});

test("each formula's sheet is live, and gives the result that the reference shows", async () => {
  for (const formula of FORMULAS) {
    const sheet = await exampleSheet(calculateHere, formula);
    await expectLiveAndSound(sheet);
    const shown = evaluate(formula.name, exampleValues(formula));
    expect(sheet.blocks.find((block) => block.formula)?.values.slice(-shown.length)).toEqual(shown);
  }
});
