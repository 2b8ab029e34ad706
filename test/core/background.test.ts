import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { MessageChannel } from "node:worker_threads";
import { Background, serveJobs } from "../../src/core/background";
import { InputError, NoAnswerError } from "../../src/core/errors";

test("an error from another thread keeps its class and its remedy", async () => {
  const remedy = { setting: "min-days", value: "0" };
  const errors = [new InputError("Nothing is left.", remedy), new NoAnswerError("No root."), new Error("A fault.")];
  const jobs = { fail: (place: number) => Promise.reject(errors[place]) };
  const { port1, port2 } = new MessageChannel();
  serveJobs(jobs, nodeEndpoint(port1));
  const thread = new Background<typeof jobs>({
    endpoint: nodeEndpoint(port2),
    onLost() {},
    terminate: () => port2.close(),
  });
  const caught = await Promise.all(
    errors.map((_, place) => thread.run(({ fail }) => fail(place)).catch((error) => error)),
  );
  thread.stop();
  expect(caught.map((error) => [error.constructor, error.message, error.remark])).toEqual([
    [InputError, errors[0].message, { text: "Nothing is left.", remedy }],
    [NoAnswerError, "No root.", "No root."],
    [Error, "A fault.", undefined],
  ]);
});
