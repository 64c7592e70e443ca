/** The square root, exponential and logarithm. Each part keeps its own digits, however small it is. */
import { add, sqr, sub } from '../doubleDouble/arithmetic';
import { addScaled, divScaled, mulScaled, sqrtScaled, toNumber } from '../doubleDouble/scaled';
import { atan2Extended } from '../elementary/atan';
import { expScaled } from '../elementary/exp';
import { log1pExtended } from '../elementary/log';
import { sinCosExtended } from '../elementary/trig';
import { signOf } from '../float/bits';
import { exp as realExp, log as realLog, PI, type PolicyArgument } from '../index';
import { arg, isZero } from './arithmetic';
import { ComplexCall, isComplex, isFiniteComplex } from './call';
import type { Complex } from './number';
import { complexPair, heads, sqrtComplex } from './pair';
import { normPlain, type PlainComplex } from './plain';
import { expComplex, logComplex, roundComplex } from './scaled';
import { evaluateSymmetric, infinityAlong, onSideOf, type Symmetric } from './symmetric';

/** Between these sizes of both parts, no tail underflows and no square overflows. */
const USUAL_FROM = 1e-100;
const USUAL_TO = 1e100;

/** For y ≥ 0. @kernel */
function sqrtKernel(x: number, y: number): PlainComplex {
  return heads(sqrtComplex(complexPair(x, y)));
}

/** @compact */
function sqrtAnySize(x: number, y: number): Complex {
  if (y === Infinity) return { re: Infinity, im: Infinity };
  if (y === 0 || Math.abs(x) === Infinity) return { re: x > 0 ? Math.sqrt(x) : 0, im: x < 0 ? Math.sqrt(-x) : 0 };
  const modulus = sqrtScaled(addScaled(mulScaled(x, x), mulScaled(y, y)));
  const root = sqrtScaled(mulScaled(addScaled(modulus, Math.abs(x)), 0.5));
  const [larger, smaller] = [toNumber(root), toNumber(divScaled(y, mulScaled(root, 2)))];
  return x >= 0 ? { re: larger, im: smaller } : { re: smaller, im: larger };
}

/**
 * The principal square root, cut along the negative axis. Within 1 ulp in each part.
 *
 * @example
 * sqrt({ re: -4, im: -0 }); // { re: 0, im: -2 }
 */
export function sqrt(z: Complex, policy?: PolicyArgument): Complex {
  if (!isFiniteComplex(z) && new ComplexCall('sqrt', [z], policy).hasNaN()) return { re: NaN, im: NaN };
  const y = Math.abs(z.im);
  const isUsual = y > USUAL_FROM && y + Math.abs(z.re) < USUAL_TO;
  return onSideOf(z.im, isUsual ? sqrtKernel(z.re, y) : sqrtAnySize(z.re, y));
}

/** @kernel */
function expKernel(x: number, y: number): PlainComplex {
  if (y > USUAL_FROM) return roundComplex(expComplex(complexPair(x, y)));
  const size = expScaled(x);
  return { re: toNumber(size), im: toNumber(mulScaled(size, y)) };
}

/** @compact */
function expLimit(x: number, y: number): Complex | undefined {
  if (y === Infinity) return x === -Infinity ? { re: 0, im: 0 } : undefined;
  const { sin, cos } = sinCosExtended(y);
  return x > 0 ? infinityAlong({ re: cos.hi, im: sin.hi }) : { re: 0 * cos.hi, im: 0 * sin.hi };
}

const EXP: Symmetric = { name: 'exp', upper: expKernel, real: realExp, realFrom: -Infinity, limit: expLimit };

/**
 * The exponential, at any size of the imaginary part. Within 1 ulp in each part.
 *
 * @example
 * exp({ re: 0, im: Math.PI }); // { re: -1, im: 1.2246467991473532e-16 }
 */
export function exp(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(EXP, z, policy);
}

/** Within this of the unit circle, |z|² - 1 is formed without rounding |z|². */
const NEAR_CIRCLE = 1 / 64;

/** @kernel */
function logKernel(x: number, y: number): PlainComplex {
  const { re, im } = heads(logComplex(complexPair(x, y), false));
  // A tiny angle has lost its tail to underflow.
  const whole: PlainComplex = { re, im: y > USUAL_FROM && im > USUAL_FROM ? im : atan2Extended(y, x).hi };
  if (!(Math.abs(normPlain({ re: x, im: y }) - 1) < NEAR_CIRCLE)) return whole;
  const larger = sqr(Math.max(Math.abs(x), y));
  const smaller = sqr(Math.min(Math.abs(x), y));
  const excess = add(add(add(sub(larger.hi, 1), smaller.hi), larger.lo), smaller.lo);
  return { re: 0.5 * log1pExtended(excess).hi, im: whole.im };
}

const LOG: Symmetric = {
  name: 'log',
  upper: (x, y) => (y === 0 ? { re: realLog(-x), im: PI } : logKernel(x, y)),
  real: realLog,
  realFrom: 0,
  limit: (x, y) => ({ re: Infinity, im: arg({ re: x, im: y }) }),
};

/**
 * The principal logarithm, cut along the negative axis. Within 1 ulp in each part. z = 0 is a pole.
 *
 * @example
 * log({ re: -1, im: 0 }); // { re: 0, im: 3.141592653589793 }
 */
export function log(z: Complex, policy?: PolicyArgument): Complex {
  if (!isComplex(z) || !isZero(z)) return evaluateSymmetric(LOG, z, policy);
  const limit = { re: -Infinity, im: signOf(z.re) < 0 ? signOf(z.im) * PI : z.im };
  return new ComplexCall('log', [z], policy).poleError('0 is a logarithmic singularity; z must not be 0', limit);
}
