import fc from "fast-check";
import { MODELS } from "../../../src/models";
import { EXPIRY, RATE, STRIKE } from "../../../src/models/market-parameters";
import { contains } from "../../../src/models/parameter";
import { evenSteps, naturalEnds } from "../../../src/taskpane/price/axis";

test("even steps are free of stray digits, and can run downwards", () => {
  expect(evenSteps(-0.3, 0.3, 7)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(evenSteps(2, 1, 3)).toEqual([2, 1.5, 1]);
});

test("strikes lie around the spot, and closer to it when little time is left", () => {
  expect(naturalEnds("strike", STRIKE, { spot: 100, strike: 105, expiry: 1.5 }, 9)).toEqual([80, 120]);
  expect(naturalEnds("strike", STRIKE, { spot: 4512, strike: 4500, expiry: 0.01 }, 9)).toEqual([4400, 4600]);
});

test("an axis that the user leaves alone rises and stays inside its domain", () => {
  const parameters = [EXPIRY, RATE, ...MODELS.flatMap((model) => model.parameters)];
  const share = fc.oneof(fc.constantFrom(0, 1, 1e-9, 1 - 1e-9), fc.double({ min: 0, max: 1, noNaN: true }));
  const property = fc.property(
    fc.constantFrom(...parameters),
    share,
    fc.integer({ min: 2, max: 41 }),
    (parameter, share, count) => {
      const { name, domain } = parameter;
      const [min, max] = [Math.max(domain.min, -1000), Math.min(domain.max, 1000)];
      const [from, to] = naturalEnds(name, parameter, { [name]: min + share * (max - min) }, count);
      expect(from).toBeLessThan(to);
      expect(evenSteps(from, to, count).filter((value) => !contains(domain, value))).toEqual([]);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 3000 });
});
