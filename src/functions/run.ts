import { NoAnswerError } from "../core/errors";
import { pace, restNowAndThen } from "../core/pacer";
import { formulaNamed } from "../formulas";
import { toCellError } from "../formulas/cell";
import { familyOf, type Table } from "../formulas/formula";
import { CANCELLED, Cancellation } from "./cancellation";
import { inLine } from "./cell-line";
import { turnOf } from "./outbox";
import { type Reply, toExcelError, toReply } from "./reply";
import { computeApart } from "./workers";

type Invocation = CustomFunctions.CancelableInvocation;

const STILL_TYPING = new NoAnswerError("This is calculated once the formula is entered.");
/** A row of settings as JSON, with its name apart from its value. */
const LIVE_SETTING = /(\["\W*(?:spot|date|rate|dividend)\W*"),[^\]]*/gi;

if (globalThis.Office !== undefined) restNowAndThen();

function compute(
  name: string,
  values: unknown[],
  invocation?: Invocation,
  stop?: Cancellation,
): Table | Promise<Table> {
  const formula = formulaNamed(name);
  const isLong = formula.needsAddress || familyOf(formula) === "BOOK";
  if (!isLong) return pace(formula.compute(values), stop);
  if (String(invocation?.isInValuePreview) === "true") throw STILL_TYPING;
  if (!formula.needsAddress || !invocation?.address) return computeApart(name, values, stop);
  // Calls from one cell for another model or other settings run side by side, unless those settings may tick too.
  const question = JSON.stringify(values.slice(1));
  const caller = JSON.stringify([invocation.address, name, question.replace(LIVE_SETTING, "$1")]);
  return inLine(caller, question, () => computeApart(name, values), stop);
}

/** Excel may hold an earlier version's list, with fewer arguments. The invocation then comes in place of a new one. */
function takeInvocation(values: unknown[]): Invocation | undefined {
  const place = values.findIndex((value) => (value as Invocation | null)?.functionName !== undefined);
  return place < 0 ? undefined : (values.splice(place)[0] as Invocation);
}

/** Evaluates a formula for Excel. */
export async function run(name: string, values: unknown[], given?: Invocation): Promise<unknown[][]> {
  const invocation = given ?? takeInvocation(values);
  const stop = invocation && new Cancellation(invocation);
  let reply: Reply;
  try {
    const table = compute(name, values, invocation, stop);
    reply = toReply(table instanceof Promise ? await table : table);
  } catch (error) {
    reply = toExcelError(toCellError(error));
  }
  const turn = turnOf(reply, stop);
  if (turn) {
    await turn;
    if (stop?.aborted) reply = toExcelError(toCellError(CANCELLED));
  }
  if (Array.isArray(reply)) return reply;
  throw reply;
}
