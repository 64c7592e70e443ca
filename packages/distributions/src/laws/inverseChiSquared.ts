import type { PolicyArgument } from '@sf/core';
import { positive } from '../base/checks';
import { halved } from '../gammaBeta/incomplete';
import { InverseGammaFamily } from '../gammaBeta/inverseGammaFamily';

/**
 * The scaled inverse chi-squared law, of df·scale/χ². A scale of 1/df gives the plain one, of 1/χ².
 * Boost: `inverse_chi_squared_distribution`. SciPy: `invgamma(df/2, scale=df·scale/2)`. Within 8 ulp.
 *
 * @example
 * new InverseChiSquaredDistribution(6, 2).mean(); // 3
 */
export class InverseChiSquaredDistribution extends InverseGammaFamily {
  constructor(
    readonly df: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('df', df) ?? positive('scale', scale);
    super(
      { name: 'InverseChiSquaredDistribution', parameters: { df, scale }, problem, support: [0, Infinity] },
      policy,
    );
    Object.freeze(this);
  }

  protected gammaShape(): number {
    return halved(this.df);
  }

  protected scaleFactors(): number[] {
    return [halved(this.df), this.scale];
  }

  protected conditionFor(order: number): string {
    return `df > ${2 * order}`;
  }
}
