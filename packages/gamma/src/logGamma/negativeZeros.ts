/** ln|Γ| and ψ at the few doubles so close to a negative zero that reflection cancels too much, even in double-double. */
import { add, type DoubleDouble, mul } from '@sf/core/internal';

interface Expansion {
  readonly centre: number;
  readonly value: DoubleDouble;
  readonly slope: DoubleDouble;
  readonly curvature: number;
}

/** Reflection errs by 1e-30, which is a hundredth of an ulp of this. */
const REFLECTION_FROM = 1e-12;
/** Every smaller result has its argument this close to the zero. */
const REACH = 1e-11;

/** The result y of reflection at x, or where that is tiny, Taylor's series about the zero. @compact */
export function nextToZero(expansions: readonly Expansion[], x: number, y: DoubleDouble): DoubleDouble {
  const near = Math.abs(y.hi) < REFLECTION_FROM && expansions.find(({ centre }) => Math.abs(x - centre) < REACH);
  if (!near) return y;
  const t = x - near.centre;
  return add(near.value, mul(add(near.slope, t * near.curvature), t));
}
