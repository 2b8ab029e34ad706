import fc from "fast-check";
import { type Loss, minimize, type Problem } from "../../src/math/least-squares";
import { covarianceAt } from "../../src/math/least-squares-covariance";
import { Random } from "../../src/math/random";

function solve(problem: Problem, start: number[], steps = 200) {
  const work = minimize(problem, start, { tolerance: 1e-12, steps });
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** The residuals rows·x − targets. */
function linear(loss: Loss, rows: number[][], targets: number[]): Problem {
  return {
    loss,
    evaluate: (point) => ({
      residuals: Float64Array.from(rows, (row, n) => row.reduce((sum, each, i) => sum + each * point[i], -targets[n])),
      jacobian: () => point.map((_, i) => Float64Array.from(rows, (row) => row[i])),
    }),
  };
}

/** Rosenbrock's valley for x from −2 to `most` and y from −2 to 2. */
function rosenbrock(most: number): Problem {
  return {
    loss: "squares",
    evaluate([u, v]) {
      const [x, y] = [-2 + (most + 2) * u, -2 + 4 * v];
      return {
        residuals: Float64Array.of(10 * (y - x * x), 1 - x),
        jacobian: () => [Float64Array.of(-20 * x * (most + 2), -(most + 2)), Float64Array.of(40, 0)],
      };
    },
  };
}

const entry = fc.integer({ min: -300, max: 300 }).map((value) => value / 100);

describe("minimize", () => {
  test("follows a curved valley to its end", () => {
    const solution = solve(rosenbrock(2), [0.2, 0.75])!;
    expect(solution.converged).toBe(true);
    for (const share of solution.point) expect(share).toBeCloseTo(0.75, 9);
  });

  test("ends exactly on a bound, with the other coordinate at its best there", () => {
    const { point, cost } = solve(rosenbrock(0.5), [0.3, 0.75])!;
    expect(point[0]).toBe(1);
    expect(-2 + 4 * point[1]).toBeCloseTo(0.25, 6);
    expect(cost).toBeCloseTo(0.25, 10);
  });

  test("meets the optimality conditions of any bounded linear problem", () => {
    const rows = fc.array(fc.array(entry, { minLength: 5, maxLength: 5 }), { minLength: 1, maxLength: 9 });
    fc.assert(
      fc.property(rows, (table) => {
        const problem = linear(
          "squares",
          table.map((row) => row.slice(1)),
          table.map((row) => row[0]),
        );
        const { point, converged } = solve(problem, [0.5, 0, 1, 0.5])!;
        const at = problem.evaluate(point)!;
        expect(converged).toBe(true);
        at.jacobian().forEach((column, i) => {
          const slope = column.reduce((sum, each, n) => sum + each * at.residuals[n], 0);
          if (point[i] > 0) expect(slope).toBeLessThan(1e-4);
          if (point[i] < 1) expect(slope).toBeGreaterThan(-1e-4);
        });
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test("finds the line of least absolute deviations, which passes through two of the points", () => {
    const random = new Random(2);
    for (let trial = 0; trial < 20; trial++) {
      const xs = Array.from({ length: 25 }, () => random.normal());
      const ys = xs.map((x) => 0.5 + 0.5 * x + 0.05 * random.normal() ** 3);
      const costs = xs.flatMap((x0, i) =>
        xs.slice(0, i).map((x1, j) => {
          const slope = (ys[j] - ys[i]) / (x1 - x0);
          return xs.reduce((sum, x, n) => sum + Math.abs(ys[i] + slope * (x - x0) - ys[n]), 0);
        }),
      );
      const { cost, converged } = solve(
        linear(
          "absolute",
          xs.map((x) => [1, x]),
          ys,
        ),
        [0.1, 0.9],
      )!;
      expect(converged).toBe(true);
      expect(cost / Math.min(...costs)).toBeLessThan(1 + 1e-4);
    }
  });

  test("says when the steps ran out", () => {
    expect(solve(rosenbrock(2), [0.2, 0.75], 2)!.converged).toBe(false);
  });

  test("does not call the edge of where there are answers a minimum", () => {
    const open = linear("squares", [[1]], [0.9]);
    const walled: Problem = {
      loss: "squares",
      evaluate: (point) => (point[0] > 0.5 ? undefined : open.evaluate(point)),
    };
    const { point, converged } = solve(walled, [0.1])!;
    expect(point[0]).toBeCloseTo(0.5, 4);
    expect(converged).toBe(false);
    expect(solve(walled, [0.7])).toBeUndefined();
  });
});

describe("covarianceAt", () => {
  const ones = (count: number) => new Float64Array(count).fill(1);

  test("gives a mean its textbook variance", () => {
    const covariance = covarianceAt({ residuals: Float64Array.of(-3, -1, 0, 4), columns: [ones(4)] }, "squares");
    expect(covariance.variance([2])).toBeCloseTo((4 * (26 / 3)) / 4, 10);
  });

  test("gives a median of normal noise the variance π/2n", () => {
    const random = new Random(3);
    const residuals = Float64Array.from({ length: 20_000 }, () => random.normal());
    const variance = covarianceAt({ residuals, columns: [ones(20_000)] }, "absolute").variance([1]);
    expect(variance / (Math.PI / 40_000)).toBeCloseTo(1, 1);
  });

  test("knows the sum of two coordinates with one effect, but neither alone", () => {
    const covariance = covarianceAt({ residuals: Float64Array.of(-1, 0, 1), columns: [ones(3), ones(3)] }, "squares");
    expect(
      [
        [1, 0],
        [0, 1],
        [1, 1],
      ].map(covariance.determines),
    ).toEqual([false, false, true]);
    expect(covariance.variance([1, 1])).toBeCloseTo(1 / 3, 10);
  });

  test("has no variance where no residual is left over", () => {
    expect(covarianceAt({ residuals: Float64Array.of(0), columns: [ones(1)] }, "squares").variance([1])).toBeNaN();
  });
});
