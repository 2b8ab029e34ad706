// Quotes that hold calendar arbitrage: at one moneyness, an expiry's bid has more variance than a later one's ask.
// The surface is fitted from the first expiry on and its prices cannot fall, so one such quote that is too high would
// spoil every later expiry. Of each such pair, the one further from the expiries around them is set aside.
import { median } from "../../core/collections";
import type { Work } from "../../core/work";
import { type Smile, type SmilePoint, volAt } from "./smiles";

/** A quote is compared with so many expiries on each side. */
const NEIGHBOURS = 4;
/** Trusting the earlier quote wrongly does more harm, so the later is blamed only if it is this many times as far off. */
const BENEFIT_OF_DOUBT = 2;

interface Reading extends Pick<SmilePoint, "vol" | "volTolerance" | "isGuide"> {
  readonly years: number;
}

function isArbitrage(early: Reading, late: Reading): boolean {
  return (early.vol - early.volTolerance) ** 2 * early.years > (late.vol + late.volTolerance) ** 2 * late.years;
}

function readingOf({ expiry, points }: Smile, logMoneyness: number): Reading | undefined {
  if (logMoneyness < points[0].logMoneyness || logMoneyness > points[points.length - 1].logMoneyness) return undefined;
  const { vol, volTolerance, isGuide } = volAt(points, logMoneyness);
  return { years: expiry.years, vol, volTolerance, isGuide };
}

function isToBlame(own: Reading, around: readonly Reading[]): boolean {
  return around.some((rival) => {
    const isEarlier = own.years < rival.years;
    if (!(isEarlier ? isArbitrage(own, rival) : isArbitrage(rival, own))) return false;
    if (own.isGuide !== rival.isGuide) return own.isGuide;
    const usual = median(around.filter((other) => other !== rival).map(({ vol }) => vol));
    // With no third expiry to judge by, the later one is trusted.
    if (Number.isNaN(usual)) return isEarlier;
    const [ownGap, rivalGap] = [own, rival].map(({ vol }) => Math.abs(Math.log(vol / usual)));
    return isEarlier ? BENEFIT_OF_DOUBT * ownGap >= rivalGap : ownGap > BENEFIT_OF_DOUBT * rivalGap;
  });
}

/** An expiry with most of its quotes to blame is stale as a whole, and the surface passes through its date. */
export function* withoutCalendarArbitrage(smiles: readonly Smile[]): Work<{ sound: Smile[]; stale: Smile[] }> {
  const sound: Smile[] = [];
  const stale: Smile[] = [];
  for (const [n, smile] of smiles.entries()) {
    const others = smiles.slice(Math.max(n - NEIGHBOURS, 0), n + NEIGHBOURS + 1).filter((other) => other !== smile);
    const points: SmilePoint[] = [];
    let [compared, blamed] = [0, 0];
    for (const point of smile.points) {
      const { logMoneyness, vol, volTolerance, isGuide } = point;
      const around = others.map((other) => readingOf(other, logMoneyness)).filter((each) => each !== undefined);
      if (!isToBlame({ years: smile.expiry.years, vol, volTolerance, isGuide }, around)) points.push(point);
      else if (!isGuide) blamed++;
      if (!isGuide && around.length > 0) compared++;
    }
    if (2 * blamed > compared) stale.push(smile);
    else if (points.length > 0) sound.push({ ...smile, points });
    yield;
  }
  return sound.length > 0 ? { sound, stale } : { sound: stale.slice(-1), stale: stale.slice(0, -1) };
}
