import { fitPolynomial, range } from '../../fit/chebyshev';
import { toPair } from '../../fit/rounding';
import { constant, polynomial } from '../../fit/source';
import { factorial } from '../../mp/gamma';
import { euler, real, type Real } from '../../mp/real';

/** With |y| below 1/256, the first term left out is under 2^-62. */
const TERMS = 5;

const harmonic = (n: number): Real => range(n, 1).reduce((sum, k) => sum.add(real(k).inv()), real(0));

function series(name: string, about: string, first: number, term: (k: number) => Real): string {
  const coefficients = range(TERMS, first).map((k) => term(k).toNumber());
  return constant(name, about, coefficients);
}

export default function (): string {
  const logGammas = (m: Real): Real[] => [1, -1].map((sign) => m.sqrt().mul(sign).add(1).lgamma());
  const even = (m: Real): Real => logGammas(m)[0].add(logGammas(m)[1]).div(2).apply('expm1').div(m);
  const odd = (m: Real): Real => logGammas(m)[0].sub(logGammas(m)[1]).div(m.sqrt().mul(2)).add(euler()).div(m);
  const product = (k: number): Real => factorial(k).mul(factorial(k + 1));
  return [
    constant('LOG_OFFSET', 'γ - ln 2.', toPair(euler().sub(real(2).log()))),
    series('REGULAR_0', '1/k!², from k = 1.', 1, (k) => factorial(k).pow(-2)),
    series('HARMONIC_0', 'Hₖ/k!², from k = 1.', 1, (k) => harmonic(k).div(factorial(k).sqr())),
    series('REGULAR_1', '2/(k!(k + 1)!), from k = 0.', 0, (k) => real(2).div(product(k))),
    series('HARMONIC_1', '(Hₖ + Hₖ₊₁)/(k!(k + 1)!), from k = 0.', 0, (k) =>
      harmonic(k)
        .add(harmonic(k + 1))
        .div(product(k)),
    ),
    polynomial(
      'GAMMA_MEAN',
      '(√(Γ(1 + μ)Γ(1 - μ)) - 1)/m in m = μ².',
      fitPolynomial(even, [0, 0.25], 14, (m) => m),
    ),
    polynomial(
      'GAMMA_RATIO',
      '(ln(Γ(1 + μ)/Γ(1 - μ))/(2μ) + γ)/m in m = μ².',
      fitPolynomial(odd, [0, 0.25], 13, (m) => m),
    ),
  ].join('\n');
}
