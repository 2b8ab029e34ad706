import { calibrate, FIT_CHOICES, type FittedModel, type Objective } from "../../../src/calibration";
import { type Chain, prepareChain, readQuotes, sampleGrid } from "../../../src/import";
import { pricingFitOf } from "../../../src/import/fits/from-calibration";
import { fitSheet } from "../../../src/taskpane/calibrate/sheets/fit-sheet";
import { expectClose } from "../../support/formulas";
import { calculateHere, enterPlan } from "../../support/planned-sheet";
import { isError } from "../../support/stand-in-formulas";
import { mapArea } from "../../support/stand-in-sheet";
import { evenlySpaced, syntheticChain } from "../../support/synthetic-chain";
import { americanRows, figureOf, quoteColumn, rowOf } from "./driver";

const [SAMPLE] = readQuotes(sampleGrid()).sets;

async function written(chain: Chain, model: string, objective: Objective = "vol", parameters = {}) {
  const calibration = await calibrate(chain, { models: [model], objective, parameters });
  const [fit] = calibration.fits;
  const plan = await fitSheet(calculateHere, { source: "test", chain, calibration }, fit, pricingFitOf(fit, chain));
  const { sheet, calculate } = enterPlan(plan);

  // Every formula comes to what the plan expects of it, which is what the fit reported.
  const cells = await calculate();
  for (const block of plan.blocks.filter(({ formula }) => formula)) {
    mapArea(block, (row, column) => {
      const expected = block.values[row - block.row][column - block.column];
      if (typeof expected === "number") expectClose(cells[row][column], expected, 1e-9, 1e-9);
      else expect(cells[row][column]).toEqual(expected ?? { error: "#N/A" });
    });
  }
  return { fit, sheet, cells, calculate };
}

const quotesOf = (fit: FittedModel) => fit.expiries.flatMap(({ quotes }) => quotes);

test.each(FIT_CHOICES.map(({ name }) => name))("the %s sheet gives the fit's own prices", async (model) => {
  const { fit, cells } = await written(prepareChain(SAMPLE), model);
  const prices = quoteColumn(cells, fit.surface ? "Mark" : "Model price");
  expect(prices).toHaveLength(fit.quotes);
  quotesOf(fit).forEach(({ modelPrice, unavailable }, index) => {
    if (!unavailable) expectClose(prices[index], modelPrice, 1e-9, 1e-9);
  });
});

test.each([
  ["vol", "Volatility, root mean square"],
  ["price", "Price, root mean square"],
  ["absolute", "Price, absolute sum"],
  ["spread", "Half spreads, root mean square"],
] as const)("with every quote kept, the sheet totals the %s objective as the fit does", async (objective, label) => {
  const { fit, cells } = await written(prepareChain(SAMPLE, { allQuotes: true }), "BS", objective);
  expectClose(figureOf(cells, label), fit.error, 1e-9);
  expect(figureOf(cells, "Quotes counted")).toBe(fit.quotes);
});

test("quotes where the approximation has no answer are marked, and left out of the totals", async () => {
  const parameters = { nu: { fixed: 3 }, rho: { fixed: -0.9 } };
  const { fit, cells } = await written(prepareChain(SAMPLE), "FHESTON", "price", parameters);
  const unavailable = quotesOf(fit).map((quote) => quote.unavailable);
  expect(unavailable).toContain(true);
  expect(quoteColumn(cells, "Model price").map(isError)).toEqual(unavailable);
  expect(quoteColumn(cells, "Note").map((note) => String(note).includes("#N/A"))).toEqual(unavailable);
  expect(figureOf(cells, "Quotes counted")).toBe(fit.quotes - fit.approximation!.unavailable);
});

test("an expiry whose forward is beyond any dividend is priced from a spot of its own", async () => {
  const chain = syntheticChain("BS", { vol: 0.2 }, { years: [0.004, 0.5] });
  const spot = 101;
  const expiries = chain.expiries.map((each) => ({
    ...each,
    dividend: each.rate - Math.log(each.forward / spot) / each.years,
  }));
  const { fit, cells } = await written({ ...chain, spot, expiries }, "BS");
  expect(fit.expiries[0].spot).not.toBe(spot);
  expect(figureOf(cells, "Price, root mean square")).toBeLessThan(1e-6);
});

test("more quotes than one formula should carry are shared among several", async () => {
  const chain = syntheticChain("BS", { vol: 0.2 }, { years: [0.5, 1], moneyness: evenlySpaced(-0.3, 0.3, 1500) });
  const { sheet, cells } = await written(chain, "BS", "price");
  expect([...sheet.formulas.values()].filter((formula) => formula.startsWith("=BS.PRICE"))).toHaveLength(2);
  expect(figureOf(cells, "Quotes counted")).toBe(3000);
});

test("a long surface sheet is split too, and prices from its named block", async () => {
  const chain = syntheticChain("BS", { vol: 0.2 }, { years: [0.5, 1], moneyness: evenlySpaced(-0.3, 0.3, 1700) });
  const { sheet } = await written(chain, "SURFACE");
  expect([...sheet.formulas.values()].filter((formula) => formula.startsWith("=FIT.PRICE(SURFACE_fit,"))).toHaveLength(
    2,
  );
});

test("a rate reprices its own expiry alone, and a parameter out of range shows in the totals", async () => {
  const { fit, sheet, cells, calculate } = await written(prepareChain(SAMPLE), "FCEV");
  const { date } = fit.expiries[1];
  sheet.enter(rowOf(cells, date!), 2, 0.08);
  const before = quoteColumn(cells, "Model price");
  const changed = quoteColumn(await calculate(), "Model price").map((price, index) => price !== before[index]);
  expect(changed).toEqual(quoteColumn(cells, "Expiry").map((expiry) => expiry === date));

  sheet.enter(rowOf(cells, "hurst"), 1, 7);
  expect(figureOf(await calculate(), "Price, root mean square")).toEqual({ error: "#VALUE!" });
});

test("quotes that an edit leaves without a volatility are seen to leave the count", async () => {
  const { fit, sheet, cells, calculate } = await written(prepareChain(SAMPLE), "BS");
  expect(figureOf(cells, "Volatilities counted")).toBe(fit.quotes);
  sheet.enter(rowOf(cells, "vol"), 1, 0.002);
  const edited = await calculate();
  const missing = quoteColumn(edited, "Model vol").filter(isError).length;
  expect(missing).toBeGreaterThan(0);
  expect(figureOf(edited, "Volatilities counted")).toBe(fit.quotes - missing);
});

test("the surface's sheet leads with American quotes as quoted, and its marks lie between them", async () => {
  const rows = americanRows();
  const { cells, sheet } = await written(prepareChain(readQuotes(rows, { exercise: "american" }).sets[0]), "SURFACE");
  const header = cells.find((row) => row.includes("Model vol"))!;
  expect(header.slice(0, 6)).toEqual(["Expiry", "Strike", "Type", "Bid", "Ask", "Mark"]);
  const [expiries, strikes, types, bids, asks, marks] = header
    .slice(0, 6)
    .map((name) => quoteColumn(cells, name as string));
  expect(Math.max(...(quoteColumn(cells, "Early exercise") as number[]))).toBeGreaterThan(0.1);
  marks.forEach((mark, place) => {
    const quoted = rows.find(
      ([, expiry, type, strike]) => expiry === expiries[place] && type === types[place] && strike === strikes[place],
    )!;
    expect([bids[place], asks[place]]).toEqual(quoted.slice(4, 6));
    expect(Math.abs((mark as number) - ((quoted[4] as number) + (quoted[5] as number)) / 2)).toBeLessThan(0.03);
  });
  // Each formula takes whole columns of the table, so the block is sent three times, and not once for each row.
  expect([...sheet.formulas.values()].filter((formula) => formula.startsWith("=FIT."))).toHaveLength(3);
});
