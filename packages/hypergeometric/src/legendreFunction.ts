import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  div,
  expExtended,
  logExtended,
  mul,
  pair,
  scale,
  SQRT_PI_DD,
  sqr,
  sub,
  twoSum,
} from '@sf/core/internal';
import { logGammaPositive } from '@sf/gamma/internal';
import { difference, type Exact, isNonPositiveInteger, negative, product, sum } from './exact/dyadic';
import { withFactor } from './formulas/evaluate';
import { type Factor, signOfGammas } from './formulas/factor';
import { gaussF } from './methods/gauss';
import { goalFor, rounded } from './result';
import { isQuick, quickSeries } from './series/quick';

/** Up to this degree, the powers and gamma functions beside the series are in range and accurate. */
const QUICK_DEGREE_TO = 50;

/** DLMF 14.3.1, after Pfaff's transformation for x > 1. NaN where that does not serve. @kernel */
function quickP(v: number, x: number): number {
  if (!(Math.abs(v) < QUICK_DEGREE_TO && x > -0.96 && x < 80)) return NaN;
  const z = x <= 1 ? scale(twoSum(1, -x), 0.5) : div(twoSum(x, -1), twoSum(x, 1));
  const series = quickSeries(2, pair(-v), x <= 1 ? twoSum(v, 1) : pair(-v), pair(1), z);
  return x <= 1 ? series.hi : mul(series, expExtended(mul(logExtended(scale(twoSum(x, 1), 0.5)), v))).hi;
}

/** DLMF 14.3.7. NaN where that does not serve. @kernel */
function quickQ(v: number, x: number): number {
  if (!(v > -0.9 && v < QUICK_DEGREE_TO && x > 1.01)) return NaN;
  const next = twoSum(v, 1);
  const c = twoSum(v, 1.5);
  const series = quickSeries(2, scale(next, 0.5), scale(twoSum(v, 2), 0.5), c, div(1, sqr(x)));
  const logFactor = sub(logGammaPositive(next), add(logGammaPositive(c), mul(logExtended(2 * x), next)));
  return mul(mul(series, SQRT_PI_DD), expExtended(logFactor)).hi;
}

/** @compact */
function carefulP(v: number, x: number, policy?: PolicyArgument): number {
  const call = new Call('legendreFunctionP', [v, x], policy);
  if (call.hasNaN()) return NaN;
  if (x === 1 || v === 0 || v === -1) return 1;
  if (!Number.isFinite(v)) return Math.abs(x) < 1 ? 0 : x > 1 ? Infinity : call.domainError('x must be above -1');
  const [a, b] = [-v, sum(v, 1)];
  if (x <= -1 && !Number.isInteger(v)) {
    const reason = 'x must be above -1, unless v is an integer';
    return x === -1 ? call.poleError(reason, signOfGammas(a, b) * Infinity) : call.domainError(reason);
  }
  if (x === Infinity) return v > 0 || v < -1 ? Infinity : 0;
  if (x === -1 || x === -Infinity) return (v % 2 === 0) === v > 0 ? -x : x;
  // DLMF 14.3.1.
  return rounded(call, gaussF(a, b, 1, [difference(1, x), 2], goalFor(v)));
}

/**
 * The Legendre function of the first kind Pᵥ(x) of any real degree, for x > -1. It is Ferrers's function for x < 1.
 * SciPy: `lpmv(0, v, x)`.
 *
 * Within 8 ulp. An integer degree gives a polynomial, and allows any x; for any other, x = -1 is a pole. A degree above
 * 1e3 in size may be an `EvaluationError`.
 *
 * @example
 * legendreFunctionP(0.5, -0.9); // -0.5012679107281918
 */
export function legendreFunctionP(v: number, x: number, policy?: PolicyArgument): number {
  const y = isQuick(v) && isQuick(x) ? quickP(v, x) : NaN;
  return y === y ? y : carefulP(v, x, policy);
}

/** @compact */
function carefulQ(v: number, x: number, policy?: PolicyArgument): number {
  const call = new Call('legendreFunctionQ', [v, x], policy);
  if (call.hasNaN()) return NaN;
  if (x < 1 || v === -Infinity) return call.domainError('x must be above 1, and v above -Infinity');
  if (v < 0 && Number.isInteger(v)) return call.poleError('v must not be -1, -2, …', NaN);
  if (x === 1) return call.poleError('x must be above 1', Infinity);
  if (v === Infinity) return 0;
  // At a half-integer, where the series would divide by zero, the degrees v and -v - 1 give the same function.
  const degree: Exact = isNonPositiveInteger(sum(v, 1.5)) ? difference(-1, v) : v;
  const [next, c] = [sum(degree, 1), sum(degree, 1.5)];
  if (x === Infinity) return next.integer > 0n ? 0 : signOfGammas(next, c) * Infinity;
  // DLMF 14.3.7.
  const factor: Factor = { above: [0.5, next], below: [c], powers: [[[x, 0.5], negative(next)]] };
  const [a, goal] = [product(next, 0.5), goalFor(v)];
  const value = withFactor(factor, goal.floor, (floor) =>
    gaussF(a, sum(a, 0.5), c, [1, product(x, x)], { ...goal, floor }),
  );
  return rounded(call, value);
}

/**
 * The Legendre function of the second kind Qᵥ(x) of any real degree, for x > 1.
 *
 * Within 8 ulp. Poles at x = 1 and at v = -1, -2, … A degree above 1e3 in size may be an `EvaluationError`.
 *
 * @example
 * legendreFunctionQ(10, 1.5); // 0.000014714232718207477
 */
export function legendreFunctionQ(v: number, x: number, policy?: PolicyArgument): number {
  const y = isQuick(v) && isQuick(x) ? quickQ(v, x) : NaN;
  return y === y ? y : carefulQ(v, x, policy);
}
