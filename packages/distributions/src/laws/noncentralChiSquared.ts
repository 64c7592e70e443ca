import type { PolicyArgument } from '@sf/core';
import { type DoubleDouble, LN_TWO_DD, mulScaled, pair, type Scaled, subSafe, toNumber } from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { nonNegative, positive } from '../base/checks';
import type { Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { halved } from '../gammaBeta/incomplete';
import { chiSquaredCumulants, fromCumulants } from '../moments/cumulants';
import { mixtureOf, type Point } from '../noncentral/mixture';
import { MixtureFamily } from '../noncentral/mixtureFamily';
import { mixtureTier } from '../noncentral/quickMixture';
import { LINEAR } from '../noncentral/variable';
import { logDensityAtEnd } from '../tails/logTail';

/**
 * The noncentral chi-squared law, with mean df + lambda. Boost: `non_central_chi_squared_distribution`. SciPy: `ncx2`.
 * Within 16 ulp.
 *
 * @example
 * new NoncentralChiSquaredDistribution(4, 10).survival(200); // 2.261186669004628e-27
 */
export class NoncentralChiSquaredDistribution extends MixtureFamily {
  constructor(
    readonly df: number,
    readonly lambda: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('df', df) ?? nonNegative('lambda', lambda);
    super(
      { name: 'NoncentralChiSquaredDistribution', parameters: { df, lambda }, problem, support: [0, Infinity] },
      () => mixtureOf(halved(df), Infinity, lambda),
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return mixtureTier(this, this.mixture, LINEAR, 0.5);
  }

  protected pointOf(x: number): Point {
    const { a, mean } = this.mixture;
    return { value: mulScaled(x, 0.5), excess: () => sumOfProducts([x, 0.5], [-a], [-1, mean]) };
  }

  protected valueAt(point: Scaled): number {
    return toNumber(mulScaled(point, 2));
  }

  protected jacobian(point: Scaled): Scaled {
    return mulScaled(point, 2);
  }

  protected decay(): DoubleDouble {
    return pair(1);
  }

  protected logDensityAt(): DoubleDouble {
    return logDensityAtEnd(this.mixture.a, () => subSafe(-this.lambda / 2, LN_TWO_DD));
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    return x === Infinity ? 0.5 : rate / x;
  }

  protected moments(): Moments {
    return fromCumulants(chiSquaredCumulants(this.df, this.lambda));
  }
}
