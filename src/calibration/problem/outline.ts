import type { Chain, PreparedExpiry } from "../chain/chain";
import type { SurfaceOutline } from "../../models/fit-recipe";

interface Sample {
  readonly x: number;
  readonly y: number;
  readonly weight: number;
}

/** Where no quote has a volatility, the search starts from a typical market. */
const TYPICAL: SurfaceOutline = { shortVol: 0.25, longVol: 0.25, vol: 0.25, years: 1, timeExponent: 0.5, skew: 0 };

function meanOf(samples: readonly Sample[], value: (sample: Sample) => number): number {
  let [sum, total] = [0, 0];
  for (const sample of samples) {
    sum += sample.weight * value(sample);
    total += sample.weight;
  }
  return sum / total;
}

/** The weighted line through the samples' centre, flat where they share one x. */
function lineThrough(samples: readonly Sample[]): { x: number; y: number; slope: number } {
  const x = meanOf(samples, (sample) => sample.x);
  const y = meanOf(samples, (sample) => sample.y);
  const spread = meanOf(samples, (sample) => (sample.x - x) ** 2);
  return { x, y, slope: spread > 1e-12 ? meanOf(samples, (sample) => (sample.x - x) * (sample.y - y)) / spread : 0 };
}

/** Log volatility against log strike, with weights that fall away from the money. */
function smileOf({ quotes, forward, years }: PreparedExpiry): Sample[] {
  const samples: Sample[] = [];
  for (const { strike, vol } of quotes) {
    if (!vol) continue;
    const x = Math.log(strike / forward);
    samples.push({ x, y: Math.log(vol), weight: (1 + (x * x) / (vol * vol * years)) ** -3 });
  }
  return samples;
}

export function outlineOf(chain: Chain): SurfaceOutline {
  const levels: Sample[] = [];
  const slopes: Sample[] = [];
  for (const expiry of chain.expiries) {
    const smile = smileOf(expiry);
    if (smile.length === 0) continue;
    const { y, slope } = lineThrough(smile);
    levels.push({ x: Math.log(expiry.years), y, weight: smile.length });
    // Short expiries have steep smiles that say little about the rest.
    slopes.push({ x: 0, y: slope, weight: smile.length * Math.sqrt(expiry.years) });
  }
  if (levels.length === 0) return TYPICAL;
  const term = lineThrough(levels);
  return {
    shortVol: Math.exp(levels[0].y),
    longVol: Math.exp(levels[levels.length - 1].y),
    vol: Math.exp(term.y),
    years: Math.exp(term.x),
    timeExponent: 0.5 + term.slope,
    skew: meanOf(slopes, (sample) => sample.y),
  };
}
