/** The Poisson weights of a mixture: where to sample them, and how to draw from them. */
import { asScaled, exponentOf, expScaled, ldexp, mulScaled, type Scaled } from '@sf/core/internal';
import { leastInteger } from '../discrete/search';
import { gammaLogTail, poissonLogMass } from '../gammaBeta/incomplete';
import { normalQuantile } from '../normal/standard';
import { LOWER, probabilityOn, UPPER } from '../tails/logTail';

const STRIDE_PER_ROOT = 0.4;
/** The terms end abruptly at 0, where they are exp(-index) of the peak. So up to this index none is skipped. */
const STRIDED_FROM = 60;

/** A spacing at which a peak at this index may be sampled. It has three bits, so that its multiples are exact. */
export function strideAt(index: number, unit: number): number {
  if (!(index >= STRIDED_FROM)) return unit;
  const most = STRIDE_PER_ROOT * Math.sqrt(index);
  const grain = ldexp(1, Math.max(exponentOf(most) - 2, 0));
  return Math.floor(most / grain) * grain;
}

/** The Poisson count at which the cdf reaches u. */
export function poissonDraw(mean: number, u: number): number {
  if (mean === 0) return 0;
  const z = normalQuantile(u, LOWER);
  const guess = { x: mean + Math.sqrt(mean) * z + (z * z - 1) / 6, step: 1 };
  return leastInteger((k) => probabilityOn(gammaLogTail(k + 1, asScaled(mean)), UPPER) >= u, guess, 0, Infinity);
}

/** If the term of j = 0 is extreme, it counts at any weight. Up to this mean, so do those between it and the bulk. */
const FIRST_COUNTS_TO = 160;

/** The j that matter under Poisson weights of this mean, each with its share of the whole. */
export function poissonNodes(mean: number, unit: number, needsFirst: boolean): { j: number; share: Scaled }[] {
  if (mean === 0) return [{ j: 0, share: asScaled(unit) }];
  const isWhole = needsFirst && mean < FIRST_COUNTS_TO;
  const stride = isWhole ? unit : strideAt(mean, unit);
  const reach = 10 * Math.sqrt(mean) + 12;
  const nodes = isWhole || !needsFirst || mean - reach < stride ? [] : [{ j: 0, share: expScaled(-mean) }];
  for (let j = isWhole ? 0 : Math.max(Math.floor((mean - reach) / stride) * stride, 0); j < mean + reach; j += stride) {
    nodes.push({ j, share: mulScaled(expScaled(poissonLogMass(j, asScaled(mean))), stride) });
  }
  return nodes;
}
