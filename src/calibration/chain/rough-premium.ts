// The early-exercise premium to a few parts in a hundred, in microseconds: the search for the curves asks for it many
// thousands of times, and needs it smooth in its inputs. An explicit trinomial lattice carries the American call and
// put beside the European put, so that its error cancels in their differences. The forward to expiry is lognormal, and
// the share is its present value plus that of the cash dividends to come, so the European price is Black's.
import type { OptionType } from "../../core/option-type";
import type { CashMarket } from "../../engines/market";
import { forwardIn } from "../../market/curves";

export type Premiums = Readonly<Record<OptionType, number>>;

const STEPS = 32;
/** The nodes are √(SPACING / STEPS) deviations apart, and reach four deviations to each side. */
const SPACING = 1.5;
const SIDE = Math.ceil(4 * Math.sqrt(STEPS / SPACING));
const LAST = 2 * SIDE;

const forwards = new Float64Array(LAST + 1);
const calls = new Float64Array(LAST + 1);
const puts = new Float64Array(LAST + 1);
const europeans = new Float64Array(LAST + 1);
const gains = new Float64Array(LAST + 1);

/** Adds max(gain, 0) to each value, averaged over the node's cell so that a kink counts alike wherever it falls. */
function addGains(values: Float64Array): void {
  for (let i = 0; i <= LAST; i++) {
    const rise = i > 0 && i < LAST ? Math.abs(gains[i + 1] - gains[i - 1]) / 2 : 0;
    const within = rise / 2 - Math.abs(gains[i]);
    values[i] += Math.max(gains[i], 0) + (within > 0 ? (within * within) / (2 * rise) : 0);
  }
}

/** One step on the nodes from `first` to its mirror. A call's exercise pays `shrink` × the node's forward + `offset`. */
function stepCalls(first: number, up: number, down: number, discount: number, shrink: number, offset: number): void {
  const level = discount - up - down;
  // Whole-number indices halve the time.
  const end = (LAST - first) | 0;
  let i = first | 0;
  let below = calls[i - 1];
  for (; i <= end; i++) {
    const held = down * below + level * calls[i] + up * calls[i + 1];
    const exercised = shrink * forwards[i] + offset;
    below = calls[i];
    calls[i] = held > exercised ? held : exercised;
  }
  calls[LAST] *= discount;
}

function stepPuts(first: number, up: number, down: number, discount: number, shrink: number, offset: number): void {
  const level = discount - up - down;
  const end = (LAST - first) | 0;
  let i = first | 0;
  let putBelow = puts[i - 1];
  let europeanBelow = europeans[i - 1];
  for (; i <= end; i++) {
    const put = puts[i];
    const european = europeans[i];
    const heldPut = down * putBelow + level * put + up * puts[i + 1];
    const exercised = shrink * forwards[i] + offset;
    europeans[i] = down * europeanBelow + level * european + up * europeans[i + 1];
    puts[i] = heldPut > -exercised ? heldPut : -exercised;
    putBelow = put;
    europeanBelow = european;
  }
  puts[0] *= discount;
  europeans[0] *= discount;
}

/** `vol` is Black's. */
export function roughPremiums(market: CashMarket, strike: number, vol: number): Premiums {
  const { expiry, rate, dividend, cashDividends = [] } = market;
  const drift = rate - dividend;
  const forward = forwardIn(market);
  const ratio = Math.exp(vol * Math.sqrt((SPACING * expiry) / STEPS));
  forwards[0] = forward / ratio ** SIDE;
  for (let i = 1; i <= LAST; i++) forwards[i] = forwards[i - 1] * ratio;
  for (let i = 0; i <= LAST; i++) gains[i] = strike - forwards[i];
  addGains(europeans.fill(0));
  puts.set(europeans);
  for (let i = 0; i <= LAST; i++) calls[i] = europeans[i] + forwards[i] - strike;
  // A call is exercised only where the share's yield is more than the interest on the strike.
  const highest = forwards[LAST] * Math.max(Math.exp(-drift * expiry), 1);
  const mayCall = cashDividends.length > 0 || !(rate >= 0 && dividend * highest <= rate * strike);

  // Back from the expiry, with the share at `shrink` × the node's forward + `cash`.
  let time = expiry;
  let shrink = 1;
  let cash = 0;
  for (let next = cashDividends.length - 1; next >= -1; next--) {
    const end = next < 0 ? 0 : Math.min(cashDividends[next].years, expiry);
    const steps = Math.ceil((STEPS * (time - end)) / expiry);
    const laterSteps = Math.ceil((STEPS * end) / expiry) + next + 1;
    const step = (time - end) / steps;
    const discount = Math.exp(-rate * step);
    const carry = Math.exp(-drift * step);
    const moving = (discount * step * STEPS) / (SPACING * expiry);
    const up = moving / (1 + ratio);
    const down = moving - up;
    for (let n = 0; n < steps; n++) {
      shrink *= carry;
      cash *= carry;
      // Today's price feels only a narrowing cone of nodes.
      const first = Math.max(SIDE - (steps - n) - laterSteps, 1);
      stepPuts(first, up, down, discount, shrink, cash - strike);
      if (mayCall) stepCalls(first, up, down, discount, shrink, cash - strike);
    }
    if (next < 0) break;
    time = end;
    cash += cashDividends[next].amount;
    for (let i = 0; i <= LAST; i++) gains[i] = shrink * forwards[i] + cash - strike - calls[i];
    addGains(calls);
  }
  const europeanCall = europeans[SIDE] + Math.exp(-rate * expiry) * (forward - strike);
  return {
    call: mayCall ? Math.max(calls[SIDE] - europeanCall, 0) : 0,
    put: Math.max(puts[SIDE] - europeans[SIDE], 0),
  };
}
