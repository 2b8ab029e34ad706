// Whatever the input and the answers, the reader gives sound quotes, a question or a worded error.
import { worded } from "../../../src/core/remark";
import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../src/core/errors";
import { listQuotes, READ_CHOICES, readHistory, readText } from "../../../src/import";
import { ROOT } from "../../support/paths";
import { DATE } from "./synthetic";

const FOLDER = join(ROOT, "test/fixtures/inputs");
const TABLES = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".csv"))
  .map((name) =>
    readFileSync(join(FOLDER, name), "utf8")
      .trim()
      .split("\n")
      .slice(0, 40)
      .map((line) => line.split(",")),
  );
const WORDS =
  "Strike Bid Ask Premium Last Expiry Date Spot Div Type Exchange Underlying calls puts T IV data raw __proto__ ZQV Apr31 J31 2031-03-09 2199-12 0 1 -1 12.5s 20% 1e300 1e-300 25DRR".split(
    " ",
  );
const word = fc.oneof(fc.constantFrom("", ...WORDS), fc.string({ unit: "grapheme", maxLength: 3 }));
const answers = fc
  .tuple(
    fc.record({ date: fc.constant(DATE), expiry: fc.constant("70d") }, { requiredKeys: [] }),
    fc.oneof(
      fc.constant({}),
      fc.constantFrom(
        ...Object.entries(READ_CHOICES).flatMap(([name, values]) => values.map((value) => ({ [name]: value }))),
      ),
      fc.constantFrom(
        { underlying: "ZQX" },
        { exchange: "A" },
        { callCode: "0" },
        { multiplier: 50 },
        { expiryDay: "31" },
        { columns: { 1: "price" } },
        { headerRow: 2 },
      ),
    ),
  )
  .map(([some, more]) => ({ ...some, ...more }));

/** Tells whether there were quotes or prices. */
function isRead(text: string, options): boolean {
  let hasResult = false;
  const expectWorded = (message: string) => {
    if (!/NaN|undefined|Infinity/.test(text)) expect(message).not.toMatch(/NaN|undefined|Infinity|\[object/);
  };
  for (const reader of [listQuotes, readHistory]) {
    try {
      const reading = reader(readText(text), options);
      const numbers =
        "sets" in reading
          ? reading.sets.flatMap(({ quotes }) =>
              quotes.flatMap(({ years, strike, bid, ask, price, vol }) => [
                years,
                Math.log(strike),
                bid ?? 0,
                ask ?? 0,
                price ?? 0,
                vol ?? 0,
              ]),
            )
          : reading.prices.map(Math.log);
      expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
      if ("sets" in reading) expect(numbers.length > 0).toBe(reading.questions.length === 0);
      expectWorded(
        [
          ...reading.warnings.map((it) => worded(it)),
          ...[...reading.questions, ...reading.inferences].map((it) => it.text),
        ].join(),
      );
      hasResult ||= numbers.length > 0;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expectWorded(error.message);
    }
  }
  return hasResult;
}

function shareRead(texts: fc.Arbitrary<string>, numRuns: number): number {
  let count = 0;
  fc.assert(
    fc.property(texts, answers, (text, options) => void (count += Number(isRead(text, options)))),
    { seed: 3, numRuns },
  );
  return count / numRuns;
}

/** Each edit changes one cell, or a whole column below it, or repeats a row. */
const damaged = fc
  .tuple(fc.constantFrom(...TABLES), fc.array(fc.tuple(fc.nat(3), fc.nat(60), fc.nat(12), word), { maxLength: 4 }))
  .map(([table, edits]) => {
    const rows = table.map((row) => [...row]);
    for (const [kind, at, column, text] of edits) {
      const row = at > 40 ? 0 : at % rows.length;
      if (kind === 3) rows.splice(row, 0, [...rows[column % rows.length]]);
      else for (const cells of rows.slice(row, kind === 2 ? undefined : row + 1)) cells[column % cells.length] = text;
    }
    return rows;
  });

test("damaged tables", () => {
  expect(
    shareRead(
      damaged.map((rows) => rows.join("\n")),
      300,
    ),
  ).toBeGreaterThan(0.3);
});

test("damaged records in any nesting", () => {
  const records = damaged.map(([header, ...rows]) =>
    rows.map((row) => Object.fromEntries(header.map((name, k) => [name, row[k]]))),
  );
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      records,
      word,
      fc.jsonValue({ maxDepth: 2 }),
      fc.array(tie("node"), { maxLength: 3 }),
      fc.dictionary(word, tie("node"), { maxKeys: 3 }),
    ),
  }));
  expect(
    shareRead(
      fc.dictionary(word, node, { minKeys: 1, maxKeys: 3 }).map((value) => JSON.stringify(value)),
      200,
    ),
  ).toBeGreaterThan(0.1);
});
