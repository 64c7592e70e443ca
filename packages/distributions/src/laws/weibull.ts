import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  addScaled,
  clamp,
  divSafe,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  exp,
  expm1Safe,
  expPrecise,
  expScaled,
  logRatio,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  pair,
  ratioOfProducts,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { logGamma1pPrecise } from '@sf/gamma/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import { type Shape, varianceOf } from '../moments/cumulants';
import { hazardOfTail, innerExp, logDensityOfLogHazard, tailOfLogHazard } from '../tails/cumulativeHazard';
import { logDensityAtEnd, type LogTail, type Side } from '../tails/logTail';

/** Above this shape the formulas of the moments cancel beyond double-double, and the moments are integrated. */
const INTEGRATE_FROM = 50;
/** Below this shape every moment overflows. */
const LEAST_SHAPE = 1e-4;

/** The shape of Eᵗ for an exponential E, and the logarithm of its deviation over its mean. */
type Form = Shape & { readonly logVariation: DoubleDouble };

/** From rₙ = Γ(1 + nt)/Γ(1 + t)ⁿ. Each central moment is written as its leading term times a bracket. */
function formByGamma(t: DoubleDouble): Form {
  const logOfRaw = (n: number): DoubleDouble =>
    subSafe(logGamma1pPrecise(mulSafe(t, n)), mulSafe(logGamma1pPrecise(t), n));
  const logs = [pair(0), pair(0), logOfRaw(2), logOfRaw(3), logOfRaw(4)];
  const central = (weights: number[]): Scaled => {
    const lead = logs[weights.length - 1];
    const terms = weights.map((weight, n) => mulSafe(weight, toPairSafe(expPrecise(subSafe(logs[n], lead)))));
    return mulScaled(expPrecise(lead), terms.reduce(addSafe));
  };
  const [second, third, fourth] = [
    [-1, 0, 1],
    [2, 0, -3, 1],
    [-3, 0, 6, -4, 1],
  ].map(central);
  return {
    logVariation: mulSafe(logScaled(second), 0.5),
    skewness: toNumber(ratioOfProducts([third], [second, sqrtScaled(second)])),
    kurtosisExcess: toNumber(addScaled(ratioOfProducts([fourth], [second, second]), -3)),
  };
}

/** By the trapezoidal rule in u = ln E, whose density is exp(u - eᵘ). */
function formByIntegral(t: number, logMean: DoubleDouble): Form {
  const step = 3 / 16;
  const sums = [pair(0), pair(0), pair(0)];
  for (let u = -60; u < 4.5; u += step) {
    const weight = step * exp(subSafe(u, innerExp(pair(u))));
    const d = divSafe(expm1Safe(subSafe(mulSafe(t, u), logMean)), t).hi;
    [d * d, d * d * d, d * d * (d * d)].forEach((power, i) => (sums[i] = addSafe(sums[i], weight * power)));
  }
  const [second, third, fourth] = sums.map(({ hi }) => hi);
  return {
    logVariation: mulSafe(logSafe(second), 0.5),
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

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0) return logDensityAtEnd(this.shape, () => neg(logSafe(this.scale)));
    return addSafe(logDensityOfLogHazard(this.logCumulativeHazard(x)), logScaled(divScaled(this.shape, x)));
  }

  protected logTailExtended(x: number): LogTail {
    return tailOfLogHazard(this.logCumulativeHazard(x));
  }

  protected override failureRate(x: number): number {
    if (this.shape === 1) return 1 / this.scale;
    if (x === Infinity) return this.shape > 1 ? x : 0;
    return toNumber(mulScaled(expScaled(this.logCumulativeHazard(x)), divScaled(this.shape, x)));
  }

  protected override invert(p: number, side: Side): number {
    return toNumber(mulScaled(this.scale, expScaled(divSafe(logSafe(hazardOfTail(p, side)), this.shape))));
  }

  protected moments(): Moments {
    const { shape, scale } = this;
    const t = divSafe(1, clamp(shape, LEAST_SHAPE, GUMBEL_FROM));
    const logMean = logGamma1pPrecise(t);
    const form = shape > INTEGRATE_FROM ? formByIntegral(t.hi, logMean) : formByGamma(t);
    const deviation = ratioOfProducts(
      [scale, expScaled(addSafe(logMean, form.logVariation))],
      [shape > INTEGRATE_FROM ? shape : 1],
    );
    return { ...form, mean: toNumber(mulScaled(scale, expScaled(logMean))), ...varianceOf([deviation, deviation]) };
  }

  protected peak(): Figure {
    const { shape, scale } = this;
    return shape <= 1 ? 0 : toNumber(mulScaled(scale, expScaled(divSafe(logRatio(subSafe(shape, 1), shape), shape))));
  }

  protected override information(): number {
    const linear = mulSafe(EULER_GAMMA_DD, subSafe(1, divSafe(1, this.shape)));
    return addSafe(addSafe(linear, 1), logRatio(this.scale, this.shape)).hi;
  }

  private logCumulativeHazard(x: number): DoubleDouble {
    return mulSafe(this.shape, logRatio(x, this.scale));
  }
}
