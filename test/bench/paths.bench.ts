import { column, figure, mean, printTable, spaced, timedCall, timeTasks } from "./timing";

const [PATHS, STEPS] = [1000, 100];
const TIMES = column(spaced(1 / STEPS, 1, STEPS));
const VARIANCE = { v0: 0.04, kappa: 2, theta: 0.04, nu: 0.6, rho: -0.7 };
const MODELS = {
  BS: { vol: 0.2 },
  GFBM: { sigma: 0.2, hurst: 0.7, a: 1, b: 0.5 },
  CEV: { sigma: 2, alpha: 1 },
  FCEV: { sigma: 2, alpha: 1, hurst: 0.7 },
  DFRAC: { vol: 0.2, alpha: 1.6, gamma: 0.9 },
  HESTON: VARIANCE,
  RHESTON: { ...VARIANCE, hurst: 0.1 },
};

export default async function benchPaths() {
  const strikes = column(spaced(70, 130, PATHS * STEPS));
  const [prices, ...paths] = await timeTasks([
    () => timedCall("BS.CALL", [100, strikes, 1, 0.05, 0.2]),
    ...Object.entries(MODELS).map(([model, parameters]) => {
      const fit = Object.entries({ model, spot: 100, rate: 0.05, ...parameters });
      return () => timedCall("FIT.PATHS", [fit, TIMES, PATHS]);
    }),
  ]);
  printTable(`FIT.PATHS, ${figure(PATHS)} paths of ${STEPS} steps`, [
    ["model", "ms", "times as many BS.CALL prices"],
    ...Object.keys(MODELS).map((model, i) => [model, ...[1000, mean(prices)].map((by) => figure(mean(paths[i]) / by))]),
  ]);
}
