import { fitPolynomial } from '../../fit/chebyshev';
import { polynomial } from '../../fit/source';
import type { Real } from '../../mp/real';

export default function (): string {
  const atanhRest = (z: Real): Real => z.sqrt().apply('atanh').div(z.sqrt()).sub(1).sub(z.div(3)).div(z.sqr());
  return polynomial(
    'ATANH_FROM_FIFTH',
    '(atanh s - s - s³/3)/s⁵ in s², for the deviance.',
    fitPolynomial(atanhRest, [0, 0.01], 6, (z) => z.pow(1.5)),
  );
}
