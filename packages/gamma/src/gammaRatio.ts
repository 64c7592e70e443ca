import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  divScaled,
  type DoubleDouble,
  expScaled,
  mulScaled,
  pair,
  PI_DD,
  scale,
  type Scaled,
  sinCosPiPrecise,
  sub,
  toNumber,
  toScaled,
  twoSum,
} from '@sf/core/internal';
import { BOTH_INFINITE, isFinitePositive } from './domain';
import { logGammaAtPrecision } from './logGamma/atPrecision';
import { logGammaDelta } from './logGamma/difference';
import { isPole, signOfGamma } from './logGamma/gamma';
import { AMONG_POLES } from './poles';

/** Arguments of the same sign and this far apart, or of opposite signs and this large, give a result out of range. */
const IN_RANGE_TO = 1e4;

/** Γ(a)/Γ(b) for a, b > 0 and b = a + delta, with an exponent of its own. @kernel */
function positiveRatio(a: DoubleDouble, b: DoubleDouble, delta: DoubleDouble): Scaled {
  const sign = delta.hi < 0 ? -1 : 1;
  if (!(Math.abs(delta.hi) < IN_RANGE_TO)) return expScaled(-sign * Infinity);
  return expScaled(scale(logGammaDelta(sign < 0 ? b : a, scale(delta, sign), false), -sign));
}

/** π/sin πx, which is Γ(x)Γ(1 - x) (DLMF 5.5.3). @compact */
function cosecant(x: DoubleDouble): Scaled {
  const [whole, rest] = [Math.round(x.hi), x.hi - Math.round(x.hi) + x.lo];
  if (Math.abs(rest) < 1e-100) return divScaled(toScaled(whole % 2 === 0 ? 1 : -1), toScaled(rest));
  return divScaled(toScaled(PI_DD), toScaled(sinCosPiPrecise(x).sin));
}

/** Γ(positive)·Γ(1 - negative)·sin(π·negative)/π. @compact */
function mixedRatio(positive: DoubleDouble, negative: DoubleDouble): Scaled {
  const isInRange = Math.max(positive.hi, -negative.hi) < IN_RANGE_TO;
  const log = isInRange
    ? add(logGammaAtPrecision(positive, false), logGammaAtPrecision(sub(1, negative), false))
    : pair(Infinity);
  return divScaled(expScaled(log), cosecant(negative));
}

/** Away from the poles of both. @compact */
function anyRatio(a: DoubleDouble, b: DoubleDouble, delta: DoubleDouble): Scaled {
  if (a.hi > 0) return b.hi > 0 ? positiveRatio(a, b, delta) : mixedRatio(a, b);
  if (b.hi > 0) return divScaled(toScaled(1), mixedRatio(b, a));
  return mulScaled(divScaled(cosecant(a), cosecant(b)), positiveRatio(sub(1, b), sub(1, a), delta));
}

/** The rest of the domain, for either function. @compact */
function ratioRare(call: Call, a: number, b: DoubleDouble, delta: DoubleDouble): number {
  if (a === -Infinity || b.hi === -Infinity) return call.domainError(AMONG_POLES.replace('x', 'the arguments of Γ'));
  if (isPole(a)) return call.poleError('this is a pole; a must not be 0, -1, -2, …', NaN);
  if (isPole(b.hi) && Number.isInteger(b.lo)) return 0;
  if (a === Infinity) return b.hi === Infinity ? call.domainError(BOTH_INFINITE) : signOfGamma(b.hi) * Infinity;
  if (delta.hi === Infinity && b.hi === Infinity) return signOfGamma(a) * 0;
  return call.checkRange(toNumber(anyRatio(pair(a), b, delta)));
}

/**
 * Γ(a)/Γ(b), with no overflow on the way. Boost: `tgamma_ratio`. Within 2 ulp. Either argument may be negative; the
 * result has a pole where Γ(a) has, and is zero where only Γ(b) has.
 *
 * @example
 * gammaRatio(1000.5, 1000); // 31.618824001815913
 */
export function gammaRatio(a: number, b: number, policy?: PolicyArgument): number {
  const y = isFinitePositive(a) && isFinitePositive(b) ? toNumber(positiveRatio(pair(a), pair(b), twoSum(b, -a))) : NaN;
  if (y > 0 && y < Infinity) return y;
  const call = new Call('gammaRatio', [a, b], policy);
  return call.hasNaN() ? NaN : ratioRare(call, a, pair(b), twoSum(b, -a));
}

/**
 * Γ(a)/Γ(a + delta), where the sum is not rounded. Boost: `tgamma_delta_ratio`. Within 2 ulp, with the domain of
 * `gammaRatio`.
 *
 * @example
 * gammaDeltaRatio(1e20, 0.5); // 1e-10
 */
export function gammaDeltaRatio(a: number, delta: number, policy?: PolicyArgument): number {
  const isUsual = isFinitePositive(a) && typeof delta === 'number' && isFinitePositive(a + delta);
  const y = isUsual ? toNumber(positiveRatio(pair(a), twoSum(a, delta), pair(delta))) : NaN;
  if (y > 0 && y < Infinity) return y;
  const call = new Call('gammaDeltaRatio', [a, delta], policy);
  if (call.hasNaN()) return NaN;
  if (a === Infinity && delta > -Infinity) return delta === 0 ? 1 : delta > 0 ? 0 : Infinity;
  if (a === -Infinity || delta === -Infinity) return ratioRare(call, -Infinity, pair(0), pair(0));
  return ratioRare(call, a, twoSum(a, delta), pair(delta));
}
