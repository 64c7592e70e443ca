/**
 * Zeros of J′ and Y′. With J′ = N cos φ and Y′ = N sin φ, the phase φ rises from x = v on (DLMF 10.18.5, 10.21.3), and
 * is near Debye's phase plus π/4. So these too are found by their number.
 */
import { atan, type DoubleDouble, HALF_PI, pair, toPair } from '@sf/core/internal';
import { cylinder } from '../regions/cylinder';
import { BOTH } from '../regions/solutions';
import { CONVERGED_BELOW, invertDebyePhase, isDebyeExact, MAX_STEPS } from './invertPhase';

/** Below this order the first zero of J′ starts from the power series, */
const SMALL_ORDER_TO = 1;
/** and below this one that is the zero to the last bit. */
const TINY_ORDER_TO = 1e-17;

/** The first corrections to Debye's phase are at most this many times those for J and Y. */
const ERROR_FACTOR = 3;

/** Newton's method on the phase, whose derivative is 2(x² - v²)/(πx³N²) (DLMF 10.18.8). @compact */
function refine(v: number, start: number, isY: boolean): number {
  let x = start;
  for (let i = 0; i < MAX_STEPS; i++) {
    const { first, second } = cylinder(pair(v), x, BOTH, true);
    const [j, y] = [toPair(first).hi, toPair(second).hi];
    const rate = ((x - v) / x) * ((x + v) / x);
    const step = (atan(isY ? y / j : -j / y) * HALF_PI * x * (j * j + y * y)) / rate;
    x -= step;
    if (Math.abs(step) < CONVERGED_BELOW * Math.min(x - v, 1e4) + Number.EPSILON * x) return x;
  }
  return NaN;
}

/** The zero at which Debye's phase is near so many half turns, for v > 0. NaN if the search fails. @compact */
export function derivativeZero(v: number, turns: DoubleDouble, isY: boolean): number {
  if (v < SMALL_ORDER_TO && turns.hi < 0.5) {
    const start = Math.sqrt(2 * v * (1 + 0.75 * v));
    return v < TINY_ORDER_TO ? start : refine(v, start, false);
  }
  const x = invertDebyePhase(v, turns);
  return isDebyeExact(v, x, ERROR_FACTOR) ? x : refine(v, x, isY);
}
