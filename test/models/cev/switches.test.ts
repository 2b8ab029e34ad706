// Each switch of method is crossed by a step too small to move the true value.
import { CevKernel } from "../../../src/models/cev/kernel";
import { Random } from "../../../src/math/random";
import { expectClose, numberOf } from "../../support/formulas";

const NUDGE = 2e-15;
const random = new Random(53);
const between = (low, high) => low + (high - low) * random.uniform();
const logBetween = (low, high) => Math.exp(between(Math.log(low), Math.log(high)));
const eitherSign = () => (random.uniform() < 0.5 ? -1 : 1);

/** Each gives a point on a switch, as the power 1 − beta, the distance |ln(K/F)| and the mean variance. */
const SWITCHES = {
  "the series ends at y₀ = 16": () => {
    const power = logBetween(0.13, 21);
    return [power, between(0, Math.min(2, 0.96 / power)), 1 / (16 * power ** 2)];
  },
  "the series ends at a mean variance of 4": () => [logBetween(1e-9, 0.125), between(0, 2), 4],
  "the series ends at a distance of 2": () => [logBetween(1e-9, 0.48), 2, logBetween(0.004, 4)],
  "the series ends at a skew of 0.96": () => {
    const power = logBetween(0.48, 21);
    return [power, 0.96 / power, 1 / (logBetween(16, 1000) * power ** 2)];
  },
  "the Poisson sum hands over to the integral at y₀ = 200": () => {
    const power = logBetween(0.003, 21);
    return [power, Math.min(100, between(0, 2) / power), 1 / (200 * power ** 2)];
  },
  "the integral turns to its complement": () => {
    const [power, distance] = [logBetween(1e-6, 0.004), between(0, 60)];
    return [power, distance, Math.max(32, (2 * Math.sinh(power * distance)) / power)];
  },
  "the integral meets Black's formula at beta 1": () => [0, between(0, 30), logBetween(1, 100)],
};

test.each(Object.entries(SWITCHES))("%s without a jump", (_, draw) => {
  for (let i = 0; i < 300; i++) {
    const [size, distance, meanVariance] = draw();
    const [powerSign, strikeSign] = [size > 4 ? 1 : eitherSign(), eitherSign()];
    const [before, after] = [-1, 1].map((side) => {
      const beta = size === 0 ? 1 + (side + 1) * 2e-16 : 1 - powerSign * size;
      const logStrike = strikeSign * distance * (1 + side * NUDGE);
      const kernel = new CevKernel(1, meanVariance * (1 + 3 * side * NUDGE) * Math.exp((1 - beta) * logStrike), beta);
      const type = strikeSign > 0 ? "call" : "put";
      const { option, byBeta } = kernel.optionAndBetaSlope(Math.exp(logStrike), type);
      return { ...option, byBeta, price: kernel.price(Math.exp(logStrike), type), strike: Math.exp(logStrike) };
    });
    expectClose(after.price, before.price, 1e-11, 1e-300);
    expectClose(after.value, before.price, 1e-11, 1e-300);
    expectClose(after.byLogVariance, before.byLogVariance, 1e-10, 1e-300);
    expectClose(after.byForward, before.byForward, 1e-10, 1e-13 * before.value + 1e-300);
    expectClose(after.byStrike, before.byStrike, 1e-10, (1e-13 * before.value) / before.strike + 1e-300);
    expectClose(after.byBeta, before.byBeta, 1e-9, 1e-10 * before.value + 1e-300);
  }
});

test("the reflected put's series meets parity without a jump", () => {
  for (let i = 0; i < 200; i++) {
    const beta = between(0, 0.499);
    const levelAt = (distance) => (2 * (1 - beta) ** 2 * distance) ** (0.5 / (1 - beta));
    const atStrike = i % 2 ? 20 : logBetween(0.2, 20);
    const atForward = i % 2 ? logBetween(1e-6, 3.2) : 64 / atStrike;
    const [before, after] = [-1, 1].map((side) =>
      numberOf("FWDCEV.PUT", levelAt(atForward), levelAt(atStrike) * (1 + side * 1e-14), 1, 0, 1, beta, "reflecting"),
    );
    expectClose(after, before, 1e-11);
  }
});

test("the clock's series meet at a growth of 0, and at its cut-off", () => {
  const call = (rate, alpha) => numberOf("FCEV.RHO", 1, Math.exp(rate * 10), 10, rate, 0.3, alpha, 0.3);
  expectClose(call(-1e-15, 1), call(1e-15, 1), 1e-12);
  expectClose(call(0.25 * (1 - NUDGE), -20), call(0.25 * (1 + NUDGE), -20), 1e-11);
});
