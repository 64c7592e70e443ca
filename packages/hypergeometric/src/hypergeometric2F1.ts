import type { PolicyArgument } from '@sf/core';
import { Call, div, expExtended, logExtended, mul, pair, twoSum } from '@sf/core/internal';
import { difference, isInteger, isNonPositiveInteger, numberOf, parity, scaledOf, sign } from './exact/dyadic';
import { evaluate, withFactor } from './formulas/evaluate';
import { signOfGammas } from './formulas/factor';
import { gaussF } from './methods/gauss';
import { atInfiniteParameter, degreeOf, goalFor, meetsPole, poleOf, polynomialLimit, rounded } from './result';
import { isQuick, quickSeries } from './series/quick';
import { Series } from './series/series';

/** Between these, the series in z or in z/(z - 1) is quicker than a connection formula. */
const QUICK_Z_FROM = -40;
const QUICK_Z_TO = 0.98;

/** Below this z, Pfaff's transformation saves more than its power costs. */
const PFAFF_TO = -0.25;

/** Up to this |a|, the power in Pfaff's transformation stays in range. */
const PFAFF_POWER_TO = 100;

/** The power series, after Pfaff's transformation (DLMF 15.8.1) for z < 0. NaN where that does not serve. @kernel */
export function quickGauss(a1: number, a2: number, c: number, z: number): number {
  const a = Math.min(a1, a2);
  const b = Math.max(a1, a2);
  if (!(z > QUICK_Z_FROM && z < QUICK_Z_TO) || (c <= 0 && c === Math.floor(c))) return NaN;
  const transforms = z < PFAFF_TO && Math.abs(a) < PFAFF_POWER_TO;
  const base = twoSum(1, -z);
  const series = quickSeries(
    2,
    pair(a),
    transforms ? twoSum(c, -b) : pair(b),
    pair(c),
    transforms ? div(-z, base) : pair(z),
  );
  return transforms ? mul(series, expExtended(mul(logExtended(base), -a))).hi : series.hi;
}

/** Gauss's sum (DLMF 15.4.20), or the sign of the singularity (DLMF 15.4.21, 15.4.23). */
function atOne(call: Call, a: number, b: number, c: number): number {
  if (degreeOf(a, b) < Infinity) {
    return rounded(call, evaluate([() => [{ series: new Series([a, b], [c], [1, 1]) }]], goalFor(a, b, c)));
  }
  const s = difference(c, a, b);
  if (sign(s) <= 0) return call.poleError('for c ≤ a + b, z must be below 1', signOfGammas(a, b, c) * Infinity);
  return rounded(
    call,
    withFactor({ above: [c, s], below: [difference(c, a), difference(c, b)] }, 0, () => scaledOf(1)),
  );
}

/**
 * The limit of a function that is no polynomial, for a ≤ b. Its leading term is (-z)^-a·Γ(c)·Γ(b - a)/(Γ(b)·Γ(c - a)),
 * or the same with a and b exchanged if that vanishes (DLMF 15.8.2). Where it is real for z > 1, it is rational and decays.
 */
function atInfinity(a: number, b: number, c: number): number {
  const [p, q] = isNonPositiveInteger(difference(c, a)) ? [b, a] : [a, b];
  if (p > 0) return 0;
  // With c - q = -n, the coefficient is (c - p)ₙ/(c)ₙ by Pfaff's transformation and DLMF 15.4.24.
  const n = difference(q, c);
  if (!isNonPositiveInteger(difference(c, q))) return signOfGammas(c, q, difference(c, p)) * Infinity;
  const negatives = Math.min(numberOf(n), Math.max(0, Math.ceil(numberOf(difference(p, c)))));
  return parity(negatives) * signOfGammas(c, q) * Infinity;
}

/** ₂F₁, with the errors of a call. */
export function evaluate2F1(call: Call, a: number, b: number, c: number, z: number): number {
  if (meetsPole(c, a, b)) return poleOf(call, 'the lower parameter');
  if (![a, b, c].every(Number.isFinite)) return atInfiniteParameter(call, [a, b], [c], z);
  if (z === 0 || a === 0 || b === 0) return 1;
  if (z === 1) return atOne(call, a, b, c);
  const isPolynomial = degreeOf(a, b) < Infinity;
  if (z > 1 && !isPolynomial) {
    const isRational = isInteger(difference(c, a, b)) && [a, b].some((x) => isNonPositiveInteger(difference(c, x)));
    if (!isRational)
      return call.domainError('the result is complex; z must be at most 1, unless the function is rational');
  }
  if (Number.isFinite(z)) return rounded(call, gaussF(a, b, c, [z, 1], goalFor(a, b, c)));
  return isPolynomial ? polynomialLimit([a, b], [c], z) : atInfinity(Math.min(a, b), Math.max(a, b), c);
}

/** @compact */
function carefully(a: number, b: number, c: number, z: number, policy?: PolicyArgument): number {
  const call = new Call('hypergeometric2F1', [a, b, c, z], policy);
  return call.hasNaN() ? NaN : evaluate2F1(call, a, b, c, z);
}

/**
 * Gauss's hypergeometric function ₂F₁(a, b; c; z), for z ≤ 1. SciPy: `hyp2f1`.
 *
 * Within 8 ulp. c = 0, -1, -2, … is a pole unless the series ends first, and so is z = 1 for c ≤ a + b. A z above 1 is
 * allowed where the function is rational. Parameters above 1e3 in size may be an `EvaluationError`.
 *
 * @example
 * hypergeometric2F1(1, 1, 2, -1); // 0.6931471805599453
 */
export function hypergeometric2F1(a: number, b: number, c: number, z: number, policy?: PolicyArgument): number {
  const isUsual = isQuick(a) && isQuick(b) && isQuick(c) && isQuick(z);
  const y = isUsual ? quickGauss(a, b, c, z) : NaN;
  return Math.abs(y) < Infinity ? y : carefully(a, b, c, z, policy);
}
