// An expiry with a few quotes, or with all on one side of the money, says little of its own smile: alone, one far put
// would lift the whole expiry to its volatility. Away from its quotes it takes the shape of the full expiries on
// either side, at the same ln(strike/forward)/√years, and at the level of its own quotes.
import { outOfTheMoney } from "../../core/option-type";
import { blackPrice, blackVega } from "../../engines/black";
import { LEAST_TOLERANCE, type Smile, type SmilePoint, volAt } from "./smiles";

const FULL_QUOTES = 5;
/** In standard deviations: where the guides lie, and how near to a quote none does. */
const PLACES = [-2.5, -2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5];
const CLEARANCE = 0.4;
/** A guide allows this share of its volatility, or twice what the quotes near it do, so that it gives way to them. */
const SLACK = 0.02;

function isFull({ points }: Smile): boolean {
  return points.length >= FULL_QUOTES && points[0].logMoneyness < 0 && points[points.length - 1].logMoneyness > 0;
}

/** The total variance is linear in time between the two, which can be the same. */
function volBetween(before: Smile, after: Smile, years: number, logMoneyness: number): number {
  const [from, to] = [before.expiry.years, after.expiry.years];
  const [early, late] = [before, after].map(
    ({ points, expiry }) => volAt(points, logMoneyness * Math.sqrt(expiry.years / years)).vol,
  );
  if (before === after) return early;
  return Math.sqrt((early * early * from * (to - years) + late * late * to * (years - from)) / (to - from) / years);
}

function guided(smile: Smile, before: Smile, after: Smile): Smile {
  const { years } = smile.expiry;
  const usual = (logMoneyness: number): number => volBetween(before, after, years, logMoneyness);
  const ratios = smile.points.map((point) => ({ ...point, vol: point.vol / usual(point.logMoneyness) }));
  const deviation = usual(0) * volAt(ratios, 0).vol * Math.sqrt(years);
  const guides = PLACES.map((place) => place * deviation)
    .filter((at) => smile.points.every(({ logMoneyness }) => Math.abs(logMoneyness - at) > CLEARANCE * deviation))
    .map((logMoneyness): SmilePoint => {
      const near = volAt(ratios, logMoneyness);
      const vol = usual(logMoneyness) * near.vol;
      const [k, variance] = [Math.exp(logMoneyness), vol * vol * years];
      const volTolerance = Math.max(SLACK * vol, 2 * near.volTolerance);
      const tolerance = Math.max(volTolerance * blackVega(1, k, variance) * Math.sqrt(years), LEAST_TOLERANCE);
      const value = blackPrice(1, k, variance, outOfTheMoney(1, k));
      return { logMoneyness, vol, value, tolerance, volTolerance, isGuide: true };
    });
  return { ...smile, points: [...smile.points, ...guides].sort((one, other) => one.logMoneyness - other.logMoneyness) };
}

export function withGuides(smiles: readonly Smile[]): Smile[] {
  const full = smiles.filter(isFull);
  return smiles.map((smile) => {
    if (full.length === 0 || isFull(smile)) return smile;
    const after = full.find(({ expiry }) => expiry.years > smile.expiry.years) ?? full[full.length - 1];
    const before = full.findLast(({ expiry }) => expiry.years < smile.expiry.years) ?? after;
    return guided(smile, before, after);
  });
}
