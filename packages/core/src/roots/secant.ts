import type { Guess } from './bracket';

const MAX_STEPS = 8;

/** The first chord, and the farthest that a step may go, in steps of the guess. */
const FIRST_CHORD = 0.0078125;
const REACH = 4;

/** Below this the steps would soon be subnormal. */
const LEAST_STEP = 1e-280;

/** The error after a step is the product of the last two, over the scale of the curvature. */
const TOLERANCE = 1e-17;

/**
 * The root of a smooth function from a good guess, by the secant method. The guess's step must be no more than the scale
 * on which the slope changes. It is NaN if a step goes far, leaves the bounds or does not settle.
 */
export function secantRoot(f: (x: number) => number, { x: start, step }: Guess, lower: number, upper: number): number {
  if (!(step > LEAST_STEP)) return NaN;
  let [x, change, before] = [start, FIRST_CHORD * step, NaN];
  for (let count = 0; count < MAX_STEPS && x > lower && x < upper; count++) {
    const value = f(x);
    if (value === 0) return x;
    const last = change;
    if (count > 0) change = (last * value) / (before - value);
    if (!(Math.abs(change) < REACH * step)) break;
    if (count > 1 && Math.abs((change / x) * (last / step)) < TOLERANCE) return x + change;
    // The step as it is rounded.
    change = x + change - x;
    [x, before] = [x + change, value];
  }
  return NaN;
}
