import type { PolicyArgument } from '@sf/core';
import { positive } from '../base/checks';
import { GammaFamily } from '../gammaBeta/gammaFamily';
import { halved } from '../gammaBeta/incomplete';

/**
 * The chi-squared law, for any real degrees of freedom. Boost: `chi_squared_distribution`. SciPy: `chi2`. Within 8 ulp.
 *
 * @example
 * new ChiSquaredDistribution(1).quantile(0.95); // 3.8414588206941245
 */
export class ChiSquaredDistribution extends GammaFamily {
  constructor(
    readonly df: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('df', df);
    super(
      { name: 'ChiSquaredDistribution', parameters: { df }, problem, support: [0, Infinity] },
      halved(Number(df)),
      2,
      policy,
    );
    Object.freeze(this);
  }
}
