// Quotes that hold calendar arbitrage: at one moneyness, an expiry's bid has more variance than a later one's ask.
// The surface is fitted from the first expiry on and its prices cannot fall, so one such quote that is too high would
// spoil every later expiry. Of each such pair, the one further from the expiries around them is set aside.
import { median, present } from "../../core/collections";
import type { Work } from "../../core/work";
import { type Smile, type SmilePoint, volAt } from "./smiles";

/** A quote is compared with so many expiries on each side. */
const NEIGHBOURS = 4;
/** Trusting the earlier quote wrongly does more harm, so the later is blamed only if it is this many times as far off. */
const BENEFIT_OF_DOUBT = 2;

const [SPANNED, SUSPECT] = [1, 2];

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

/** Marks the quotes that `other` spans, and those that it may be in arbitrage with, in one walk along both. */
function screen({ expiry, points }: Smile, other: Smile, marks: Uint8Array): void {
  const rivals = other.points;
  const side = expiry.years < other.expiry.years ? 1 : -1;
  const scale = Math.sqrt(other.expiry.years / expiry.years);
  const [first, last] = [rivals[0].logMoneyness, rivals[rivals.length - 1].logMoneyness];
  for (let i = 0, next = 0; i < points.length; i++) {
    const { logMoneyness, vol, volTolerance } = points[i];
    if (logMoneyness < first || logMoneyness > last) continue;
    while (rivals[next].logMoneyness < logMoneyness) next++;
    const left = rivals[Math.max(next - 1, 0)];
    const right = rivals[next];
    const limit = scale * Math.min(side * left.vol + left.volTolerance, side * right.vol + right.volTolerance);
    marks[i] |= side * vol - volTolerance > limit ? SPANNED | SUSPECT : SPANNED;
  }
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
    const marks = new Uint8Array(smile.points.length);
    for (const other of others) screen(smile, other, marks);
    let [compared, blamed] = [0, 0];
    const points = smile.points.filter(({ logMoneyness, vol, volTolerance, isGuide }, i) => {
      if (!isGuide && marks[i] & SPANNED) compared++;
      if (!(marks[i] & SUSPECT)) return true;
      const around = present(others.map((other) => readingOf(other, logMoneyness)));
      const isBlamed = isToBlame({ years: smile.expiry.years, vol, volTolerance, isGuide }, around);
      if (isBlamed && !isGuide) blamed++;
      return !isBlamed;
    });
    if (2 * blamed > compared) stale.push(smile);
    else if (points.length > 0) sound.push({ ...smile, points });
    yield;
  }
  return sound.length > 0 ? { sound, stale } : { sound: stale.slice(-1), stale: stale.slice(0, -1) };
}
