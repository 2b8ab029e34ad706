import { pace } from "../../src/functions/pace";

// A clock that the work itself moves, so that nothing here depends on the machine's speed.
let now = 0;
beforeEach(() => jest.spyOn(Date, "now").mockImplementation(() => now));
afterEach(() => jest.restoreAllMocks());

function* work(steps, log = [], name = "") {
  for (let i = 1; i <= steps; i++) {
    now += 10;
    log.push(name);
    if (i < steps) yield;
  }
  return { rows: [[steps]], hasErrors: false };
}

test("many quick formulas started together share one turn, and the rest follow", async () => {
  const results = Array.from({ length: 50 }, () => pace(work(1)));
  expect(results.filter((result) => !(result instanceof Promise))).toHaveLength(3);
  expect(await Promise.all(results)).toHaveLength(50);
});

test("long formulas take turns", async () => {
  const log = [];
  await Promise.all([pace(work(9, log, "a")), pace(work(6, log, "b"))]);
  expect(log.join("")).toBe("aaaaaabbbaaabbb");
});

test("a cancelled formula does no more work", async () => {
  const [log, invocation] = [[], { onCanceled: () => undefined }];
  const result = pace(work(100, log), invocation);
  invocation.onCanceled();
  await expect(result).rejects.toThrow(/cancelled/);
  await pace(work(10));
  expect(log).toHaveLength(3);
});
