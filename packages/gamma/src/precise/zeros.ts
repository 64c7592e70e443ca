/** A function at the few doubles so close to a zero that its formula cancels too much, even in double-double. */
import { add, type DoubleDouble, mul } from '@sf/core/internal';

interface Expansion {
  readonly centre: number;
  readonly value: DoubleDouble;
  readonly slope: DoubleDouble;
  readonly curvature: number;
}

/** A formula errs by 1e-30, which is a hundredth of an ulp of this. */
const FORMULA_FROM = 1e-12;
/** Every smaller result has its argument this close to the zero. */
const REACH = 1e-11;

/** The result y of the formula at x, or where that is tiny, Taylor's series about the zero. @compact */
export function nextToZero(expansions: readonly Expansion[], x: number, y: DoubleDouble): DoubleDouble {
  const near = Math.abs(y.hi) < FORMULA_FROM && expansions.find(({ centre }) => Math.abs(x - centre) < REACH);
  if (!near) return y;
  const t = x - near.centre;
  return add(near.value, mul(add(near.slope, t * near.curvature), t));
}
