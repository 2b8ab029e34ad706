import { MODELS } from "../../../src/models";
import { type PlottedCurve, smileAndDensityOf } from "../../../src/taskpane/price/curves";
import { blankForm, type Entries, withModel } from "../../../src/taskpane/price/form";
import { calculateHere } from "../../support/planned-sheet";

const curvesFor = (model: string, entries: Entries = {}) =>
  smileAndDensityOf(calculateHere, { ...withModel(blankForm(), model), entries });

const massOf = ({ points }: PlottedCurve) =>
  (points[1][0] - points[0][0]) * points.reduce((sum, [, density]) => sum + (density || 0), 0);

test.each(MODELS.map(({ name }) => name))("the curves of %s cover most of its mass, near and far", async (model) => {
  for (const expiry of [1 / 365, 1.5]) {
    const { smile, density } = (await curvesFor(model, { expiry, ...(model === "FHESTON" && { nu: 0.2 }) }))!;
    // An approximation has no price in its far wing.
    const gaps = smile.points.filter(([, vol]) => !(vol > 0)).length;
    expect(gaps).toBeLessThanOrEqual(model === "FHESTON" ? smile.points.length / 5 : 0);
    expect(smile.note.includes("The curve has a gap")).toBe(gaps > 0);
    expect(massOf(density)).toBeGreaterThan(0.95);
    expect(massOf(density)).toBeLessThan(1.005);
  }
});

test("the density from Heston's prices is lognormal when its variance is constant", async () => {
  const { density } = (await curvesFor("HESTON", { nu: 0 }))!;
  const variance = 0.04 * 1.5;
  for (const [price, value] of density.points) {
    const distance = Math.log(price / 100) - 0.05 * 1.5 + variance / 2;
    const lognormal = Math.exp(-(distance ** 2) / (2 * variance)) / (price * Math.sqrt(2 * Math.PI * variance));
    expect(value / lognormal).toBeCloseTo(1, 2);
  }
});

test("an approximation that is far from its model has no density, and says which family has", async () => {
  expect((await curvesFor("FHESTON", { nu: 2, c2: 2 }))!.density.note).toMatch(/no curve.*AFHESTON/);
});

test("a negative forward has a density on both sides of zero, and a reason for having no smile", async () => {
  const entries = { spot: -0.005, strike: 0, sigma: 0.01, beta: 0, boundary: "free" };
  const { smile, density } = (await curvesFor("FWDCEV", entries))!;
  expect(smile.note).toMatch(/^There is no curve: A lognormal volatility needs/);
  expect(massOf(density)).toBeCloseTo(1, 1);
  // The normal distribution at 0.005 / (0.01·√1.5).
  expect(density.note).toContain("at or below zero is 65.85%");
});

test("there are no curves at expiry, or for inputs that do not go together", async () => {
  expect(await curvesFor("BS", { expiry: 0 })).toBeUndefined();
  expect(await curvesFor("DFRAC", { gamma: 1.9 })).toBeUndefined();
});
