import { fitQuotes } from "../../../src/library/book";
import { readFit } from "../../../src/import/fits/read-fits";
import { chainAsCsv, evenlySpaced, syntheticChain } from "../../support/synthetic-chain";

export const HESTON = { v0: 0.03, kappa: 2.5, theta: 0.06, nu: 0.9, rho: -0.7 };
export const MARKET = { spot: 100, rate: 0.04, dividend: 0.015 };

export const typedCells = (model, parameters) => Object.entries({ model, ...MARKET, ...parameters });
export const typedFit = (model, parameters) => readFit(typedCells(model, parameters));

/** The same fit on a curve that bends, with two cash dividends. */
export function withCurves(fit) {
  const points = [
    { years: 0.2, rate: 0.01, dividend: 0.02 },
    { years: 1, rate: 0.06, dividend: 0 },
  ];
  const cashDividends = [0.3, 0.8].map((years) => ({ years, amount: 2 }));
  return { ...fit, curves: { spot: fit.spot, points, cashDividends } };
}

/** The surface through a model's own prices, on MARKET. */
export function surfaceOf(family, parameters) {
  const market = { years: [0.1, 0.25, 0.5, 0.75, 1], moneyness: evenlySpaced(-0.6, 0.4, 21) };
  const lines = chainAsCsv(syntheticChain(family, parameters, market))
    .trim()
    .split("\n");
  return fitQuotes(lines.map((line) => line.split(",")));
}
