import { toPair } from '../../fit/rounding';
import { constant } from '../../fit/source';
import { stableSource } from '../../fit/stable';
import { pi } from '../../mp/real';

export default function (): string {
  const atZero = pi().div(2).log().add(1).neg();
  const tables = stableSource('Landau', 1 / 4, {
    from: 1.375,
    inverseTo: 0.5,
    pointOf: (exponent) => atZero.sub(exponent.log()).mul(2).div(pi()),
    sixths: 3,
  });
  return `${tables}\n${constant('LOG_EXPONENT_AT_ZERO', 'ln H is this, less z·π/2.', toPair(atZero))}`;
}
