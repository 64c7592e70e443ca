/**
 * The sine and cosine integrals, by the size of x:
 *
 *   Ci below ¼    γ + ln x + a polynomial (DLMF 6.6.6)
 *   below 40      tables, with rows centred on the zeros of Ci
 *   beyond        the auxiliary functions f and g (DLMF 6.2.19, 6.2.20), as polynomials in 1/x²
 */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  geometricRow,
  HALF_PI,
  HALF_PI_DD,
  logExtended,
  piecewise,
  polynomial,
  promoted,
  signOf,
  sinCosExtended,
  sub,
  toNumber,
  uniformRow,
  whenPromoted,
} from '@sf/core/internal';
import { isFinitePositive } from './domain';
import {
  AUXILIARY_F,
  AUXILIARY_G,
  CI,
  CI_NEAR,
  CI_NEAR_FROM,
  CI_NEAR_TO,
  CI_SERIES,
  SI,
  TABLE_TO,
} from './generated/sineIntegral';
import { LINEAR_TO } from './promoted/erf';
import { CI_FIT, SI_FIT } from './promoted/oscillatory';

/** From here on Si x rounds to π/2. */
const SATURATES_AT = 1e18;
/** From here on the plain Si x is within 0.51 ulp. */
const PROMOTED_TO = 400;
/** A smaller Ci x has cancelled in the slow function, and is better taken from the row that is centred on its zero. */
const NEXT_TO_ZERO = 1e-9;

/** x·(f·u + g·v), where u and v are a sine and a cosine. @inline */
function wave(x: number, u: DoubleDouble, v: number): DoubleDouble {
  const inverse = 1 / x;
  const z = inverse * inverse;
  return add(u, z * (polynomial(AUXILIARY_F, z) * u.hi + inverse * polynomial(AUXILIARY_G, z) * v) + v / x);
}

/** For x ≥ 0. @kernel */
function siKernel(x: number): number {
  if (x < TABLE_TO) return piecewise(SI, uniformRow(SI, x, 2), x).hi;
  if (x >= SATURATES_AT) return HALF_PI;
  const { sin, cos } = sinCosExtended(x);
  return sub(HALF_PI_DD, wave(x, cos, sin.hi).hi / x).hi;
}

const promotedSi = (x: number): number =>
  Math.abs(x) > LINEAR_TO && Math.abs(x) < PROMOTED_TO ? signOf(x) * promoted(SI_FIT, Math.abs(x)) : NaN;

/**
 * The sine integral Si x, of sin(t)/t from 0 to x. SciPy: `sici(x)[0]`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * sineIntegral(1); // 0.946083070367183
 */
export function sineIntegral(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedSi, x);
  if (promoted === promoted) return promoted;
  if (typeof x === 'number' && x === x) return signOf(x) * siKernel(Math.abs(x));
  return new Call('sineIntegral', [x], policy).hasNaN() ? NaN : x;
}

/** For finite x > 0. @kernel */
function ciKernel(x: number): number {
  if (x >= TABLE_TO) {
    const { sin, cos } = sinCosExtended(x);
    return toNumber(divScaled(wave(x, sin, -cos.hi), x));
  }
  if (x >= CI_NEAR_TO) return piecewise(CI, uniformRow(CI, x, 4), x).hi;
  if (x >= CI_NEAR_FROM) return piecewise(CI_NEAR, geometricRow(CI_NEAR, x), x).hi;
  return add(add(logExtended(x), EULER_GAMMA_DD), x * x * polynomial(CI_SERIES, x * x)).hi;
}

function promotedCi(x: number): number {
  const y = x > 0 ? promoted(CI_FIT, x) : NaN;
  return x < TABLE_TO && Math.abs(y) < NEXT_TO_ZERO ? NaN : y;
}

/**
 * The cosine integral Ci x, of -cos(t)/t from x to ∞, for x > 0. SciPy: `sici(x)[1]`. Within 1 ulp; next to a zero, of
 * its size a fraction of a wave away. It honours `promoteDouble`, and has a logarithmic pole at 0.
 *
 * @example
 * cosineIntegral(1); // 0.33740392290096816
 */
export function cosineIntegral(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedCi, x);
  if (promoted === promoted) return promoted;
  if (isFinitePositive(x)) return ciKernel(x);
  const call = new Call('cosineIntegral', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x < 0) return call.domainError('the result is complex; x must be above 0');
  return x > 0 ? 0 : call.poleError('this is a logarithmic singularity; x must be above 0', -Infinity);
}
