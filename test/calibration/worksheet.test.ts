import { calibrate, type FittedModel, FIT_CHOICES } from "../../src/calibration";
import { evaluate } from "../../src/formulas";
import type { Chain } from "../../src/calibration/chain/chain";
import { MODELS } from "../../src/models";
import { price } from "../../src/pricing";
import { evenlySpaced, syntheticChain } from "../support/synthetic-chain";

const STEEP = { v0: 0.05, kappa: 3, theta: 0.06, nu: 1.5, rho: -0.8 };
const chain = syntheticChain("HESTON", STEEP, { spot: 4200, moneyness: evenlySpaced(-0.6, 0.3, 12) });

async function fitOf(model: string, quotes: Chain = chain): Promise<FittedModel> {
  // Through JSON, as a user who copies the printed figures gets them.
  return JSON.parse(JSON.stringify((await calibrate(quotes, { models: [model], objective: "price" })).fits[0]));
}

function expectWorksheetPrices(fit: FittedModel): void {
  const model = MODELS.find(({ name }) => name === fit.family)!;
  const parameters = model.parameters.map(({ name }) => fit.parameters[name]);
  const options = model.options.map(({ name }) => fit.options[name] ?? null);
  for (const { spot, years, rate, dividend, quotes } of fit.expiries) {
    for (const { strike, type, modelPrice, unavailable } of quotes) {
      const [[cell]] = evaluate(`${fit.family}.PRICE`, [
        spot,
        strike,
        years,
        rate,
        ...parameters,
        dividend,
        type,
        ...options,
      ]);
      if (unavailable) expect(cell).toMatchObject({ message: expect.stringContaining("FHESTON.MC") });
      else {
        expect(cell).toBeCloseTo(modelPrice, 10);
        const market = { spot, strike, expiry: years, rate, dividend, type };
        expect(price(fit.family as never, { ...market, ...fit.parameters } as never)).toBeCloseTo(modelPrice, 10);
      }
    }
  }
}

test.each(FIT_CHOICES.flatMap(({ name }) => (name === "SURFACE" ? [] : name)))(
  "the worksheet formulas give %s's reported prices",
  async (model) => {
    const fit = await fitOf(model);
    expectWorksheetPrices(fit);
    const unavailable = fit.expiries.flatMap(({ quotes }) => quotes).filter((quote) => quote.unavailable).length;
    expect(fit.approximation?.unavailable ?? 0).toBe(unavailable);
    expect(unavailable > 0).toBe(model === "FHESTON");
  },
);

test("localVol and the reported volatilities are the worksheet's too", async () => {
  const { parameters, spot, expiries } = await fitOf("CEV");
  const { localVol, sigma, alpha } = parameters;
  expect(Number(evaluate("CEV.SIGMA", [localVol, spot, alpha])[0][0]) / sigma).toBeCloseTo(1, 12);
  const { years, rate, dividend, quotes } = expiries[1];
  for (const { strike, modelVol } of quotes) {
    expect(evaluate("CEV.SMILE", [spot, strike, years, rate, sigma, alpha, dividend])[0][0]).toBeCloseTo(modelVol!, 10);
  }
});

test("an expiry whose forward implies a dividend that the formulas refuse gets its own spot", async () => {
  const near = syntheticChain("HESTON", STEEP, { years: [1 / 365, 0.5] });
  const spot = 101;
  const expiries = near.expiries.map((each) => ({
    ...each,
    dividend: each.rate - Math.log(each.forward / spot) / each.years,
  }));
  const fit = await fitOf("FCEV", { ...near, spot, expiries });
  const [first, second] = fit.expiries;
  expect(first.spot * Math.exp((first.rate - first.dividend) * first.years)).toBeCloseTo(first.forward, 10);
  expect(second.spot).toBe(spot);
  expectWorksheetPrices(fit);
});
