import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  exponentOf,
  type Guess,
  hypot,
  ieee,
  increasingRoot,
  ldexp,
  logSafe,
  mulScaled,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { finite, positiveOrInfinite } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { pointOfTail } from '../gammaBeta/incomplete';
import { existingBelow, productShape } from '../moments/cumulants';
import { inverseChiMean, inverseChiShape } from '../moments/inverseChi';
import { mixtureEntropy } from '../noncentral/entropy';
import type { Mixture } from '../noncentral/mixture';
import { leftTail, rightDensity, rightTail, tMixture } from '../noncentral/studentT';
import { normalEntropy, normalLogDensity, normalQuantile, normalTail } from '../normal/standard';
import { logTail, type LogTail, LOWER, type Side } from '../tails/logTail';

/** With df above this times 1 + t², the law is normal to every bit of its logarithms and of any tail in range. */
const NORMAL_FROM = 1e22;

/** Beyond this δ, its square would overflow. Z is then lost beside it, so the law only scales. */
const DELTA_TO = 1e150;

/**
 * The noncentral t law, of (Z + delta)/√(χ²/df). An infinite df gives a normal law.
 * Boost: `non_central_t_distribution`. SciPy: `nct`. Within 256 ulp.
 *
 * @example
 * new NoncentralTDistribution(1000, 23).cdf(-1); // 1.6147146123955216e-127
 */
export class NoncentralTDistribution extends LogarithmicDistribution {
  private readonly sign: number;
  private readonly shift: number;
  private readonly shrink: number;
  private readonly mixture: Mixture;

  constructor(
    readonly df: number,
    readonly delta: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positiveOrInfinite('df', df) ?? finite('delta', delta);
    super(
      { name: 'NoncentralTDistribution', parameters: { df, delta }, problem, support: [-Infinity, Infinity] },
      policy,
    );
    const size = problem === undefined ? Math.abs(delta) : 0;
    this.sign = delta < 0 ? -1 : 1;
    this.shrink = size > DELTA_TO ? ldexp(1, exponentOf(DELTA_TO) - exponentOf(size)) : 1;
    this.shift = size * this.shrink;
    this.mixture = tMixture(Math.min(df, Number.MAX_VALUE), this.shift);
    Object.freeze(this);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (this.isNormal(x)) return normalLogDensity(subSafe(x, this.delta));
    const t = this.reduced(x);
    const log = t > 0 ? rightDensity(this.mixture, t).log : leftTail(this.df, this.shift, -t).logDensity;
    return addSafe(log, logSafe(this.shrink));
  }

  protected logTailExtended(x: number): LogTail {
    if (x === 0 || this.isNormal(x)) return normalTail(subSafe(x, this.delta));
    const t = this.reduced(x);
    const { side, log, rate } = t > 0 ? rightTail(this.mixture, this.shift, t) : leftTail(this.df, this.shift, -t);
    return logTail((side * this.sign) as Side, log, rate * this.shrink);
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    return x === Infinity && this.df < Infinity ? 0 : rate;
  }

  protected override guess(p: number, side: Side): Guess {
    const width = this.width();
    return { x: this.delta + width * normalQuantile(p, side), step: width / 2 };
  }

  protected override draw(uniform: () => number): number {
    const numerator = addSafe(this.delta, normalQuantile(uniform(), LOWER));
    const u = uniform();
    if (this.df > NORMAL_FROM * NORMAL_FROM) return numerator.hi;
    const { b } = this.mixture;
    return toNumber(divScaled(numerator, sqrtScaled(divScaled(pointOfTail(b, Infinity, u, LOWER), b))));
  }

  protected moments(): Moments {
    const { delta } = this;
    const df = Math.min(this.df, Number.MAX_VALUE);
    const scale = df > 1 ? inverseChiMean(df) : NaN;
    const divisor = df > 2 ? inverseChiShape(df) : { variation: NaN, skewness: NaN, kurtosisExcess: NaN };
    const variation = this.df === Infinity ? 0 : divisor.variation;
    const shape = productShape(delta, 1, { skewness: 0, kurtosisExcess: 0 }, variation, divisor);
    const deviation = scale * shape.deviation;
    return existingBelow(df, (order) => `df > ${order}`, {
      ...shape,
      mean: delta * scale,
      variance: deviation * deviation,
      standardDeviation: deviation,
    });
  }

  protected peak(): Figure {
    const { df, delta, shift } = this;
    if (delta === 0 || this.isNormal(delta)) return delta;
    // For a small δ it is δ·E[S²]/E[S³].
    if (shift < 1e-9) return (delta * Math.sqrt(df / (df + 2)) * (df + 2)) / ((df + 1) * inverseChiMean(df + 2));
    const start = shift * Math.sqrt(df / (df + 1));
    const t = increasingRoot(
      (at) => -rightDensity(this.mixture, at).rate,
      { x: start, step: start / (df + 4) },
      0,
      Infinity,
    );
    return (this.sign * t) / this.shrink;
  }

  protected override information(): number {
    const { df, mixture, shrink } = this;
    if (df > NORMAL_FROM) return normalEntropy(this.width()).hi;
    const jacobian = (odds: Scaled): Scaled => divScaled(sqrtScaled(mulScaled(odds, df)), 2 * shrink);
    return mixtureEntropy(mixture, { jacobian, farSlope: 0.5 });
  }

  private isNormal(x: number): boolean {
    return this.df >= NORMAL_FROM * (1 + x * x);
  }

  /** The point in the law whose δ is `shift`. */
  private reduced(x: number): number {
    return x * this.sign * this.shrink;
  }

  /** The deviation of the bulk. */
  private width(): number {
    return hypot(1, this.delta / Math.sqrt(2 * Math.max(this.df, 1)), ieee);
  }
}
