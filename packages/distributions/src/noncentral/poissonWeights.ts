/** The Poisson weights of a mixture: where to sample them, and how to draw from them. */
import { asScaled, exponentOf, expScaled, ldexp, mulScaled, type Scaled } from '@sf/core/internal';
import { leastInteger } from '../discrete/search';
import { gammaLogTail, poissonLogMass } from '../gammaBeta/incomplete';
import { normalQuantile } from '../normal/standard';
import { LOWER, probabilityOn, UPPER } from '../tails/logTail';

const STRIDE_PER_ROOT = 0.4;
/** Terms at half-integers do not die away smoothly to the left of 0, so below this index none is skipped. */
const HALF_STEPS_TO = 60;

/** A spacing at which a peak at this index may be sampled. It has three bits, so that its multiples are exact. */
export function strideAt(index: number, unit: number): number {
  const most = STRIDE_PER_ROOT * Math.sqrt(index);
  if (most < 2 || (unit < 1 && index < HALF_STEPS_TO)) return unit;
  const grain = ldexp(1, Math.max(exponentOf(most) - (index < 1e28 ? 2 : 0), 0));
  return Math.floor(most / grain) * grain;
}

/** The Poisson count at which the cdf reaches u. */
export function poissonDraw(mean: number, u: number): number {
  if (mean === 0) return 0;
  const z = normalQuantile(u, LOWER);
  const guess = { x: mean + Math.sqrt(mean) * z + (z * z - 1) / 6, step: 1 };
  return leastInteger((k) => probabilityOn(gammaLogTail(k + 1, asScaled(mean)), UPPER) >= u, guess, 0, Infinity);
}

/** Up to this mean, the weight of j = 0 may count beside the others if its term is extreme. */
const FIRST_COUNTS_TO = 160;

/** The j that matter under Poisson weights of this mean, each with its share of the whole. */
export function poissonNodes(mean: number, unit: number, needsFirst: boolean): { j: number; share: Scaled }[] {
  if (mean === 0 || mean > INDEX_TO) return [{ j: mean, share: asScaled(mean === 0 ? unit : 1) }];
  const isWhole = needsFirst && mean < FIRST_COUNTS_TO;
  const stride = isWhole ? unit : strideAt(mean, unit);
  const reach = 10 * Math.sqrt(mean) + 12;
  const nodes = [];
  for (let j = isWhole ? 0 : Math.max(Math.floor((mean - reach) / stride) * stride, 0); j < mean + reach; j += stride) {
    nodes.push({ j, share: mulScaled(expScaled(poissonLogMass(j, asScaled(mean))), stride) });
  }
  return nodes;
}

/** Beyond this index the peak falls between doubles. */
export const INDEX_TO = 1e30;
