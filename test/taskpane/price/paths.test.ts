import { MODELS } from "../../../src/models";
import { blankForm, withEntry, withUnit } from "../../../src/taskpane/price/form";
import { measuring } from "../../../src/taskpane/price/measuring";
import { fanOfForm } from "../../../src/taskpane/price/paths";
import { calculateHere } from "../../support/planned-sheet";

const formOf = (name: string, entries: Record<string, number | string> = {}) =>
  Object.entries(entries).reduce(
    (form, [key, entry]) => withEntry(form, key, entry),
    blankForm(MODELS.find((model) => model.name === name)),
  );

test.each(MODELS.map(({ name, paths }) => [name, paths !== undefined] as const))(
  "%s has a fan: %s",
  async (name, hasPaths) => {
    const fan = (await fanOfForm(calculateHere, formOf(name)))!;
    if (hasPaths) expect("prices" in fan ? new Set(fan.prices[0]) : fan).toEqual(new Set([100]));
    else expect(fan).toEqual({ refusal: expect.stringContaining(name) });
  },
);

test.each([
  ["BS", { vol: 0.02, dividend: 0.01 }, 100 * Math.exp(0.09 * 2)],
  ["FWDCEV", { sigma: 0.02, alpha: 2 }, 100],
])("the fan of %s ends about its forward", async (name, entries, forward) => {
  const fan = (await fanOfForm(calculateHere, formOf(name, { rate: 0.1, expiry: 2, ...entries }))) as {
    prices: number[][];
  };
  const last = fan.prices.at(-1)!;
  expect(last.reduce((sum, price) => sum + price) / last.length / forward).toBeCloseTo(1, 2);
});

test("there is no fan that leaves out a cash dividend", async () => {
  const form = { ...formOf("BS"), dividends: [{ years: 0.5, amount: 2 }] };
  expect(await fanOfForm(calculateHere, form)).toEqual({ refusal: "Paths are not drawn with cashDividends." });
});

test("a volatility of 500% is priced when it was typed with its sign, and refused when it was typed as 5", async () => {
  const form = formOf("BS", { vol: 5, rate: 0, strike: 100, expiry: 1 });
  const price = async (typed: string) =>
    (await measuring(calculateHere, withUnit(form, "vol", 5, typed))("PRICE"))[0][0];
  // 100·(2Φ(2.5) − 1)
  expect(await price("500 %")).toBeCloseTo(98.758067, 5);
  expect(await price("5")).toMatchObject({ code: "#VALUE!" });
});
