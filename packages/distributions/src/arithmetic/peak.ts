import { increasingRoot } from '@sf/core/internal';

/** Central differences of order 8 for a first derivative, at one to four steps. */
const STENCIL = [672, -168, 32, -3];
const STEPS_PER_WIDTH = 64;

/**
 * A local maximum of a smooth logarithm, uphill from a start, as a root of its differences.
 * @param width Roughly the distance over which the logarithm changes by 1.
 * @param noise The error of the logarithm. The search ends at a difference that is no greater.
 */
export function peakNear(
  log: (x: number) => number,
  start: number,
  width: number,
  lower: number,
  upper: number,
  noise = 3e-16,
): number {
  const fall = (x: number): number => {
    const reach = Math.min(width, 4 * (x - lower), 4 * (upper - x)) / STEPS_PER_WIDTH;
    const step = Math.abs(x) + reach - Math.abs(x);
    const sum = STENCIL.reduce(
      (all, weight, k) => all + weight * (log(x - (k + 1) * step) - log(x + (k + 1) * step)),
      0,
    );
    return Math.abs(sum) > STENCIL[0] * noise && Math.abs(sum) < Infinity ? sum : 0;
  };
  return increasingRoot(fall, { x: start, step: width / 4 }, lower, upper);
}
