import { fitPolynomial, range } from '../../fit/chebyshev';
import { constant, polynomial } from '../../fit/source';
import { bernoulli, factorial } from '../../mp/gamma';
import type { Real } from '../../mp/real';

export default function (): string {
  const stirling = (k: number): Real => bernoulli(k).div(2 * k * (2 * k - 1));
  const eulerMaclaurin = (k: number): Real => bernoulli(k).div(factorial(2 * k));
  const list = (count: number, term: (k: number) => Real): number[] => range(count, 1).map((k) => term(k).toNumber());
  const atanhRest = (z: Real): Real => z.sqrt().apply('atanh').div(z.sqrt()).sub(1).sub(z.div(3)).div(z.sqr());
  return [
    constant('STIRLING_SERIES', 'B₂ₖ/(2k(2k - 1)) for k from 1 (DLMF 5.11.1).', list(11, stirling)),
    constant('EULER_MACLAURIN', 'B₂ₖ/(2k)! for k from 1 (DLMF 2.10.1).', list(16, eulerMaclaurin)),
    polynomial(
      'ATANH_FROM_FIFTH',
      '(atanh s - s - s³/3)/s⁵ in s², for the deviance.',
      fitPolynomial(atanhRest, [0, 0.01], 6, (z) => z.pow(1.5)),
    ),
  ].join('\n');
}
