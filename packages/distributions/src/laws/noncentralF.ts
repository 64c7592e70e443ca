import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  asScaled,
  divScaled,
  type DoubleDouble,
  mulScaled,
  pair,
  type Scaled,
  toNumber,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { nonNegative, positive, positiveOrInfinite } from '../base/checks';
import type { Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { halved } from '../gammaBeta/incomplete';
import { countAtSaddlepoint } from '../gammaBeta/saddlepoint';
import { fisherMoments } from '../moments/cumulants';
import { mixtureEntropy } from '../noncentral/entropy';
import { meanLog } from '../noncentral/meanLog';
import { mixtureOf, type Point } from '../noncentral/mixture';
import { MixtureFamily } from '../noncentral/mixtureFamily';
import { mixtureTier } from '../noncentral/quickMixture';
import { LINEAR } from '../noncentral/variable';
import { logDensityAtEnd } from '../tails/logTail';

/** From this noncentrality on, the term of j = 0 is lost at any df1. */
const FIRST_TERM_TO = 1600;

/**
 * The noncentral F law. An infinite df2 gives the limit. Boost: `non_central_f_distribution`. SciPy: `ncf`.
 * Within 16 ulp.
 *
 * @example
 * new NoncentralFDistribution(3, 20, 8).survival(3.1); // 0.5608036747500941
 */
export class NoncentralFDistribution extends MixtureFamily {
  constructor(
    readonly df1: number,
    readonly df2: number,
    readonly lambda: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('df1', df1) ?? positiveOrInfinite('df2', df2) ?? nonNegative('lambda', lambda);
    super(
      { name: 'NoncentralFDistribution', parameters: { df1, df2, lambda }, problem, support: [0, Infinity] },
      () => mixtureOf(halved(df1), halved(df2), lambda),
      policy,
    );
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return mixtureTier(this, this.mixture, LINEAR, this.mixture.a);
  }

  protected pointOf(x: number): Point {
    const { a, mean } = this.mixture;
    return { value: divScaled(mulScaled(x, a), this.divisor()), excess: () => sumOfProducts([x, a], [-a], [-1, mean]) };
  }

  protected valueAt(point: Scaled): number {
    return toNumber(this.jacobian(point));
  }

  protected jacobian(point: Scaled): Scaled {
    return divScaled(mulScaled(point, this.divisor()), this.mixture.a);
  }

  protected decay(): DoubleDouble {
    return addSafe(this.df2 < Infinity ? this.mixture.b : 0, 1);
  }

  protected logDensityAt(): DoubleDouble {
    return logDensityAtEnd(this.mixture.a, () => pair(-this.lambda / 2));
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    const { a, b, mean } = this.mixture;
    if (b < Infinity || rate < Infinity) return super.asymptoticHazard(x, rate);
    if (x === Infinity) return a;
    // The rate is the gamma variable less the shape of the highest term, and has overflowed.
    const count = countAtSaddlepoint({ a, b, mean }, mulScaled(x, a));
    return toNumber(divScaled(sumOfProducts([x, a], [-a], [-1, count]), x));
  }

  protected moments(): Moments {
    return fisherMoments(this.df1, this.df2, this.lambda);
  }

  /** That of ln X plus the mean of ln X. For a small df1 the two tails cancel in that mean, so it is not integrated. */
  protected override information(): number {
    const { mixture } = this;
    if (mixture.a >= 1 || this.lambda >= FIRST_TERM_TO) return super.information();
    return addSafe(mixtureEntropy(mixture, { jacobian: () => asScaled(1), slopes: [0, 0] }), meanLog(mixture)).hi;
  }

  /** What x·a is divided by to give the point. */
  private divisor(): number {
    return this.df2 < Infinity ? this.mixture.b : 1;
  }
}
