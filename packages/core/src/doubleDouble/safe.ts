/** Double-double arithmetic on operands of any size. What overflows becomes an infinity, which then acts as in doubles. */
import { add, div, type Extended, head, mul, pair, scale, sub } from './arithmetic';
import type { DoubleDouble } from './exact';
import { divScaled, isModerate, mulScaled, type Scaled, toPair } from './scaled';

/** Exact products need factors below this, */
export const EXACT_PRODUCT_TO = 1e280;
/** so larger ones are multiplied by 2^-128 first. */
export const SHRINK = 2.938735877055719e-39;

/** The factor that makes x fit for exact products. @inline */
export function shrinkFor(x: number): number {
  return x > EXACT_PRODUCT_TO ? SHRINK : 1;
}

/** @inline */
function withoutTailIfInfinite(x: DoubleDouble): DoubleDouble {
  return Math.abs(x.hi) < Infinity ? x : pair(x.hi);
}

/** x/shrink. @kernel */
export function unshrunk(x: DoubleDouble, shrink: number): DoubleDouble {
  return withoutTailIfInfinite(scale(x, 1 / shrink));
}

/** @kernel */
export function toPairSafe(x: Scaled): DoubleDouble {
  return withoutTailIfInfinite(toPair(x));
}

/** @kernel */
export function addSafe(a: Extended, b: Extended): DoubleDouble {
  const sum = add(pair(a), pair(b));
  return Math.abs(sum.hi) < Infinity ? sum : pair(head(a) + head(b));
}

/** @kernel */
export function subSafe(a: Extended, b: Extended): DoubleDouble {
  const difference = sub(pair(a), pair(b));
  return Math.abs(difference.hi) < Infinity ? difference : pair(head(a) - head(b));
}

/** @kernel */
export function mulSafe(a: Extended, b: Extended): DoubleDouble {
  const plain = head(a) * head(b);
  if (plain === 0 || !(Math.abs(plain) < Infinity)) return pair(plain);
  const product = mul(pair(a), pair(b));
  const isExact = Math.abs(product.hi) < Infinity && Math.abs(plain) > 1 / EXACT_PRODUCT_TO;
  return isExact ? product : toPairSafe(mulScaled(pair(a), pair(b)));
}

/** @kernel */
export function divSafe(a: Extended, b: Extended): DoubleDouble {
  if (isModerate(head(a)) && isModerate(head(b))) return div(pair(a), pair(b));
  const plain = head(a) / head(b);
  return plain === 0 || !(Math.abs(plain) < Infinity) ? pair(plain) : toPairSafe(divScaled(pair(a), pair(b)));
}
