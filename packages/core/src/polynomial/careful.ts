/** The rare path of every evaluator: bad arguments, infinite x, poles, and values near the ends of the range. */
import type { Call } from '../policy/call';
import { show, showCall } from '../policy/show';
import { divUnbounded, roundUnbounded, unboundedHorner } from './unboundedHorner';

/** A copy of the coefficients. Throws a `TypeError` unless they are an array of numbers. */
export function readCoefficients(caller: string, name: string, coefficients: ArrayLike<number>): number[] {
  if (typeof coefficients !== 'object' || typeof coefficients?.length !== 'number') {
    throw new TypeError(`${caller}: ${name} must be an array of numbers, not ${show(coefficients)}`);
  }
  return Array.from(coefficients, (coefficient, i) => {
    if (typeof coefficient === 'number') return coefficient;
    throw new TypeError(`${caller}: ${name}[${i}] must be a number, not ${show(coefficient)}`);
  });
}

/** The degree, or -1 for the zero polynomial. */
function degree(coefficients: readonly number[]): number {
  let i = coefficients.length - 1;
  while (i >= 0 && coefficients[i] === 0) i--;
  return i;
}

/** At an infinite x the leading terms decide. */
function limit(call: Call, numerator: readonly number[], denominator: readonly number[], x: number): number {
  const m = degree(numerator);
  const n = degree(denominator);
  if (m < 0) return 0;
  if (m === n) return call.checkRange(numerator[m] / denominator[n]);
  const sign = Math.sign(numerator[m]) * Math.sign(denominator[n]) * ((m - n) % 2 === 0 ? 1 : Math.sign(x));
  return sign * (m > n ? Infinity : 0);
}

/** A rational function at any x, under the call's policy. A polynomial has the denominator [1]. */
export function carefulRational(
  call: Call,
  numerator: readonly number[],
  denominator: readonly number[],
  x: number,
): number {
  if (typeof x !== 'number') {
    throw new TypeError(`${showCall(call.name, call.args)}: x ${x === undefined ? 'is missing' : 'is not a number'}`);
  }
  const coefficients = [...numerator, ...denominator];
  if (x !== x || coefficients.includes(NaN)) return NaN;
  if (!coefficients.every(Number.isFinite)) return call.domainError('the coefficients must be finite');
  if (degree(denominator) < 0) return call.domainError('the denominator needs a coefficient that is not zero');
  if (!Number.isFinite(x)) return limit(call, numerator, denominator, x);

  const p = unboundedHorner(numerator, x);
  const q = unboundedHorner(denominator, x);
  if (q.fraction === 0) {
    if (p.fraction === 0) return call.domainError('the numerator and the denominator are both zero');
    return call.poleError('the denominator is zero', poleLimit(p.fraction, denominator, x));
  }
  const value = roundUnbounded(divUnbounded(p, q));
  return p.fraction === 0 ? value : call.checkRange(value);
}

/**
 * The signed infinity at a zero of the denominator, or NaN where the two sides differ. Repeated synthetic division
 * gives the Taylor coefficients at x, and the first that is not zero decides.
 */
function poleLimit(numeratorValue: number, denominator: readonly number[], x: number): number {
  const taylor = [...denominator];
  for (let order = 0; order < taylor.length; order++) {
    for (let i = taylor.length - 2; i >= order; i--) taylor[i] += taylor[i + 1] * x;
    if (taylor[order] !== 0) return order % 2 === 0 ? numeratorValue * Infinity * taylor[order] : NaN;
  }
  return NaN;
}
