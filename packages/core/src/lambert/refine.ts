/** W to 2^-61 of both W and 1 + W, for `promoteDouble`: one step of Newton's method from the table. */
import { add, sub } from '../doubleDouble/arithmetic';
import type { DoubleDouble } from '../doubleDouble/exact';
import { expPrecise } from '../doubleDouble/exponential';
import { mulScaled, toPair } from '../doubleDouble/scaled';
import { expMiddle } from '../elementary/exp';

/** The step multiplies the error of its exponential by 1/(1 + W)², so nearer the branch point that must be precise. */
const PRECISE_TO = 0.25;
/** Nearer still, and next to W = 0, the table rounds only its small terms. */
const TABLE_TO = 1e-4;

/** @kernel */
export function refined(x: number, w: DoubleDouble): DoubleDouble {
  const slope = 1 + w.hi;
  if (Math.min(Math.abs(slope), Math.abs(w.hi)) < TABLE_TO) return w;
  const decay = Math.abs(slope) < PRECISE_TO ? expPrecise(-w.hi) : expMiddle(-w.hi);
  const step = sub(toPair(mulScaled(decay, x)), w.hi).hi / slope;
  return add(w.hi, step);
}
