import type { PolicyArgument } from '@sf/core';
import { type DoubleDouble, PI_DD } from '@sf/core/internal';
import { finite, positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { type LogTail, logTail, LOWER, type Side, UPPER } from '../kernels/logTail';
import { spread } from '../kernels/moments';
import {
  growth,
  ln,
  ln1pScaled,
  lnRatio,
  located,
  magnitude,
  minus,
  negated,
  plus,
  product,
  standardized,
} from '../kernels/wide';

/** ln(1 + exp(-|z|)). */
const softness = (size: DoubleDouble): DoubleDouble => ln1pScaled(growth(negated(size)));

/**
 * The logistic law, with cdf 1/(1 + exp(-z)). Boost: `logistic_distribution`. SciPy: `logistic`. Within 64 ulp.
 *
 * @example
 * new LogisticDistribution(0, 1).quantile(0.75); // 1.0986122886681098
 */
export class LogisticDistribution extends LogarithmicDistribution {
  constructor(
    readonly location: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = finite('location', location) ?? positive('scale', scale);
    super(
      { name: 'LogisticDistribution', parameters: { location, scale }, problem, support: [-Infinity, Infinity] },
      policy,
    );
    Object.freeze(this);
  }

  protected fineLogDensity(x: number): DoubleDouble {
    const size = magnitude(standardized(x, this.location, this.scale));
    return negated(plus(plus(size, product(softness(size), 2)), ln(this.scale)));
  }

  protected fineTail(x: number): LogTail {
    const z = standardized(x, this.location, this.scale);
    const size = magnitude(z);
    return logTail(z.hi < 0 ? LOWER : UPPER, negated(plus(size, softness(size))));
  }

  protected override farHazard(): number {
    return 1 / this.scale;
  }

  protected override invert(p: number, side: Side): number {
    return located(this.location, side * this.scale, lnRatio(minus(1, p), p));
  }

  protected moments(): Moments {
    const { location, scale } = this;
    return { mean: location, ...spread([scale, scale, PI_DD, PI_DD], [3]), skewness: 0, kurtosisExcess: 1.2 };
  }

  protected peak(): Figure {
    return this.location;
  }

  protected override information(): number {
    return plus(ln(this.scale), 2).hi;
  }
}
