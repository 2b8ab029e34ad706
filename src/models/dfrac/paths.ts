// Exact paths of Caputo's double-fractional diffusion for gamma up to 1: a stable process with no upward jumps, run on
// a clock E(t). The clock is the time that a rising gamma-stable process needs to pass t, so it rests during each jump.
import { NoAnswerError } from "../../core/errors";
import { type PathSampler, randomGamma } from "../../engines/paths/sampler";
import type { Random } from "../../math/random";
import { type DfracInputs, lawAt } from "./inputs";

/** A stable variable with E[exp(sX)] = exp(s^alpha), by Chambers, Mallows and Stuck (1976). */
function fallingStable(random: Random, alpha: number): number {
  const angle = Math.PI * (random.uniform() - 0.5);
  const turned = alpha * angle + Math.PI * (1 - alpha / 2);
  const waiting = -Math.log(random.uniform());
  const logSize = (1 - alpha) * Math.log(Math.cos(angle - turned) / waiting) - Math.log(Math.cos(angle));
  return Math.sin(turned) * Math.exp(logSize / alpha);
}

/** S^(−gamma) for a rising stable S, weighted by its own size, from Kanter's form (1975). */
function passageFactor(random: Random, gamma: number): number {
  const rest = 1 - gamma;
  const highest = 1 / (gamma ** gamma * rest ** rest);
  for (;;) {
    const angle = Math.PI * random.uniform();
    const factor = Math.sin(angle) / (Math.sin(gamma * angle) ** gamma * Math.sin(rest * angle) ** rest);
    if (random.uniform() * highest < factor) return factor * randomGamma(random, 1 + rest) ** rest;
  }
}

export function dfracPaths(atDates: readonly DfracInputs[]): PathSampler {
  const [inputs] = atDates;
  const { alpha, gamma, kernel, correction } = inputs;
  if (gamma > 1 || (gamma < 1 && (kernel === "riesz" || correction === "published"))) {
    const cause =
      gamma > 1 ? "a gamma above 1" : kernel === "riesz" ? "the Riesz-Feller kernel" : "the published drift";
    throw new NoAnswerError(
      `No process is known that gives DFRAC's prices with ${cause}, so it has no paths. Use FMLS or SURFACE.`,
    );
  }
  const { scale } = lawAt(inputs, 1);
  const logMeans = atDates.map(({ expiry }) => lawAt(inputs, expiry).logMean);
  return (random, path) => {
    // The clock rests until `reached`.
    for (let i = 0, reached = 0, log = 0; i < path.length; i++) {
      const left = atDates[i].expiry - reached;
      if (left > 0) {
        let elapsed = left;
        if (gamma === 1) reached += left;
        else {
          // The level just before the jump that passes the date has a beta distribution, and the jump a Pareto one.
          const [before, after] = [randomGamma(random, gamma), randomGamma(random, 1 - gamma)];
          const level = (left * before) / (before + after);
          const gap = (left * after) / (before + after);
          elapsed = level ** gamma * passageFactor(random, gamma);
          reached += level + gap * random.uniform() ** (-1 / gamma);
        }
        log += scale * elapsed ** (1 / alpha) * fallingStable(random, alpha);
      }
      path[i] = Math.exp(log - logMeans[i]);
    }
  };
}
