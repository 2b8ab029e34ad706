import { Cancellation } from "../../src/functions/cancellation";
import { inLine } from "../../src/functions/cell-line";

/** Calls whose jobs end only when the test says so. */
function desk() {
  const [started, outcomes, ends] = [[], {}, []];
  const settle = () => new Promise((resolve) => setTimeout(resolve));
  function call(cell, quotes, settings = "") {
    const invocation = {} as CustomFunctions.CancelableInvocation;
    const job = () => new Promise((resolve) => (started.push(quotes), ends.push(() => resolve(`fit ${quotes}`))));
    inLine(cell, settings, job, new Cancellation(invocation)).then(
      (fit) => (outcomes[quotes] = fit),
      ({ message }) => (outcomes[quotes] = /cancelled|replaced/.exec(message)[0]),
    );
    return invocation;
  }
  async function endAll() {
    while (ends.length > 0) await settle(ends.shift()());
  }
  return { started, outcomes, call, endAll };
}

test("the fit in hand is finished though cancelled, and then the newest quotes are taken", async () => {
  const { started, outcomes, call, endAll } = desk();
  for (const quotes of [1, 2, 3]) call("A1", quotes).onCanceled();
  call("A1", 4);
  await endAll();
  expect(started).toEqual([1, 4]);
  expect(outcomes).toEqual({ 1: "fit 1", 2: "cancelled", 3: "cancelled", 4: "fit 4" });
});

test("where no cancel comes, two calls wait and the newest goes first", async () => {
  const { started, outcomes, call, endAll } = desk();
  for (const quotes of [1, 2, 3, 4, 5]) call("B1", quotes);
  await endAll();
  expect(started).toEqual([1, 5, 4]);
  expect(outcomes).toEqual({ 1: "fit 1", 2: "replaced", 3: "replaced", 4: "fit 4", 5: "fit 5" });
});

test("one cell does not wait for another, nor for a job that failed", async () => {
  const { started, call } = desk();
  await expect(inLine("C1", "", () => Promise.reject(new Error("No quotes")))).rejects.toThrow("No quotes");
  for (const cell of ["C1", "D1"]) call(cell, cell);
  await new Promise((resolve) => setTimeout(resolve));
  expect(started.sort()).toEqual(["C1", "D1"]);
});

test("calls with different spots are all answered, the newest first, up to a limit", async () => {
  const { started, outcomes, call, endAll } = desk();
  for (let spot = 1; spot <= 66; spot++) call("E1", spot, `spot ${spot}`);
  await endAll();
  expect(started.slice(0, 3)).toEqual([1, 66, 65]);
  expect([started.length, outcomes[2], outcomes[3]]).toEqual([65, "replaced", "fit 3"]);
});
