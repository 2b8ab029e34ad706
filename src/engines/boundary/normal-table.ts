// Cubic Hermite pieces of the normal distribution function, within 1e-10. The boundary's integrals need no more
// digits, and spend most of their time here: a look-up is five times faster than `normalCdf`.
import { normalCdf, normalPdf } from "../../math/normal";

const LIMIT = 9;
const PIECES_PER_UNIT = 64;
const PIECES = 2 * LIMIT * PIECES_PER_UNIT;

const CUBICS = new Float64Array(4 * PIECES);
for (let piece = 0; piece < PIECES; piece++) {
  const [from, to] = [piece / PIECES_PER_UNIT - LIMIT, (piece + 1) / PIECES_PER_UNIT - LIMIT];
  const rise = normalCdf(to) - normalCdf(from);
  const [first, last] = [normalPdf(from) / PIECES_PER_UNIT, normalPdf(to) / PIECES_PER_UNIT];
  CUBICS.set([normalCdf(from), first, 3 * rise - 2 * first - last, first + last - 2 * rise], 4 * piece);
}

export function tabulatedCdf(x: number): number {
  const position = (x + LIMIT) * PIECES_PER_UNIT;
  if (!(position > 0 && position < PIECES)) return x < 0 ? 0 : 1;
  const piece = position | 0;
  const share = position - piece;
  const at = 4 * piece;
  return CUBICS[at] + share * (CUBICS[at + 1] + share * (CUBICS[at + 2] + share * CUBICS[at + 3]));
}

/** The same, and it writes its derivative into `slopes`. */
export function tabulatedCdfAndSlope(x: number, slopes: Float64Array, index: number): number {
  const position = (x + LIMIT) * PIECES_PER_UNIT;
  slopes[index] = 0;
  if (!(position > 0 && position < PIECES)) return x < 0 ? 0 : 1;
  const piece = position | 0;
  const share = position - piece;
  const at = 4 * piece;
  const cubic = share * CUBICS[at + 3];
  const quadratic = CUBICS[at + 2] + cubic;
  const linear = CUBICS[at + 1] + share * quadratic;
  slopes[index] = PIECES_PER_UNIT * (linear + share * (quadratic + cubic));
  return CUBICS[at] + share * linear;
}
