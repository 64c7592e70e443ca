import type { Complex, PolicyArgument } from '@sf/core';
import { Call, ldexp, readCoefficients } from '@sf/core/internal';
import { aberth } from './roots/aberth';
import { withSymmetry } from './roots/conjugates';

/** Up to here the powers of a modulus up to √2 leave room for exact products. */
const MAX_DEGREE = 1500;

/**
 * The roots of c₀ + c₁x + c₂x² + …, in order of their real and then their imaginary parts. NumPy: `polynomial.polyroots`.
 *
 * A simple root has nearly full precision, relative to its modulus, unless its condition number is above 1e16. A root of
 * multiplicity m is listed m times, with about 32/m digits. A real root has `im` 0, and the others come in exact conjugate
 * pairs. Zeros among the highest coefficients are dropped, and the zero polynomial is a domain error. The degree is at
 * most 1500, and the time grows as its square.
 *
 * @param coefficients Lowest power first, of any scale.
 *
 * @example
 * polynomialRoots([5, -2, 1]); // [{ re: 1, im: -2 }, { re: 1, im: 2 }]
 */
export function polynomialRoots(coefficients: ArrayLike<number>, policy?: PolicyArgument): Complex[] {
  const call = new Call('polynomialRoots', [coefficients], policy);
  const c = readCoefficients(call.name, 'coefficients', coefficients);
  while (c.at(-1) === 0) c.pop();
  const degree = c.length - 1;
  const all = (part: number): Complex[] => Array.from({ length: Math.max(degree, 1) }, () => ({ re: part, im: part }));
  if (c.includes(NaN)) return all(NaN);
  if (degree < 0) return all(call.domainError('every number is a root; a coefficient must not be zero'));
  if (!c.every(Number.isFinite)) return all(call.domainError('the coefficients must be finite'));
  if (degree > MAX_DEGREE) return all(call.evaluationError(`the degree is above the limit of ${MAX_DEGREE}`));

  const zeros = c.findIndex((coefficient) => coefficient !== 0);
  const found = aberth(c.slice(zeros));
  if (!found) return all(call.evaluationError('the iteration did not converge'));
  const roots = withSymmetry(found).map(({ re, im, exponent }): Complex => {
    // The policy has its say on the larger part.
    const part = (x: number, other: number): number =>
      Math.abs(x) >= Math.abs(other) ? call.checkRange(ldexp(x, exponent)) : ldexp(x, exponent);
    return { re: part(re, im), im: part(im, re) };
  });
  roots.push(...Array.from({ length: zeros }, () => ({ re: 0, im: 0 })));
  return roots.sort((a, b) => a.re - b.re || a.im - b.im);
}
