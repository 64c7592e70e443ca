import { type Complex, ieee, type PolicyArgument } from '@sf/core';
import {
  add,
  ComplexCall,
  complexPair,
  type ComplexPair,
  conjComplex,
  EULER_GAMMA_DD,
  evaluateSymmetric,
  heads,
  isFiniteComplex,
  isOdd,
  ldexp,
  LN_PI_DD,
  LN_TWO_DD,
  logComplex,
  mul,
  mulComplex,
  mulPlain,
  mulSafe,
  neg,
  PI_DD,
  type PlainComplex,
  plusReal,
  polynomialPlain,
  roundComplex,
  scaleComplex,
  sizePlain,
  sub,
  subComplex,
  type Symmetric,
  timesComplex,
  toScaledComplex,
  widen,
} from '@sf/core/internal';
import { LOG_GAMMA_AT_TWO } from '../generated/complexSeries';
import { LOG_GAMMA_TAYLOR } from '../generated/logGamma';
import { lgamma } from '../index';
import { isPole, SIMPLE_POLE_TO } from '../logGamma/gamma';
import { CANCELS_BELOW, NEAR_AXIS_TO } from './gamma';
import { dampedSinCosPi, liftOf, mirrored, roundShifted } from './reflection';
import { logGammaByStirling, SERIES_FROM, stirling } from './stirling';

/** This close to the zeros at 1 and 2, Taylor's series serves. */
const TAYLOR_TO = 5e-5;
/** A result below this size is next to one of them, and needs more bits. */
const NEAR_ZERO_TO = 1 / 32;
/** From this size on, ln Γ(z) is z(ln z - 1). */
const LEADING_TERM_FROM = 1e30;

/** ln Γ(zero + t), about the zero at 1 or at 2 (DLMF 5.7.3). @compact */
function taylor(zero: number, t: PlainComplex): ComplexPair {
  const series = zero === 1 ? LOG_GAMMA_TAYLOR : LOG_GAMMA_AT_TWO;
  const curve = mulPlain(t, polynomialPlain(series, 0, series.length - 1, t));
  return mulComplex(widen(t), plusReal(widen(curve), sub(zero - 1, EULER_GAMMA_DD)));
}

/** @compact */
function leadingTerm(x: number, y: number): PlainComplex {
  const logarithm = logComplex(complexPair(x, y), false);
  const { re, im } = roundComplex(timesComplex(toScaledComplex(complexPair(x, y)), plusReal(logarithm, -1)));
  return { re, im: y * LEADING_TERM_FROM < x ? mulSafe(logarithm.re, y).hi : im };
}

/**
 * ln π - ln sin πz - ln Γ(1 - z). With n = ⌊x⌋, sin π(z - n) lies in the right half plane, and the branch of ln sin πz
 * that is analytic above the axis is its principal logarithm less iπn.
 * @kernel
 */
function reflected(x: number, y: number): ComplexPair {
  const n = Math.floor(x);
  const logSine = logComplex(scaleComplex(dampedSinCosPi(x, y, false).sin, isOdd(n) ? -1 : 1), false);
  const lead = complexPair(sub(LN_PI_DD, mul(PI_DD, y)), mul(PI_DD, n));
  return subComplex(subComplex(lead, logSine), conjComplex(logGammaByStirling(mirrored(x, y), false)));
}

/** For x ≥ 0, or well above the axis. @kernel */
function direct(x: number, y: number): ComplexPair {
  if (x * x + y * y >= SERIES_FROM * SERIES_FROM) return stirling(complexPair(x, y), false, false);
  const zero = x < 1.5 ? 1 : 2;
  if (Math.abs(x - zero) + y < TAYLOR_TO) return taylor(zero, { re: x - zero, im: y });
  const quick = logGammaByStirling(complexPair(x, y), false);
  const cancels = y < NEAR_AXIS_TO && Math.abs(quick.im.hi) < CANCELS_BELOW * y;
  return cancels || sizePlain(heads(quick)) < NEAR_ZERO_TO ? logGammaByStirling(complexPair(x, y), true) : quick;
}

/** @kernel */
function logGammaKernel(x: number, y: number): PlainComplex {
  if (Math.abs(x) + y > LEADING_TERM_FROM) return leadingTerm(x, y);
  if (Math.abs(x) + y < SIMPLE_POLE_TO) return heads(scaleComplex(logComplex(complexPair(x, y), false), -1));
  const isDirect = x >= 0 || y >= SERIES_FROM;
  const lift = liftOf(y);
  if (lift === 0) return heads(isDirect ? direct(x, y) : reflected(x, y));
  const height = ldexp(y, lift);
  if (isDirect) {
    return roundShifted({ mantissa: direct(x, height), exponent: 0 }, x === 1 || x === 2 ? -2 * lift : 0, -lift);
  }
  const { re, im } = reflected(x, height);
  return { re: isPole(x) ? add(re, mul(LN_TWO_DD, lift)).hi : re.hi, im: im.hi };
}

/** The imaginary part on the upper side of the negative axis. */
const phaseOnCut = (x: number): number => mulSafe(neg(PI_DD), Math.ceil(-x)).hi;

function limit(x: number, y: number): Complex | undefined {
  if (y === Infinity && Math.abs(x) === Infinity) return undefined;
  return { re: x === Infinity ? Infinity : -Infinity, im: x === -Infinity ? -Infinity : Infinity };
}

const LOG_GAMMA: Symmetric = {
  name: 'logGamma',
  upper: (x, y) => (y === 0 ? { re: lgamma(x, ieee), im: phaseOnCut(x) } : logGammaKernel(x, y)),
  real: lgamma,
  realFrom: 0,
  limit,
};

/**
 * The branch of ln Γ(z) that is analytic off the negative axis and real on the positive one. It differs from the
 * principal logarithm of `gamma` by whole turns. SciPy: `loggamma`. Within 4 ulp of the modulus, and next to the real
 * axis within 4 ulp of the imaginary part too. Poles at 0, -1, -2, …
 *
 * @example
 * logGamma({ re: -2.5, im: 0 }); // { re: -0.056243716497674054, im: -9.42477796076938 }
 */
export function logGamma(z: Complex, policy?: PolicyArgument): Complex {
  if (!isFiniteComplex(z) || z.im !== 0 || !isPole(z.re)) return evaluateSymmetric(LOG_GAMMA, z, policy);
  const call = new ComplexCall('logGamma', [z], policy);
  return call.poleError('this is a pole; z must not be 0, -1, -2, …', { re: Infinity, im: NaN });
}
