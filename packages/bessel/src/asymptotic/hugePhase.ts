/**
 * Phases and exponents too large for a double-double, in fixed point. Only orders above 1e13 and Airy functions below
 * -1e9 come here, and the cost stays near a millisecond.
 */
import {
  atanFixed,
  atanhFixed,
  type DoubleDouble,
  exponentOf,
  fromFixedScaled,
  integerSqrt,
  reduceFixedAngle,
  toFixed,
  toPairSafe,
} from '@sf/core/internal';

/** The bits kept after the point, besides those that a large factor takes away. */
const GUARD_BITS = 96;

/** w - v·atan(w/v) - π/4 with w = √(x² - v²), less whole turns, for x > v. @compact */
export function exactBesselPhase(order: DoubleDouble, argument: number): DoubleDouble {
  const bits = exponentOf(argument) + GUARD_BITS;
  const [v, x] = [toFixed(order, bits), toFixed(argument, bits)];
  const w = integerSqrt(x * x - v * v);
  const halfAngle = atanFixed((w << BigInt(bits)) / (v + x), bits);
  return reduceFixedAngle(w - ((2n * v * halfAngle) >> BigInt(bits)), bits, -1);
}

/** ⅔ x√x - π/4, less whole turns. @compact */
export function exactAiryPhase(argument: number): DoubleDouble {
  const bits = 2 * exponentOf(argument) + GUARD_BITS;
  const x = toFixed(argument, bits);
  return reduceFixedAngle((2n * integerSqrt((x * x * x) >> BigInt(bits))) / 3n, bits, -1);
}

/** r - v·atanh(v/r) + scaling·x with r = √(v² + x²), for v and x of like size. */
export function exactExponent(order: number, argument: number, scaling: number): DoubleDouble {
  const bits = exponentOf(order) + GUARD_BITS;
  const [v, x] = [toFixed(order, bits), toFixed(argument, bits)];
  const r = integerSqrt(v * v + x * x);
  const angle = atanhFixed((v << BigInt(bits)) / r, bits);
  return toPairSafe(fromFixedScaled(r - ((v * angle) >> BigInt(bits)) + BigInt(scaling) * x, bits));
}
