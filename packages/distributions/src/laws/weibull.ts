import type { PolicyArgument } from '@sf/core';
import { ddExp, type DoubleDouble, EULER_GAMMA_DD, type Scaled } from '@sf/core/internal';
import { ddLogGamma1p } from '@sf/gamma/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { decayAt, logDecayDensity, logDecayTail, logDensityAtEnd, type LogTail, type Side } from '../kernels/logTail';
import { type Shape, spread } from '../kernels/moments';
import { clamp } from '../kernels/search';
import {
  expLess1,
  exponential,
  fineExp,
  fraction,
  growth,
  ln,
  lnRatio,
  lnScaled,
  minus,
  negated,
  over,
  paired,
  plus,
  product,
  quotient,
  root,
  rounded,
  scaledSum,
  times,
  unscaled,
} from '../kernels/wide';

/** Above this shape the formulas of the moments cancel beyond double-double, and the moments are integrated. */
const INTEGRATE_FROM = 50;
/** Below this shape every moment overflows. */
const LEAST_SHAPE = 1e-4;

/** The shape of Eᵗ for an exponential E, and the logarithm of its deviation over its mean. */
type Form = Shape & { readonly logVariation: DoubleDouble };

/** From rₙ = Γ(1 + nt)/Γ(1 + t)ⁿ. Each central moment is written as its leading term times a bracket. */
function formByGamma(t: DoubleDouble): Form {
  const logOfRaw = (n: number): DoubleDouble => minus(ddLogGamma1p(product(t, n)), product(ddLogGamma1p(t), n));
  const logs = [paired(0), paired(0), logOfRaw(2), logOfRaw(3), logOfRaw(4)];
  const central = (weights: number[]): Scaled => {
    const lead = logs[weights.length - 1];
    const terms = weights.map((weight, n) => product(weight, unscaled(ddExp(minus(logs[n], lead)))));
    return times(ddExp(lead), terms.reduce(plus));
  };
  const [second, third, fourth] = [
    [-1, 0, 1],
    [2, 0, -3, 1],
    [-3, 0, 6, -4, 1],
  ].map(central);
  return {
    logVariation: product(lnScaled(second), 0.5),
    skewness: rounded(fraction([third], [second, root(second)])),
    kurtosisExcess: rounded(scaledSum(fraction([fourth], [second, second]), -3)),
  };
}

/** By the trapezoidal rule in u = ln E, whose density is exp(u - eᵘ). */
function formByIntegral(t: number, logMean: DoubleDouble): Form {
  const step = 3 / 16;
  const sums = [paired(0), paired(0), paired(0)];
  for (let u = -60; u < 4.5; u += step) {
    const weight = step * exponential(minus(u, fineExp(paired(u))));
    const d = quotient(expLess1(minus(product(t, u), logMean)), t).hi;
    [d * d, d * d * d, d * d * (d * d)].forEach((power, i) => (sums[i] = plus(sums[i], weight * power)));
  }
  const [second, third, fourth] = sums.map(({ hi }) => hi);
  return {
    logVariation: product(ln(second), 0.5),
    skewness: third / (second * Math.sqrt(second)),
    kurtosisExcess: fourth / (second * second) - 3,
  };
}

/** Beyond this shape the law of shape·ln X no longer changes. */
const GUMBEL_FROM = 1e20;

/**
 * The Weibull law, with survival exp(-(x/scale)^shape). Boost: `weibull_distribution`. SciPy: `weibull_min`.
 * Within 64 ulp.
 *
 * @example
 * new WeibullDistribution(2, 1).cumulativeHazard(3); // 9
 */
export class WeibullDistribution extends LogarithmicDistribution {
  constructor(
    readonly shape: number,
    readonly scale: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('shape', shape) ?? positive('scale', scale);
    super({ name: 'WeibullDistribution', parameters: { shape, scale }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected fineLogDensity(x: number): DoubleDouble {
    if (x === 0) return logDensityAtEnd(this.shape, () => negated(ln(this.scale)));
    return plus(logDecayDensity(this.logDecay(x)), lnScaled(over(this.shape, x)));
  }

  protected fineTail(x: number): LogTail {
    return logDecayTail(this.logDecay(x));
  }

  protected override failureRate(x: number): number {
    if (this.shape === 1) return 1 / this.scale;
    if (x === Infinity) return this.shape > 1 ? x : 0;
    return rounded(times(growth(this.logDecay(x)), over(this.shape, x)));
  }

  protected override invert(p: number, side: Side): number {
    return rounded(times(this.scale, growth(quotient(ln(decayAt(p, side)), this.shape))));
  }

  protected moments(): Moments {
    const { shape, scale } = this;
    const t = quotient(1, clamp(shape, LEAST_SHAPE, GUMBEL_FROM));
    const logMean = ddLogGamma1p(t);
    const form = shape > INTEGRATE_FROM ? formByIntegral(t.hi, logMean) : formByGamma(t);
    const deviation = fraction([scale, growth(plus(logMean, form.logVariation))], [shape > INTEGRATE_FROM ? shape : 1]);
    return { ...form, mean: rounded(times(scale, growth(logMean))), ...spread([deviation, deviation]) };
  }

  protected peak(): Figure {
    const { shape, scale } = this;
    return shape <= 1 ? 0 : rounded(times(scale, growth(quotient(lnRatio(minus(shape, 1), shape), shape))));
  }

  protected override information(): number {
    const pull = product(EULER_GAMMA_DD, minus(1, quotient(1, this.shape)));
    return plus(plus(pull, 1), lnRatio(this.scale, this.shape)).hi;
  }

  private logDecay(x: number): DoubleDouble {
    return product(this.shape, lnRatio(x, this.scale));
  }
}
