import { evaluate, FORMULAS } from "../../src/formulas";
import { CellError } from "../../src/formulas/cell";
import { Random } from "../../src/math/random";

const DRAWS = 60;
const WORDS = /^\w+(?=,| or|$)|(?<=, | or )\w+/g;

/** Anywhere that the argument accepts, often on or near an end. */
function draw(random, { domain, example, accepts, optional }) {
  const pick = (values) => values[Math.floor(random.uniform() * values.length)];
  if (optional && random.uniform() < 0.3) return null;
  if (!domain) return typeof example === "string" ? pick(accepts.match(WORDS)) : example;
  const magnitude = 10 ** (pick([2, 12, 300]) * (2 * random.uniform() - 1));
  if (domain.min === -Infinity) return pick([example, example, 0, magnitude, -magnitude]);
  if (domain.max === Infinity) return pick([example, example, magnitude, domain.minOpen ? example : 0]);
  const fraction = pick([random.uniform(), random.uniform(), 10 ** (-14 * random.uniform()), 0]);
  const offset = fraction * (domain.max - domain.min);
  return pick([example, domain.min + offset, domain.max - offset]);
}

test.each(FORMULAS.filter(({ cancelable }) => !cancelable))(
  "$name gives finite numbers or worded errors everywhere",
  (formula) => {
    const random = new Random(formula.name.length + formula.arguments.length);
    const floor = /\.(CALL|PUT|PRICE|PDF|CDF|SMILE|VOLAPPROX)$/.test(formula.name) ? 0 : -Infinity;
    const ceiling = formula.name.endsWith(".CDF") ? 1 : Infinity;
    const isSound = (cell) =>
      cell instanceof CellError
        ? cell.message.length > 10 && !/could not compute|converge/.test(cell.message)
        : typeof cell !== "number" || (Number.isFinite(cell) && cell >= floor && cell <= ceiling);

    const faults = [];
    for (let i = 0; i < DRAWS; i++) {
      const args = formula.arguments.map((argument) => draw(random, argument));
      const cells = evaluate(formula.name, args).flat();
      if (!cells.every(isSound))
        faults.push(JSON.stringify({ args, cells: cells.filter((cell) => !isSound(cell))[0] }));
    }
    expect(faults).toEqual([]);
  },
);
