/** Finds the scale of a function: climbs from a short step to the first at which it is no longer near a parabola. */
import { exponentOf, ldexp } from '@sf/core/internal';
import { rungsFrom, type Stencil } from './stencil';
import { searchStep, type Trial, USABLE } from './step';

/** The climb takes so many rungs at a time, and ends where a parabola misses by this share. */
export const STRIDE = 3;
const CURVED = 0.02;

/** Past the size of x it takes at most so many strides, and for a first derivative only until that is this precise. */
const MOST_STRIDES = 18;
const PRECISE = 1e-13;

const LAST_RUNG = 1022;

export interface Scale {
  /** The rung from which to extrapolate. */
  readonly top: number;
  /** False if f was straight as far as the climb went. */
  readonly isCurved: boolean;
}

/** Compares the parabola over a step with that over a shorter one. */
function trial(stencil: Stencil, k: number): Trial & { readonly truncation: number } {
  const count = 2 / stencil.termsPerRung;
  const long = stencil.expansion(rungsFrom(k, count, STRIDE));
  const short = stencil.expansion(rungsFrom(k - STRIDE, count, STRIDE), long.unit);
  const gap = Math.abs(long.terms[0] - short.terms[0]) + Math.abs(long.terms[1] - short.terms[1]);
  const rounding = Number.EPSILON * long.magnitude * (short.gains[0] + short.gains[1]);
  const size = Math.abs(short.terms[0]) + Math.abs(short.terms[1]);
  const error = (gap + rounding) / size;
  const isLong = long.unit > 0 && short.unit > 0 && !(gap <= rounding) && stencil.rung(k - count * STRIDE).step > 0;
  return {
    step: ldexp(1, k),
    error: error >= 0 ? error : Infinity,
    isLong,
    truncation: gap > 16 * rounding ? gap / size : 0,
  };
}

/**
 * Undefined if f is near a parabola on no scale.
 * @param rises A truncation error that has risen so many times, and then falls, has stepped over a ripple.
 */
export function climb(stencil: Stencil, order: number, first: number, rises: number): Scale | undefined {
  const attempt = (step: number): Trial => trial(stencil, step > 0 ? Math.min(exponentOf(step), LAST_RUNG) : -1100);
  const usable = searchStep(attempt, ldexp(1, first), USABLE);
  if (!(usable.error < USABLE)) return undefined;
  const { size } = stencil.line;
  const start = exponentOf(usable.step);
  let k = start;
  const lastPlain = Math.max(k, exponentOf(Math.max(size, 1)));
  for (let last = usable, risen = 0; k < lastPlain + STRIDE * MOST_STRIDES; k += STRIDE) {
    if (order === 1 && k >= exponentOf(size || 1) && last.error < PRECISE) break;
    const next = trial(stencil, k + STRIDE);
    // Just above the noise of f, a step may fail by chance.
    const isUnlucky = (): boolean =>
      k <= start + STRIDE && trial(stencil, k + 3 * STRIDE).error < Math.min(last.error, CURVED);
    if (!(next.error < CURVED || next.error < last.error || isUnlucky())) return { top: k + STRIDE, isCurved: true };
    if (risen >= rises && next.error < last.error) return { top: k - STRIDE, isCurved: true };
    risen = next.truncation > 8 * last.error ? risen + 1 : risen >= rises ? risen : 0;
    last = next;
  }
  // Longer steps than these could see through a staircase.
  return { top: Math.min(k, lastPlain), isCurved: false };
}

/** The first rung above a level one at which f changes, if there is one. */
export function firstChange(stencil: Stencil, level: number): number | undefined {
  let [below, above] = [level, level + STRIDE];
  for (; stencil.isLevel(above); [below, above] = [above, Math.min(3 * above - 2 * below, LAST_RUNG)]) {
    if (above >= LAST_RUNG) return undefined;
  }
  while (above - below > 1) {
    const middle = (below + above) >> 1;
    [below, above] = stencil.isLevel(middle) ? [middle, above] : [below, middle];
  }
  return above;
}
