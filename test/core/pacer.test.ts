import { pace, restNowAndThen, timed } from "../../src/core/pacer";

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
  return steps;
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

test("cancelled work does no more, tidies up, and stops no other", async () => {
  const [log, controller] = [[], new AbortController()];
  function* tidy() {
    try {
      yield* work(100, log, "a");
    } finally {
      log.push("!");
    }
  }
  const [cancelled, replacement] = [pace(tidy(), controller.signal), pace(work(5, log, "b"))];
  controller.abort(new Error("Stopped"));
  await expect(cancelled).rejects.toThrow("Stopped");
  expect(await replacement).toBe(5);
  expect(log.join("")).toBe("aaa!bbbbb");
});

test("work without a result ends too", async () => {
  function* nothing() {
    yield* work(7);
  }
  await expect(pace(nothing())).resolves.toBeUndefined();
});

test("the time of some work leaves out the turns of the rest", async () => {
  jest.spyOn(performance, "now").mockImplementation(() => now);
  const [one] = await Promise.all([pace(timed(work(9))), pace(work(20))]);
  expect(one).toEqual({ result: 9, seconds: 0.09 });
});

// Last, because the rests stay on.
test("a thread that must rest is never 90% busy for five seconds", async () => {
  const rests = [];
  const wait = (then, milliseconds) => (rests.push([now, (now += milliseconds)]), setImmediate(then));
  jest.spyOn(globalThis, "setTimeout").mockImplementation(wait as never);
  restNowAndThen();
  const start = (now += 60_000);
  await pace(work(2000));
  for (let from = start; from + 5000 <= now; from += 100) {
    const idle = rests.reduce((sum, [a, b]) => sum + Math.max(Math.min(b, from + 5000) - Math.max(a, from), 0), 0);
    expect(idle).toBeGreaterThan(500);
  }
  expect(now - start).toBeLessThan(24_000);
});
