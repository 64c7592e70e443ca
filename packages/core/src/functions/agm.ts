import { horner } from '../approximation/horner';
import { add, mul, pair, scale, sqrt, sub } from '../doubleDouble/arithmetic';
import { type DoubleDouble, fastTwoSum } from '../doubleDouble/exact';
import { isModerate, mulScaled, type Scaled, sqrtScaled, toNumber, toPair, toScaled } from '../doubleDouble/scaled';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';

/** M(1 + k, 1 - k) = π/(2K(k)) (DLMF 19.8.5) is 1 + k² times this series in k². Its next term is 2^-66 at SERIES_TO. */
const SERIES = [-1 / 4, -5 / 64, -11 / 256, -469 / 16384, -1379 / 65536];
const SERIES_TO = 1 / 32;

/** For moderate numbers above 0. Each step halves the logarithm of their ratio, so there are at most eleven. @kernel */
function mean(larger: DoubleDouble, smaller: DoubleDouble): DoubleDouble {
  let a = larger;
  let b = smaller;
  while (a.hi - b.hi > SERIES_TO * (a.hi + b.hi)) {
    const product = mul(a, b);
    a = scale(add(a, b), 0.5);
    b = sqrt(product);
  }
  const sum = add(a, b);
  const k = sub(a, b).hi / sum.hi;
  return scale(fastTwoSum(sum.hi, sum.lo + sum.hi * (k * k) * horner(SERIES, k * k)), 0.5);
}

/** So many octaves below the other, a number is lost in their sum. */
const LOST_OCTAVES = 110;

/** For numbers above 0 of any size. @compact */
function scaledMean(larger: number, smaller: number): Scaled {
  let [a, b] = [toScaled(larger), toScaled(smaller)];
  while (a.exponent - b.exponent > LOST_OCTAVES) {
    [a, b] = [{ ...a, exponent: a.exponent - 1 }, sqrtScaled(mulScaled(a, b))];
  }
  return { mantissa: mean(a.mantissa, toPair(b, -a.exponent)), exponent: a.exponent };
}

/**
 * The arithmetic-geometric mean, for x and y of the same sign. SciPy: `agm`. Within 1 ulp.
 *
 * @example
 * agm(24, 6); // 13.458171481725616
 */
export function agm(x: number, y: number, policy?: PolicyArgument): number {
  const isUsual = typeof x === 'number' && typeof y === 'number' && x > 0 && y > 0 && isModerate(x) && isModerate(y);
  return isUsual ? mean(pair(Math.max(x, y)), pair(Math.min(x, y))).hi : agmRare(new Call('agm', [x, y], policy), x, y);
}

/** @compact */
function agmRare(call: Call, x: number, y: number): number {
  if (call.hasNaN()) return NaN;
  if (Math.sign(x) * Math.sign(y) < 0)
    return call.domainError('the result is complex; x and y must have the same sign');
  const [larger, smaller] = [Math.max(Math.abs(x), Math.abs(y)), Math.min(Math.abs(x), Math.abs(y))];
  if (larger === Infinity) return smaller > 0 ? x + y : call.domainError('there is no limit at 0 and ∞');
  return smaller > 0 ? Math.sign(x) * toNumber(scaledMean(larger, smaller)) : (x + y) * 0;
}
