import type { PolicyArgument } from '@sf/core';
import { add, Call, div, expExtended, logExtended, mul, pair, twoSum } from '@sf/core/internal';
import { difference, isNonPositiveInteger, parity, scaledOf, sum } from './exact/dyadic';
import { withFactor } from './formulas/evaluate';
import { type Factor, signOfGammas } from './formulas/factor';
import { scaledTricomiU } from './methods/tricomi';
import { goalFor, rounded } from './result';
import { quickMiller, quickPolynomial } from './series/miller';
import { isQuick } from './series/quick';

/** Up to this |a|, z^-a stays in range, and so does its product with the rest. */
const QUICK_POWER_TO = 30;

/**
 * For z > 0. NaN where it does not serve. A double-double holds a - b + 1 to 2^-105 of its terms, which is too little
 * next to 0, -1, -2, …
 * @kernel
 */
function quickTricomi(a: number, b: number, z: number): number {
  const c = add(twoSum(a, -b), 1);
  const isNearPole = c.hi < 0.5 && Math.abs(c.hi - Math.floor(c.hi + 0.5)) < 1e-6;
  if (!(Math.abs(a) < QUICK_POWER_TO && z > 1e-3) || isNearPole) return NaN;
  const power = expExtended(mul(logExtended(z), -a));
  if (a < 0 && a === Math.floor(a)) return mul(power, quickPolynomial(-a, c, div(-1, z))).hi;
  return mul(power, quickMiller(b < 1 ? pair(a) : c, b < 1 ? c : pair(a), pair(z))).hi;
}

/** DLMF 13.2(iii). */
function atZero(call: Call, a: number, b: number): number {
  const c = difference(sum(a, 1), b);
  const value = (factor: Factor): number =>
    rounded(
      call,
      withFactor(factor, 0, () => scaledOf(1)),
    );
  if (b < 1) return value({ above: [difference(1, b)], below: [c] });
  if (isNonPositiveInteger(a)) return value({ above: [difference(b, a)], below: [b], multiplier: () => parity(a) });
  return call.poleError('for b ≥ 1, z must be above 0', signOfGammas(a) * Infinity);
}

/** @compact */
function carefully(a: number, b: number, z: number, policy?: PolicyArgument): number {
  const call = new Call('hypergeometricU', [a, b, z], policy);
  if (call.hasNaN()) return NaN;
  if (a === 0) return 1;
  if (!Number.isFinite(a) || !Number.isFinite(b)) return call.domainError('a and b must be finite');
  if (z === 0) return atZero(call, a, b);
  const c = difference(sum(a, 1), b);
  if (z < 0 && !(Number.isInteger(a) && (a < 0 || isNonPositiveInteger(c)))) {
    return call.domainError('the result is complex; z must be at least 0, unless U is a polynomial in z or 1/z');
  }
  if (!Number.isFinite(z)) return (z < 0 ? parity(a) : 1) * (a > 0 ? 0 : Infinity);
  const goal = goalFor(a, b);
  const power: Factor = { powers: [[[z, 1], -a]] };
  return rounded(
    call,
    withFactor(power, goal.floor, (floor) => scaledTricomiU(a, c, [z, 1], { ...goal, floor })),
  );
}

/**
 * Tricomi's confluent hypergeometric function U(a, b, z), for z ≥ 0. SciPy: `hyperu`.
 *
 * Within 8 ulp. z = 0 is a pole for b ≥ 1. A negative z is allowed where U is a polynomial in z or 1/z. Parameters above
 * 1e3 in size may be an `EvaluationError`.
 *
 * @example
 * hypergeometricU(1, 1, 1); // 0.5963473623231941
 */
export function hypergeometricU(a: number, b: number, z: number, policy?: PolicyArgument): number {
  const y = isQuick(a) && isQuick(b) && isQuick(z) ? quickTricomi(a, b, z) : NaN;
  return Math.abs(y) < Infinity ? y : carefully(a, b, z, policy);
}
