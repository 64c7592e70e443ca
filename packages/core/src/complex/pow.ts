import { mulScaled, toNumber } from '../doubleDouble/scaled';
import { cosPiExtended, sinPiExtended } from '../elementary/trig';
import { signOf } from '../float/bits';
import { type PolicyArgument, pow as realPow } from '../index';
import { abs, isZero } from './arithmetic';
import { ComplexCall, isFiniteComplex, isInRangeComplex } from './call';
import { bitsFor, logFixed, mulFixed, PAIR_EXPONENT_TO, reduceFixedExponent, toFixedComplex } from './fixed';
import type { Complex } from './number';
import { complexPair, type ComplexPair, divComplex, mulComplex, widen } from './pair';
import { type PlainComplex, sizePlain } from './plain';
import {
  type ComplexScaled,
  expComplex,
  logComplex,
  QUICK_LOG_FACTOR_TO,
  roundComplex,
  toScaledComplex,
} from './scaled';
import { fromReal, onSideOf } from './symmetric';

/** Whole powers up to this size are products, which are exact for small Gaussian integers. */
const PRODUCT_TO = 64;
/** No logarithm of a double is larger. */
const LARGEST_LOG = 745;

/** zⁿ by repeated squaring. @kernel */
function wholePowerComplex(z: ComplexPair, n: number): ComplexScaled {
  const { mantissa, exponent } = toScaledComplex(z);
  let square = mantissa;
  let power = complexPair(1, 0);
  for (let rest = Math.abs(n); rest > 0; rest >>= 1) {
    if (rest & 1) power = mulComplex(power, square);
    square = mulComplex(square, square);
  }
  return { mantissa: n < 0 ? divComplex(complexPair(1, 0), power) : power, exponent: n * exponent };
}

/** w·ln z, less whole turns. @compact */
function exactExponent(z: PlainComplex, w: PlainComplex): ComplexPair {
  const bits = bitsFor(w, 1);
  return reduceFixedExponent(mulFixed(toFixedComplex(w, bits), logFixed(z, bits), bits), bits);
}

/** On the negative axis the phase is a multiple of π, which is reduced exactly. @compact */
function powerOfNegative(x: number, u: number): PlainComplex {
  const size = scaledPower({ re: -x, im: 0 }, { re: u, im: 0 });
  const along = { mantissa: size.mantissa.re, exponent: size.exponent };
  return { re: toNumber(mulScaled(along, cosPiExtended(u))), im: toNumber(mulScaled(along, sinPiExtended(u))) };
}

/** @kernel */
function scaledPower(z: PlainComplex, w: PlainComplex): ComplexScaled {
  const size = sizePlain(w);
  if (w.im === 0 && size <= PRODUCT_TO && Number.isInteger(w.re)) return wholePowerComplex(widen(z), w.re);
  if (size > PAIR_EXPONENT_TO / LARGEST_LOG) return expComplex(exactExponent(z, w));
  return expComplex(mulComplex(widen(w), logComplex(widen(z), size > QUICK_LOG_FACTOR_TO)));
}

/** For finite arguments, and z other than zero with y ≥ 0. @kernel */
function powKernel(x: number, y: number, u: number, v: number): PlainComplex {
  if (x < 0 && y === 0 && v === 0) return powerOfNegative(x, u);
  return roundComplex(scaledPower({ re: x, im: y }, { re: u, im: v }));
}

/** Whether the real function serves. */
const isReal = (z: Complex, w: Complex): boolean => z.im === 0 && w.im === 0 && (z.re >= 0 || Number.isInteger(w.re));

/**
 * The principal power exp(w·ln z), cut along the negative axis of z. Within 1 ulp of the modulus. z⁰ is 1 for every z.
 *
 * @example
 * pow({ re: 0, im: 1 }, { re: 2, im: 0 }); // { re: -1, im: 0 }
 * pow({ re: 0, im: 1 }, { re: 0, im: 1 }); // { re: 0.2078795763507619, im: 0 }
 */
export function pow(z: Complex, w: Complex, policy?: PolicyArgument): Complex {
  if (!isFiniteComplex(z) || !isFiniteComplex(w) || isZero(z) || isReal(z, w)) return powRare(z, w, policy);
  const result = onSideOf(z.im, powKernel(z.re, Math.abs(z.im), w.re, signOf(z.im) * w.im));
  return isInRangeComplex(result.re, result.im) ? result : new ComplexCall('pow', [z, w], policy).checkRange(result);
}

/** @compact */
function powRare(z: Complex, w: Complex, policy?: PolicyArgument): Complex {
  const call = new ComplexCall('pow', [z, w], policy);
  if (call.hasNaN()) return { re: NaN, im: NaN };
  if (isReal(z, w)) return fromReal(realPow(z.re, w.re, call.restatedPolicy()), z.im);
  const zero = onSideOf(z.im, { re: 0, im: 0 });
  if (isZero(w) || (z.re === 1 && z.im === 0)) return { re: 1, im: zero.im };
  const modulus = abs(z, { overflowError: 'ignore' });
  // The sign of ln|z|·Re w, which is infinite here, decides unless the imaginary part of w is infinite too.
  const growth = Number.isFinite(w.im) ? Math.sign(modulus - 1) * Math.sign(w.re) : 0;
  if (growth < 0) return zero;
  if (growth > 0 && modulus === 0) return call.poleError('this is a pole; z must not be 0', { re: NaN, im: NaN });
  return call.domainError('the power has no limit there; z and w must be finite, and z not 0');
}
