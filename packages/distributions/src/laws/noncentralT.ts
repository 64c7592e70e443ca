import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  type Guess,
  hypot,
  ieee,
  increasingRoot,
  mulScaled,
  pair,
  ratioOfProducts,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { finite, positiveOrInfinite } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { pointOfTail } from '../gammaBeta/incomplete';
import { existingBelow, fromCumulants, productCumulants } from '../moments/cumulants';
import { inverseChiCumulants, inverseChiMean } from '../moments/inverseChi';
import { mixtureEntropy } from '../noncentral/entropy';
import type { Mixture } from '../noncentral/mixture';
import { studentTier } from '../noncentral/quickMixture';
import { SecantSearch } from '../noncentral/secantSearch';
import { leftTail, pastMedian, rightDensity, rightTail, tMixture } from '../noncentral/studentT';
import { normalEntropy, normalLogDensity, normalQuantile, normalTail } from '../normal/standard';
import { logTail, type LogTail, LOWER, type Side } from '../tails/logTail';

/** With df above this times 1 + t² + |δt|, the law is normal to every bit of its logarithms and of any tail in range. */
const NORMAL_FROM = 1e22;

/** From this width on, the spread of the law is nearly all that of its denominator. */
const DENOMINATOR_LEADS_FROM = 8;

/** Outside these sizes of δ, the mode is in proportion to it. */
const SMALL_DELTA_TO = 1e-9;
const LARGE_DELTA_FROM = 1e9;

/**
 * The noncentral t law, of (Z + delta)/√(χ²/df). An infinite df gives a normal law.
 * Boost: `non_central_t_distribution`. SciPy: `nct`. Within 16 ulp.
 *
 * @example
 * new NoncentralTDistribution(1000, 23).cdf(-1); // 1.6147146123955216e-127
 */
export class NoncentralTDistribution extends SecantSearch {
  private readonly sign: number;
  private readonly shift: number;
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
    this.sign = delta < 0 ? -1 : 1;
    this.shift = problem === undefined ? Math.abs(delta) : 0;
    this.mixture = tMixture(Math.min(df, Number.MAX_VALUE), this.shift);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return studentTier(this, this.mixture, this.delta);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (this.isNormal(x)) return normalLogDensity(subSafe(x, this.delta));
    const t = x * this.sign;
    return t > 0 ? rightDensity(this.mixture, t).log : leftTail(this.df, this.shift, -t).logDensity;
  }

  protected logTailExtended(x: number): LogTail {
    if (this.isNormal(x)) return normalTail(subSafe(x, this.delta));
    const t = x * this.sign;
    const { side, log, rate } = t > 0 ? rightTail(this.mixture, this.shift, t) : leftTail(this.df, this.shift, -t);
    // At 0 the tail is that of the numerator, though the density is not.
    return logTail((side * this.sign) as Side, x === 0 ? normalTail(pair(this.shift)).log : log, rate);
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    return x === Infinity && this.df < Infinity ? 0 : rate;
  }

  protected override guess(p: number, side: Side): Guess {
    const width = this.width();
    if (width < DENOMINATOR_LEADS_FROM) return { x: this.delta + width * normalQuantile(p, side), step: width / 2 };
    const x = toNumber(divScaled(this.delta, this.denominator(p, (-side * this.sign) as Side)));
    return { x, step: Math.abs(x / this.shift) };
  }

  protected override invert(p: number, side: Side): number {
    const { df, delta, shift } = this;
    if (p !== 0.5 || shift > 1) return super.invert(p, side);
    if (delta === 0 || df > NORMAL_FROM) return delta;
    return this.sign * increasingRoot((t) => pastMedian(this.mixture, t), { x: shift, step: shift / 2 }, 0, Infinity);
  }

  protected override draw(uniform: () => number): number {
    const numerator = addSafe(this.delta, normalQuantile(uniform(), LOWER));
    const u = uniform();
    if (this.df > NORMAL_FROM * NORMAL_FROM) return numerator.hi;
    return toNumber(divScaled(numerator, this.denominator(u, LOWER)));
  }

  protected moments(): Moments {
    const { df, delta } = this;
    const cumulants = productCumulants([delta, 1, 0, 0], inverseChiCumulants(df));
    return existingBelow(
      df,
      'both',
      (order) => `df > ${order}`,
      fromCumulants(cumulants, df > 1 ? inverseChiMean(df) : 1),
    );
  }

  protected peak(): Figure {
    const { df, delta, shift } = this;
    if (delta === 0 || df > NORMAL_FROM) return delta;
    // For a small δ it is δ·E[S²]/E[S³].
    if (shift < SMALL_DELTA_TO) {
      const factor = sqrtScaled(mulScaled(df, addSafe(df, 2)));
      return toNumber(ratioOfProducts([delta, factor], [addSafe(df, 1), inverseChiMean(df + 2)]));
    }
    // For a large one, Z is lost beside it.
    const start = toNumber(mulScaled(shift, sqrtScaled(divScaled(df, addSafe(df, 1)))));
    if (shift > LARGE_DELTA_FROM) return this.sign * start;
    const t = increasingRoot(
      (at) => -rightDensity(this.mixture, at).rate,
      { x: start, step: start / (df + 4) },
      0,
      Infinity,
    );
    return this.sign * t;
  }

  protected override information(): number {
    const { df, mixture } = this;
    if (df > NORMAL_FROM) return normalEntropy(this.width()).hi;
    const jacobian = (odds: Scaled): Scaled => divScaled(sqrtScaled(mulScaled(odds, df)), 2);
    return mixtureEntropy(mixture, { jacobian, slopes: [0.5, 0.5] }).hi;
  }

  private isNormal(x: number): boolean {
    return this.df >= NORMAL_FROM * (1 + x * x + Math.abs(x * this.delta));
  }

  /** The value of √(χ²/df) whose tail on this side is p. */
  private denominator(p: number, side: Side): Scaled {
    const { b } = this.mixture;
    return sqrtScaled(divScaled(pointOfTail(b, Infinity, p, side), b));
  }

  /** The deviation of the bulk. */
  private width(): number {
    return hypot(1, this.delta / Math.sqrt(2 * Math.max(this.df, 1)), ieee);
  }
}
