import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { carefulRational, readCoefficients } from './careful';
import { dividesSafely } from './evaluator';

/** Horner's rule in a loop. Anything but numbers gives NaN, and so leads to the careful path. */
function horner(coefficients: ArrayLike<number>, x: number): number {
  if (typeof x !== 'number' || x !== x || !(coefficients?.length > 0)) return NaN;
  let i = coefficients.length - 1;
  let sum = coefficients[i];
  if (typeof sum !== 'number') return NaN;
  while (i > 0) {
    const coefficient = coefficients[--i];
    if (typeof coefficient !== 'number') return NaN;
    sum = sum * x + coefficient;
  }
  return sum;
}

/**
 * c₀ + c₁x + c₂x² + …, by Horner's rule. Boost: `tools::evaluate_polynomial`. NumPy: `polynomial.polyval(x, c)`.
 *
 * @param coefficients Lowest power first.
 *
 * @example
 * evaluatePolynomial([1, 2, 3], 2); // 17
 */
export function evaluatePolynomial(coefficients: ArrayLike<number>, x: number, policy?: PolicyArgument): number {
  const p = horner(coefficients, x);
  if (Number.isFinite(p)) return p;
  const call = new Call('evaluatePolynomial', [coefficients, x], policy);
  return carefulRational(call, readCoefficients(call.name, 'coefficients', coefficients), [1], x);
}

/**
 * The quotient of two polynomials. It is finite wherever the true value is, even if both overflow.
 * Boost: `tools::evaluate_rational`.
 *
 * @param numerator Lowest power first.
 * @param denominator Lowest power first, of any length.
 *
 * @example
 * evaluateRational([1, 2, 3], [4, 5, 6], 1e200); // 0.5
 */
export function evaluateRational(
  numerator: ArrayLike<number>,
  denominator: ArrayLike<number>,
  x: number,
  policy?: PolicyArgument,
): number {
  const p = horner(numerator, x);
  const q = horner(denominator, x);
  if (dividesSafely(p, q)) return p / q;
  const call = new Call('evaluateRational', [numerator, denominator, x], policy);
  const top = readCoefficients(call.name, 'numerator', numerator);
  return carefulRational(call, top, readCoefficients(call.name, 'denominator', denominator), x);
}
