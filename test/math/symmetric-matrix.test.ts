import { Random } from "../../src/math/random";
import { choleskySolver, eigenpairs } from "../../src/math/symmetric-matrix";
import { expectClose } from "../support/formulas";

const dot = (left, right) => left.reduce((sum, entry, i) => sum + entry * right[i], 0);
const random = new Random(11);

/** JᵀJ for a random J, whose columns differ in scale by up to `spread`. */
function gram(size, rank, spread) {
  const columns = Array.from({ length: size }, () => {
    const scale = spread ** -random.uniform();
    return Array.from({ length: rank }, () => scale * random.normal());
  });
  return columns.map((left) => columns.map((right) => dot(left, right)));
}

test("the second difference has its known eigenvalues, 2 − 2·cos(kπ/(n + 1))", () => {
  const places = [...Array(12).keys()];
  const matrix = places.map((i) => places.map((j) => [2, -1][Math.abs(i - j)] ?? 0));
  eigenpairs(matrix).forEach(({ value }, k) =>
    expectClose(value, 2 - 2 * Math.cos(((k + 1) * Math.PI) / 13), 0, 1e-14),
  );
  expect(choleskySolver(matrix, -0.058)).toBeDefined();
  expect(choleskySolver(matrix, -0.059)).toBeUndefined();
});

test("eigenvectors are orthonormal and meet their equation, also for a singular or badly scaled matrix", () => {
  for (let draw = 0; draw < 60; draw++) {
    const size = 1 + (draw % 20);
    const matrix = gram(size, draw % 3 ? size + 3 : size >> 1, draw % 2 ? 1e8 : 1);
    const pairs = eigenpairs(matrix);
    pairs.forEach(({ value, vector }, k) => {
      matrix.forEach((row, i) => expectClose(dot(row, vector), value * vector[i], 0, 1e-14 * pairs.at(-1).value));
      pairs.forEach((other, j) => expectClose(dot(vector, other.vector), Number(j === k), 0, 1e-14));
    });
    expect(pairs).toHaveLength(size);
  }
});

test("Cholesky's factor solves a shifted system, and refuses a matrix that is not positive definite", () => {
  for (let size = 1; size < 20; size++) {
    const matrix = gram(size, size, 10);
    const wanted = matrix.map(() => random.normal());
    const right = matrix.map((row, i) => dot(row, wanted) + 0.1 * wanted[i]);
    choleskySolver(matrix, 0.1)(right).forEach((x, i) => expectClose(x, wanted[i], 0, 1e-12));
  }
  expect([
    choleskySolver([[0]]),
    choleskySolver([[NaN]]),
    choleskySolver([
      [1, 2],
      [2, 1],
    ]),
  ]).toEqual([undefined, undefined, undefined]);
});
