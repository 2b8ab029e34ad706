import { join } from "node:path";
import { finish } from "../../src/core/work";
import { blackVega } from "../../src/engines/black";
import { impliedDeviation } from "../../src/engines/black-inverse";
import { answerOf } from "../../src/core/errors";
import { AFHESTON, FHESTON, type FractionalInputs, HESTON, RHESTON } from "../../src/models/heston";
import { averageVariance } from "../../src/models/heston/mean-variance";
import { ROOT } from "../support/paths";
import { indexChain, quantLibHestonSeconds } from "./quantlib";
import { column, figure, mean, median, printTable, spaced, timedCall, timeTasks } from "./timing";

const MODELS = [HESTON, AFHESTON, RHESTON];

async function tables() {
  const [strikes, expiries] = [column(spaced(70, 130, 100)), [spaced(0.1, 2, 10)]];
  // Moving kappa changes the Riccati equation, so no solve is left from an earlier round.
  const call = (model, where, move) => {
    const parameters = model.parameters.map(({ name, example }) => example * (name === "kappa" ? 1 + move : 1));
    return timedCall(`${model.name}.CALL`, [100, ...where, 0.03, ...parameters]);
  };
  const medians = async (task) =>
    (
      await timeTasks(
        MODELS.map((model) => (round) => task(model, round)),
        101,
      )
    ).map(median);
  const table = await medians((model, round) => call(model, [strikes, expiries], 1e-7 * round));
  const fresh = await medians((model, round) => call(model, [105, 1], 0.1 + 1e-7 * round));
  const shared = await medians((model, round) => call(model, [105, 1 + 1e-3 * round], 0));
  printTable("CALL on 100 strikes by 10 expiries with fresh parameters; and one cell, in microseconds", [
    ["family", "table, ms", "times HESTON", "fresh cell", "cell after another"],
    ...MODELS.map(({ name }, i) => [name, ...[table[i] / 1000, table[i] / table[0], fresh[i], shared[i]].map(figure)]),
  ]);
}

async function fits() {
  const { calibrate } = await import(join(ROOT, "lib/calibration/index.js"));
  const [chain, reference] = [indexChain(), quantLibHestonSeconds()];
  const rows = [];
  for (const { name } of [AFHESTON, RHESTON]) {
    for (const objective of ["price", "vol"] as const) {
      const start = performance.now();
      const [{ seconds, priceError }] = (await calibrate(chain, { models: [name], objective })).fits;
      const whole = (performance.now() - start) / 1000;
      rows.push([
        name,
        objective,
        ...[priceError, seconds, whole].map(figure),
        reference ? figure(whole / reference) : "-",
      ]);
    }
  }
  printTable("Fits to a synthetic index chain of 700 quotes; the whole has the standard errors and the simulation", [
    ["fit", "objective", "price error", "search, s", "whole, s", "times QuantLib's Heston"],
    ...rows,
  ]);
  if (reference) console.log(`QuantLib fits Heston from one good start in ${figure(reference)} s.`);
}

const PARAMETER_SETS = {
  "Alòs and Yang's example 13": [0.04, 3, 0.09, 0.3, -0.5, 0, 0.1, 0.2],
  "AFHESTON's fit to SPX, 3 November 2008": [0.276, 3.4, 0.181, 1.95, -0.885, 0.737, 0.263, 0.49],
  "AFHESTON's fit to SPX, 24 January 2011": [0.0188, 2.74, 0.0797, 1.28, -0.897, 0.574, 0.426, 0.472],
};

/** In volatility points, from 2 deviations below the forward to 1 above. A strike with no volatility is left out. */
function distancesFromSimulation(values) {
  const parameters = Object.fromEntries(FHESTON.parameters.map(({ name }, i) => [name, values[i]]));
  const gaps = { VOLAPPROX: [], AFHESTON: [], noise: [] };
  for (const expiry of [0.1, 0.5, 1, 2]) {
    const inputs = { ...parameters, spot: 1, expiry, rate: 0, dividend: 0 } as FractionalInputs;
    const deviation = Math.sqrt(averageVariance(inputs, expiry) * expiry);
    const contracts = spaced(-2, 1, 7).map(
      (n) => ({ strike: Math.exp(n * deviation), type: n < 0 ? "put" : "call" }) as const,
    );
    finish(FHESTON.simulate(inputs, contracts, 50_000, 1)).forEach(({ price, standardError }, i) => {
      const { strike, type } = contracts[i];
      const simulated = impliedDeviation(price, 1, strike, type);
      const points = 100 / Math.sqrt(expiry);
      gaps.noise.push((points * standardError) / blackVega(1, strike, simulated ** 2));
      const deviations = {
        VOLAPPROX: answerOf(() => FHESTON.slice(inputs).approximation.vol(strike) * Math.sqrt(expiry)),
        AFHESTON: answerOf(() => impliedDeviation(AFHESTON.slice(inputs).price(strike, type), 1, strike, type)),
      };
      for (const [name, own] of Object.entries(deviations)) {
        if (own !== undefined) gaps[name].push(points * Math.abs(own - simulated));
      }
    });
  }
  return Object.values(gaps).map(
    (each) =>
      `${Math.sqrt(mean(each.map((gap) => gap ** 2))).toFixed(2)}, ${Math.max(...each).toFixed(2)} (${each.length})`,
  );
}

export default async function benchVolterra() {
  await tables();
  await fits();
  printTable("Volatility points from FHESTON.MC: root mean square, worst (options with a volatility, of 28)", [
    ["parameters", "FHESTON.VOLAPPROX", "AFHESTON", "standard error"],
    ...Object.entries(PARAMETER_SETS).map(([name, values]) => [name, ...distancesFromSimulation(values)]),
  ]);
}
