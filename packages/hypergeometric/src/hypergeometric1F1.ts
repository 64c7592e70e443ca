import type { PolicyArgument } from '@sf/core';
import {
  Call,
  type DoubleDouble,
  expExtended,
  log,
  logScaled,
  mul,
  neg,
  pair,
  type Scaled,
  twoSum,
} from '@sf/core/internal';
import { logGammaPositive } from '@sf/gamma/internal';
import { difference, isNonPositiveInteger, scaledOf, sum } from './exact/dyadic';
import { type Goal, withFactor } from './formulas/evaluate';
import { type Factor, signOfGammas } from './formulas/factor';
import { kummerM } from './methods/kummer';
import {
  atInfiniteParameter,
  FINITE_PARAMETERS,
  goalFor,
  meetsPole,
  PAST_LIMIT,
  poleOf,
  polynomialLimit,
  rounded,
} from './result';
import { byRecurrenceInB } from './series/lowerParameter';
import { isQuick, quickSeries } from './series/quick';

/** Up to this |z| the power series is short, and e^z is in range. */
const QUICK_Z_TO = 640;

/** Above this, a value and its quotient by Γ(b) have kept their tails. */
const LEAST_VALUE = 1e-220;

/** The power series, after Kummer's transformation for z < -1. NaN where that does not serve. @kernel */
export function quickKummer(a: number, b: number, z: number): DoubleDouble {
  if (!(Math.abs(z) < QUICK_Z_TO) || (b <= 0 && b === Math.floor(b))) return pair(NaN);
  const transforms = z < -1 && !(a <= 0 && a === Math.floor(a));
  const upper = transforms ? twoSum(b, -a) : pair(a);
  const x = transforms ? -z : z;
  const summed = quickSeries(1, upper, pair(0), pair(b), pair(x));
  const series = summed.hi === summed.hi || x < 0 ? summed : byRecurrenceInB(1, upper, b, x);
  const value = transforms ? mul(series, expExtended(z)) : series;
  return Math.abs(value.hi) > LEAST_VALUE ? value : pair(NaN);
}

/** The limit at an infinite z, from DLMF 13.7.1 and 13.2.39. */
function atInfinity(a: number, b: number, z: number): number {
  if (isNonPositiveInteger(a)) return polynomialLimit([a], [b], z);
  if (z > 0) return signOfGammas(a, b) * Infinity;
  const reflected = difference(b, a);
  return a > 0 || isNonPositiveInteger(reflected) ? 0 : signOfGammas(b, reflected) * Infinity;
}

/** ₁F₁, with the errors of a call. */
export function evaluate1F1(call: Call, a: number, b: number, z: number): number {
  if (meetsPole(b, a)) return poleOf(call, 'b');
  if (!Number.isFinite(a) || !Number.isFinite(b)) return atInfiniteParameter(call, [a], [b], z);
  if (z === 0 || a === 0) return 1;
  return Number.isFinite(z) ? rounded(call, kummerM(a, b, z, goalFor(a, b))) : atInfinity(a, b, z);
}

/** @compact */
function carefully(a: number, b: number, z: number, policy?: PolicyArgument): number {
  const call = new Call('hypergeometric1F1', [a, b, z], policy);
  return call.hasNaN() ? NaN : evaluate1F1(call, a, b, z);
}

/**
 * Kummer's confluent hypergeometric function ₁F₁(a; b; z) = M(a, b, z). Boost: `hypergeometric_1F1`. SciPy: `hyp1f1`.
 *
 * Within 8 ulp. b = 0, -1, -2, … is a pole unless the series ends first. Parameters above 1e3 in size may be an
 * `EvaluationError`.
 *
 * @example
 * hypergeometric1F1(1, 2, 1); // 1.7182818284590453
 */
export function hypergeometric1F1(a: number, b: number, z: number, policy?: PolicyArgument): number {
  const y = isQuick(a) && isQuick(b) && isQuick(z) ? quickKummer(a, b, z).hi : NaN;
  return y === y ? y : carefully(a, b, z, policy);
}

/** The limit at b = -n, which is (a)ₙ₊₁·zⁿ⁺¹/(n + 1)!·M(a + n + 1, n + 2, z) (DLMF 13.2.5). */
function regularizedAtPole(a: number, b: number, z: number, goal: Goal): Scaled | undefined {
  const [count, lower, upper] = [difference(1, b), difference(2, b), difference(sum(a, 1), b)];
  const factor: Factor = isNonPositiveInteger(a)
    ? { above: [difference(1, a)], below: [difference(b, a), lower], powers: [[[-z, 1], count]] }
    : { above: [upper], below: [a, lower], powers: [[[z, 1], count]] };
  return withFactor(factor, goal.floor, (floor) => kummerM(upper, lower, z, { ...goal, floor }));
}

/** @compact */
function regularizedCarefully(a: number, b: number, z: number, policy?: PolicyArgument): number {
  const call = new Call('hypergeometric1F1Regularized', [a, b, z], policy);
  if (call.hasNaN()) return NaN;
  if (b === Infinity && Number.isFinite(a) && Number.isFinite(z)) return 0;
  if (!Number.isFinite(a) || !Number.isFinite(b)) return call.domainError(FINITE_PARAMETERS);
  const isAtPole = isNonPositiveInteger(b);
  if (isAtPole && (z === 0 || !meetsPole(b, a))) return 0;
  const goal = goalFor(a, b);
  if (z === 0 || a === 0)
    return rounded(
      call,
      withFactor({ below: [b] }, 0, () => scaledOf(1)),
    );
  if (!Number.isFinite(z)) {
    if (isNonPositiveInteger(a)) return signOfGammas(difference(b, a)) * (z > 0 && a % 2 !== 0 ? -Infinity : Infinity);
    if (z > 0) return signOfGammas(a) * Infinity;
    return a > 0 || isNonPositiveInteger(difference(b, a)) ? 0 : signOfGammas(difference(b, a)) * Infinity;
  }
  if (isAtPole) return rounded(call, regularizedAtPole(a, b, z, goal));
  return rounded(
    call,
    withFactor({ below: [b] }, goal.floor, (floor) => kummerM(a, b, z, { ...goal, floor })),
  );
}

/** Between these, ln Γ(b) has the absolute accuracy that its exponential needs. */
const QUICK_GAMMA_FROM = 1e-10;
const QUICK_GAMMA_TO = 50;

/** @kernel */
function quickRegularized(a: number, b: number, z: number): number {
  return mul(quickKummer(a, b, z), expExtended(neg(logGammaPositive(b)))).hi;
}

/**
 * The regularized function ₁F₁(a; b; z)/Γ(b), which has no poles. Boost: `hypergeometric_1F1_regularized`.
 *
 * Within 8 ulp. Parameters above 1e3 in size may be an `EvaluationError`.
 *
 * @example
 * hypergeometric1F1Regularized(1, 0, 1); // 2.718281828459045
 */
export function hypergeometric1F1Regularized(a: number, b: number, z: number, policy?: PolicyArgument): number {
  const isUsual = isQuick(a) && isQuick(b) && isQuick(z) && b > QUICK_GAMMA_FROM && b < QUICK_GAMMA_TO;
  const y = isUsual ? quickRegularized(a, b, z) : NaN;
  return y === y ? y : regularizedCarefully(a, b, z, policy);
}

/** From this z on, and a thousand times the parameters, the logarithm is z and a far smaller rest. */
const EXPONENTIAL_FROM = 1e9;

/** Beyond so many octaves, an exponent is no longer exact. */
const EXACT_OCTAVES_TO = 1e15;

/** @compact */
function logCarefully(a: number, b: number, z: number, policy?: PolicyArgument): number {
  const call = new Call('logHypergeometric1F1', [a, b, z], policy);
  if (call.hasNaN()) return NaN;
  if (meetsPole(b, a)) return poleOf(call, 'b', Infinity);
  if (!Number.isFinite(a) || !Number.isFinite(b)) return atInfiniteParameter(call, [a], [b], z, 0);
  if (z === 0 || a === 0) return 0;
  if (!Number.isFinite(z)) return log(Math.abs(atInfinity(a, b, z)));
  const goal = { ...goalFor(a, b), floor: -Infinity };
  const reflected = difference(b, a);
  const isExponential =
    Math.abs(z) > Math.max(EXPONENTIAL_FROM, 1e3 * Math.abs(a), 1e3 * Math.abs(b)) &&
    !isNonPositiveInteger(a) &&
    (z > 0 || isNonPositiveInteger(reflected));
  const value = isExponential ? kummerM(reflected, b, -z, goal) : kummerM(a, b, z, goal);
  if (!value || Math.abs(value.exponent) > EXACT_OCTAVES_TO) return call.evaluationError(PAST_LIMIT);
  if (value.mantissa.hi === 0) return call.poleError('the function is zero there, so it has no logarithm', -Infinity);
  return isExponential ? z + logScaled(value).hi : logScaled(value).hi;
}

/** @kernel */
function quickLog(a: number, b: number, z: number): number {
  const { hi, lo } = quickKummer(a, b, z);
  return log(Math.abs(hi)) + lo / hi;
}

/**
 * ln|₁F₁(a; b; z)|, also where the function itself is out of range. Boost: `log_hypergeometric_1F1`.
 *
 * Within 8 ulp, or 8 ulp of 1 where the result is smaller. Its poles and limits are those of `hypergeometric1F1`.
 *
 * @example
 * logHypergeometric1F1(1, 2, 800); // 793.315388272332
 */
export function logHypergeometric1F1(a: number, b: number, z: number, policy?: PolicyArgument): number {
  const y = isQuick(a) && isQuick(b) && isQuick(z) ? quickLog(a, b, z) : NaN;
  return y === y ? y : logCarefully(a, b, z, policy);
}
