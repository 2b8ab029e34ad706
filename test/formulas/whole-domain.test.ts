import { evaluate, FORMULAS } from "../../src/formulas";
import { CellError } from "../../src/formulas/cell";
import { exampleArguments } from "../../src/formulas/formula";
import { Random } from "../../src/math/random";
import { contains } from "../../src/models/parameter";

const pick = (random, values) => values[Math.floor(random.uniform() * values.length)];

/** Within 5% of its example, with the default of any choice. */
function usual(random, { domain, example, optional }) {
  if (optional && (!domain || random.uniform() < 0.3)) return null;
  const value = domain && example * (0.95 + 0.1 * random.uniform());
  return domain && contains(domain, value) ? value : example;
}

/** Anywhere that the argument accepts, often on or near an end. */
function extreme(random, { domain, example, words, optional }) {
  if (optional && random.uniform() < 0.3) return null;
  if (!domain) return words ? pick(random, words) : example;
  const magnitude = 10 ** (pick(random, [2, 12, 300]) * (2 * random.uniform() - 1));
  if (domain.min === -Infinity) return pick(random, [example, example, 0, magnitude, -magnitude]);
  if (domain.max === Infinity) return pick(random, [example, example, magnitude, domain.minOpen ? example : 0]);
  const fraction = pick(random, [random.uniform(), random.uniform(), 10 ** (-14 * random.uniform()), 0]);
  const offset = fraction * (domain.max - domain.min);
  return pick(random, [example, domain.min + offset, domain.max - offset]);
}

// Errors alone must not pass, so each kind of draw has the share of answers that it must reach.
const KINDS = [
  { name: "usual", share: 0.9, isExtreme: () => false },
  { name: "one extreme", share: 0.3, isExtreme: (i, chosen) => i === chosen },
  { name: "all extreme", share: 0, isExtreme: () => true },
];

// A simulation or a fit takes too long to draw, and has tests of its own.
const DRAWN = FORMULAS.filter(({ name }) => !/\.(MC|CALIBRATE)$/.test(name)).map((formula) => ({
  ...formula,
  arguments: formula.arguments.map((each) => ({ ...each, optional: !exampleArguments(formula).includes(each) })),
}));

test.each(DRAWN)("$name answers usual inputs, and gives finite numbers or worded errors everywhere", (formula) => {
  const random = new Random(formula.name.length + formula.arguments.length);
  const floor = /\.(CALL|PUT|PRICE|PDF|CDF|DIGITAL|SMILE|VOLAPPROX|AMERICAN|EUROPEAN|BARRIER)$/.test(formula.name)
    ? 0
    : -Infinity;
  const ceiling = formula.name.endsWith(".CDF") ? 1 : Infinity;
  const isSound = (cell) =>
    cell instanceof CellError
      ? cell.message.length > 10 && !/could not compute|converge/.test(cell.message)
      : typeof cell !== "number" || (Number.isFinite(cell) && cell >= floor && cell <= ceiling);

  const draws = formula.cancelable ? 6 : 60;
  const faults = [];
  for (const { name, share, isExtreme } of KINDS) {
    let answers = 0;
    for (let i = 0; i < draws; i++) {
      const chosen = Math.floor(random.uniform() * formula.arguments.length);
      const args = formula.arguments.map((argument, k) => (isExtreme(k, chosen) ? extreme : usual)(random, argument));
      const cells = evaluate(formula.name, args).flat();
      if (!cells.some((cell) => cell instanceof CellError)) answers++;
      if (!cells.every(isSound)) faults.push(JSON.stringify({ args, cell: cells.find((cell) => !isSound(cell)) }));
    }
    if (answers < share * draws) faults.push(`Only ${answers} of ${draws} ${name} draws gave an answer.`);
  }
  expect(faults).toEqual([]);
});
