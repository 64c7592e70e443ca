/** ψₙ(x) = ±n!·ζ(n + 1, x). On the negative axis the sum is split at the pole on either side of x. */
import type { PolicyArgument } from '@sf/core';
import {
  addScaled,
  Call,
  div,
  type DoubleDouble,
  expScaled,
  ieee,
  logAtPrecision,
  mul,
  mulScaled,
  negScaled,
  pair,
  type Scaled,
  sub,
  toNumber,
  toScaled,
  twoSum,
} from '@sf/core/internal';
import { digamma } from './digamma';
import { overFirstTerm } from './hurwitz/eulerMaclaurin';
import { usualPolygamma } from './hurwitz/wholeOrder';
import { logGammaAtPrecision } from './logGamma/atPrecision';
import { isPole } from './logGamma/gamma';
import { AMONG_POLES, AT_POLE } from './poles';
import { trigamma } from './trigamma';

/** Up to here ln n! - n ln x keeps 53 bits after the point. */
const MAX_ORDER = 1e12;
/** From here on it needs double-double logarithms. */
const PRECISE_FROM = 100;
/** Above this order the nearer pole alone makes any result on the negative axis overflow. */
const NEGATIVE_IN_RANGE_TO = 200;
/** Where (n + 1)|t| is smaller, the sums on the two sides of x = k + ½ + t cancel, and are expanded in t. */
const TAYLOR_TO = 0.02;

/** n!·ζ(n + 1, x), for n ≥ 1 and x > 0. @kernel */
function magnitude(n: number, x: DoubleDouble): Scaled {
  const isPrecise = n > PRECISE_FROM;
  const log = sub(logGammaAtPrecision(n + 1, isPrecise), mul(logAtPrecision(x, isPrecise), n + 1));
  if (x.hi > 1e100) return mulScaled(expScaled(log), mulScaled(toScaled(x), div(1, n)));
  return mulScaled(expScaled(log), overFirstTerm(n + 1, x));
}

/** magnitude(n, ½ + t) - magnitude(n, ½ - t), by Taylor's series. @compact */
function oddPart(n: number, t: number): Scaled {
  let sum = toScaled(0);
  let factor = pair(-2 * t);
  for (let k = 1; k < 12 && t !== 0; k += 2) {
    sum = addScaled(sum, mulScaled(magnitude(n + k, pair(0.5)), factor));
    factor = mul(factor, (t * t) / ((k + 1) * (k + 2)));
  }
  return sum;
}

/** n!·Σ (x + k)⁻ⁿ⁻¹ for a non-integer x < 0: all the terms on both sides of zero, less those before x. @compact */
function reflected(n: number, x: number): Scaled {
  const right = twoSum(x, -Math.floor(x));
  const left = pair(Math.ceil(x) - x);
  const t = sub(right, 0.5).hi;
  const isEven = n % 2 === 0;
  if (n > NEGATIVE_IN_RANGE_TO && (t !== 0 || !isEven))
    return { mantissa: pair(isEven && t > 0 ? -1 : 1), exponent: 1e9 };
  const before = magnitude(n, twoSum(1, -x));
  if (!isEven) return addScaled(addScaled(magnitude(n, right), magnitude(n, left)), negScaled(before));
  if ((n + 1) * Math.abs(t) < TAYLOR_TO) return addScaled(oddPart(n, t), before);
  return addScaled(addScaled(magnitude(n, right), negScaled(magnitude(n, left))), before);
}

/**
 * The polygamma function ψₙ(x), the nth derivative of digamma, for an integer n from 0 to 1e12. Within 2 ulp. Poles at
 * x = 0, -1, -2, …
 *
 * @example
 * polygamma(2, 1); // -2.4041138063191885
 */
export function polygamma(n: number, x: number, policy?: PolicyArgument): number {
  const y = Number.isInteger(n) && Number.isFinite(x) ? usualPolygamma(n, x) : NaN;
  return y === y ? y : polygammaRare(new Call('polygamma', [n, x], policy), n, x);
}

/** @compact */
function polygammaRare(call: Call, n: number, x: number): number {
  if (call.hasNaN()) return NaN;
  if (!Number.isInteger(n) || n < 0) return call.domainError('n must be an integer from 0 up');
  if (x === -Infinity) return call.domainError(AMONG_POLES);
  const sign = n % 2 === 0 ? -1 : 1;
  if (isPole(x)) return call.poleError(AT_POLE, sign > 0 ? Infinity : x === 0 ? -1 / x : NaN);
  if (x === Infinity) return n === 0 ? Infinity : sign * 0;
  if (n < 2) return call.checkRange(n === 0 ? digamma(x, ieee) : trigamma(x, ieee));
  if (n > MAX_ORDER) return call.evaluationError('n must be at most 1e12');
  return call.checkRange(sign * toNumber(x > 0 ? magnitude(n, pair(x)) : reflected(n, x)));
}
