// What a price error costs the surface. Errors are in half spreads, so the bid is at −1 and the ask at 1.

/** Turns an error into the residual whose square is its cost, and writes that residual's slope into `slopes`. */
export type RobustLoss = (error: number, slopes: Float64Array, at: number) => number;

const HUBER_SCALE = 2;
/** The step in cost at the edge of the spread: its height, the error at half that, and the weight of what is left. */
const STEP_HEIGHT = 10;
const STEP_MIDDLE = 1.1;
const HUBER_SHARE = 0.5;

/** Pseudo-Huber: the square of a small error, and linear in a large one, so that a stale quote pulls only so hard. */
export const towardsMid: RobustLoss = (error, slopes, at) => {
  const root = Math.sqrt(1 + (error / HUBER_SCALE) ** 2);
  const factor = Math.sqrt(2 / (1 + root));
  slopes[at] = 1 / (root * factor);
  return error * factor;
};

/** Adds a smooth step at bid and ask, to bring in the quotes just outside. It is not convex, so it comes second. */
export const intoSpread: RobustLoss = (error, slopes, at) => {
  const root = Math.sqrt(1 + (error / HUBER_SCALE) ** 2);
  const square = (error / STEP_MIDDLE) ** 2;
  const below = 1 / (1 + square * square * square);
  const step = (STEP_HEIGHT * square * square * below) / STEP_MIDDLE ** 2;
  // The cost is error²·factor².
  const factor = Math.sqrt(step + (2 * HUBER_SHARE) / (1 + root));
  slopes[at] = (3 * step * below + HUBER_SHARE / root) / factor;
  return error * factor;
};

/** The edge's cost starts at this error, and has reached half its height this much further out. */
const EDGE_START = 0.85;
const EDGE_WIDTH = 0.4;
const EDGE_HEIGHT = 30;

/** Adds a sharp edge just inside bid and ask, for the quotes that `intoSpread` leaves a hair outside. */
export const pastTheEdge: RobustLoss = (error, slopes, at) => {
  const smooth = intoSpread(error, slopes, at);
  const over = (Math.abs(error) - EDGE_START) / EDGE_WIDTH;
  if (over <= 0) return smooth;
  const below = 1 / (1 + over * over);
  const size = Math.sqrt(smooth * smooth + EDGE_HEIGHT * (1 - below));
  slopes[at] = (Math.abs(smooth) * slopes[at] + (EDGE_HEIGHT * over * below * below) / EDGE_WIDTH) / size;
  return Math.sign(error) * size;
};
