import { range } from '../../fit/chebyshev';
import { constant } from '../../fit/source';
import { real, type Real } from '../../mp/real';

const DEGREE = 19;

/** The recurrence of Corless, Gonnet, Hare, Jeffrey and Knuth, Adv. Comput. Math. 5 (1996). */
function branchSeries(): Real[] {
  const mu = [real(-1), real(1)];
  const alpha = [real(2), real(-1)];
  for (let k = 2; k <= DEGREE; k++) {
    alpha[k] = range(k - 2, 2).reduce((sum, j) => sum.add(mu[j].mul(mu[k + 1 - j])), real(0));
    const earlier = mu[k - 2]
      .div(2)
      .add(alpha[k - 2].div(4))
      .mul(k - 1);
    mu[k] = earlier
      .sub(mu[k - 1])
      .div(k + 1)
      .sub(alpha[k].div(2));
  }
  return mu;
}

export default function (): string {
  const coefficients = branchSeries().map((c) => c.toNumber());
  return constant('BRANCH_SERIES', 'W in p = ±√(2(ez + 1)), lowest power first.', coefficients);
}
