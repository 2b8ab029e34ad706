import { calibrate } from "../../src";
import { type CalibrationSettings, checkSettings, FIT_CHOICES, settingsByModel } from "../../src/calibration";
import { compileFormula } from "../../src/models/arithmetic";
import { InputError } from "../../src/core/errors";
import { syntheticChain } from "../support/synthetic-chain";
import { KNOWN, knownChain } from "./known";

type Parameters = CalibrationSettings["parameters"];

async function fit(model: string, parameters: Parameters, chain = knownChain(model)) {
  const { fits, failures } = await calibrate(chain, { models: [model], parameters });
  expect(failures).toEqual([]);
  return fits[0];
}

describe("fixing and bounding", () => {
  const settable = FIT_CHOICES.filter(({ name }) => name in KNOWN && name !== "FHESTON").flatMap(
    ({ name, parameters }) => parameters.map((parameter) => [name, parameter.name]),
  );

  test.each(settable)("%s with %s fixed at its true value finds the others", async (model, name) => {
    const result = await fit(model, { [name]: { fixed: KNOWN[model][name] } });
    expect(result.status[name]).toBe("fixed");
    expect(result.parameters[name]).toBe(KNOWN[model][name]);
    expect(result.standardErrors[name]).toBeNull();
    expect(result.error).toBeLessThan(1e-7);
  });

  test.each([
    [0.6, 'Add the setting "bound", as hurst='],
    [0.99, "The model itself ends at 1."],
  ])("an upper bound of %d on hurst is met with: %s", async (upper, advice) => {
    const chain = syntheticChain("GFBM", { sigma: 0.2, hurst: 0.999, a: 1, b: 0 });
    const [fit] = (await calibrate(chain, { models: ["GFBM"], parameters: { hurst: { upper } } })).fits;
    expect(fit.warnings.join()).toContain(advice);
  });

  test("a bound that bites gives the fit that fixing it there gives, and a warning", async () => {
    const bounded = await fit("FCEV", { hurst: { lower: 0.45 } });
    const fixed = await fit("FCEV", { hurst: { fixed: 0.45 } });
    expect(bounded.parameters.hurst).toBe(0.45);
    expect(bounded.status.hurst).toBe("atLowerBound");
    expect(bounded.standardErrors.hurst).toBeNull();
    expect(bounded.warnings.join()).toContain("hurst ended on its lower bound, 0.45");
    expect(bounded.error / fixed.error).toBeCloseTo(1, 6);
  });

  test("bounding sigma makes localVol the derived one", async () => {
    const result = await fit("CEV", { sigma: { upper: 50 } });
    const { localVol, sigma, alpha } = result.parameters;
    expect(sigma).toBe(50);
    expect(result.formulas).toEqual({ localVol: "sigma*spot^(alpha/2-1)" });
    expect(localVol).toBeCloseTo(50 * 100 ** (alpha / 2 - 1), 12);
    expect(localVol).toBeCloseTo(0.25, 1);
  });

  test("a and b rescale sigma, and freeing one leaves both unidentified", async () => {
    const half = Math.SQRT1_2;
    const subFractional = await fit("GFBM", { a: { fixed: half }, b: { fixed: half } });
    expect(subFractional.parameters.sigma).toBeCloseTo(0.22 / Math.sqrt(2 - 4 ** 0.63 / 2), 7);
    const freed = await fit("GFBM", { a: { lower: 0.5, upper: 2 } });
    expect(freed.status).toMatchObject({ sigma: "notIdentified", a: "notIdentified", hurst: "fitted" });
  });

  test("two weights that are both set need not sum to 1", async () => {
    const result = await fit("MFCEV", { brownianWeight: { fixed: 7 }, fractionalWeight: { fixed: 3 } });
    expect(result.parameters.localVol).toBeCloseTo(0.25 / Math.sqrt(10), 7);
  });

  test("gamma stays within the share of alpha that is priced accurately", async () => {
    const chain = syntheticChain(
      "DFRAC",
      { vol: 0.2, alpha: 1.7, gamma: 1.5 },
      { years: [1, 2], moneyness: [-0.2, -0.1, 0, 0.1] },
    );
    const capped = await fit("DFRAC", { alpha: { fixed: 1.3 } }, chain);
    expect(capped.parameters.gamma).toBeLessThanOrEqual(0.9 * 1.3);
    const raised = await fit("DFRAC", { gamma: { fixed: 1.7 } });
    expect(raised.parameters.alpha).toBeGreaterThanOrEqual(1.7 / 0.9);
  });

  test("a bound may lie on an open end of the domain", async () => {
    const result = await fit("GFBM", { hurst: { lower: 0, upper: 1 }, sigma: { lower: 0, upper: 1 } });
    expect(result.parameters.hurst).toBeCloseTo(0.63, 7);
  });

  test("with everything fixed, it scores those parameters", async () => {
    const result = await fit("BS", { vol: { fixed: 0.25 } });
    expect(result.error).toBeCloseTo(0.02, 12);
    expect(result.converged).toBe(true);
  });

  test("a setting for one model wins, and one for all skips the models without it", () => {
    const parameters = { "fcev.HURST": { fixed: 0.4 }, hurst: { fixed: 0.6 }, gamma: { upper: 0.9 } };
    expect(settingsByModel({ models: ["fcev", "GFBM", "FMLS", "DFRAC", "FCEV"], parameters })).toEqual([
      { models: ["FCEV"], objective: "vol", parameters: { hurst: { fixed: 0.4 } } },
      { models: ["GFBM"], objective: "vol", parameters: { hurst: { fixed: 0.6 } } },
      { models: ["FMLS"], objective: "vol", parameters: {} },
      { models: ["DFRAC"], objective: "vol", parameters: { gamma: { upper: 0.9 } } },
    ]);
  });
});

test.each<[string[], Parameters, RegExp]>([
  [["SABR"], {}, /no model "SABR".*FCEV/],
  [[], {}, /No model is chosen/],
  [["BS"], { hurst: { fixed: 0.5 } }, /BS has no parameter "hurst". You can set vol/],
  [["BS", "CEV"], { constructor: { fixed: 1 } }, /None of the chosen models has a parameter "constructor"/],
  [["BS"], { "CEV.alpha": { fixed: 1 } }, /CEV is not among the chosen models/],
  [["FMLS"], { gamma: { fixed: 0.8 } }, /FMLS is DFRAC with gamma = 1/],
  [["BS"], { vol: { fixed: 20 } }, /BS: vol is 20.*20%/],
  [["BS"], { vol: { fixed: NaN } }, /finite number/],
  [["BS"], { vol: { fixed: 0.2, upper: 1 } }, /both fixed and bounded/],
  [["CEV", "FMLS"], { alpha: { fixed: -2 } }, /FMLS: alpha is -2/],
  [["FCEV"], { hurst: { upper: 1.2 } }, /upper bound of hurst is 1.2/],
  [["FCEV"], { hurst: { lower: 0.6, upper: 0.4 } }, /0.6, is above its upper bound, 0.4/],
  [["HESTON"], { kappa: { lower: 250 } }, /Give both bounds/],
  [["CEV"], { sigma: { fixed: 2 }, localVol: { fixed: 0.2 } }, /one of them, not both/],
  [["FHESTON"], { c1: { fixed: 1.5 } }, /c2 is 1-c1, which these settings make -0.5/],
  [["GFBM"], { a: { fixed: 0 } }, /GFBM: .*a and b/],
  [["DFRAC"], { gamma: { fixed: 1.5 }, alpha: { upper: 1.4 } }, /need alpha to be at least 1.667/],
  [["DFRAC"], { gamma: { lower: 1.5 }, alpha: { fixed: 1.2 } }, /need gamma to be at most 1.08/],
  [["DFRAC"], { gamma: { fixed: 1.5 }, alpha: { fixed: 1.2 } }, /DFRAC: .*gamma/],
])("refuses %j with %j", (models, parameters, message) => {
  expect(() => checkSettings({ models, parameters })).toThrow(InputError);
  expect(() => checkSettings({ models, parameters })).toThrow(message);
});

test("refuses an unknown objective", () => {
  expect(() => checkSettings({ objective: "rmse" as never })).toThrow(/vol, price, absolute and spread/);
});

test("formulas bind as in a worksheet", () => {
  const values = { a: 2, b1: 3 };
  const results = ["1-a-b1", "1+a*b1^a", "a^b1^2", "12/a/(b1-1.5)"].map((text) => compileFormula(text)(values));
  expect(results).toEqual([-4, 19, 64, 4]);
  for (const text of ["", "-a", "(a", "a b1"]) expect(() => compileFormula(text)).toThrow("Cannot read");
});

test('"all" is every choice, once', () => {
  const models = settingsByModel({ models: ["heston", "ALL"] }).flatMap((settings) => settings.models);
  expect(models.toSorted()).toEqual(FIT_CHOICES.map(({ name }) => name).sort());
  expect(models).toEqual(expect.arrayContaining(["SURFACE", "RHESTON"]));
});
