/** What the public derivatives share. */
import { checkNumber } from '@sf/core/internal';

/** f at a point that is only looked at. An error there marks the edge of its domain. */
export function orNaN<X, Y>(f: (x: X) => Y, x: X): Y | number {
  try {
    return f(x);
  } catch {
    return NaN;
  }
}

export const readTolerance = (caller: string, tolerance: unknown): number =>
  checkNumber(`${caller}: options.tolerance`, tolerance, 'above 0 and below 1', (x) => x > 0 && x < 1);
