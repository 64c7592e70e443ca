import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  divScaled,
  type DoubleDouble,
  exp,
  type Guess,
  log1pSafe,
  logSafe,
  logScaled,
  mulScaled,
  neg,
  pair,
  PI_DD,
  PI_SQUARED,
  ratioOfProducts,
  type Scaled,
  SQRT_HALF_PI_DD,
  sqrtScaled,
  subSafe,
  subScaled,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { positive } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import type { Tier } from '../base/quickTier';
import { SearchedDistribution } from '../base/searches';
import { FIGURES } from '../generated/kolmogorov';
import { varianceOf } from '../moments/cumulants';
import { kolmogorovTier, lowerDensityRest, lowerTailRest, MIDDLE, upperRest } from '../quick/kolmogorov';
import { logTail, type LogTail, LOWER, type Side, UPPER } from '../tails/logTail';

/** The point in the standard form, the side of its smaller tail, and the exponent H of that tail with exp(-H). */
interface Place {
  readonly t: Scaled;
  readonly side: Side;
  readonly exponent: DoubleDouble;
  readonly q: number;
}

/**
 * The law that the Kolmogorov-Smirnov statistic of n observations tends to: Kolmogorov's law, over √n. It is not the exact
 * law for a finite n. Boost: `kolmogorov_smirnov_distribution`. SciPy: `kstwobign(scale=1/√n)`. Within 8 ulp.
 *
 * @example
 * new KolmogorovSmirnovDistribution(100).inverseSurvival(0.05); // 0.135809863932255…
 */
export class KolmogorovSmirnovDistribution extends SearchedDistribution {
  constructor(
    readonly n: number,
    policy: PolicyArgument = {},
  ) {
    const problem = positive('n', n);
    super({ name: 'KolmogorovSmirnovDistribution', parameters: { n }, problem, support: [0, Infinity] }, policy);
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return kolmogorovTier(this.n);
  }

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === 0) return pair(-Infinity);
    const { t, side, exponent, q } = this.placeOf(x);
    if (exponent.hi === Infinity) return neg(exponent);
    const factor =
      side === LOWER
        ? ratioOfProducts(
            [4, SQRT_HALF_PI_DD, subScaled(exponent, 0.5 - (q && lowerDensityRest(q, exponent.hi)) / 2)],
            [t, x],
          )
        : ratioOfProducts([8, this.n, x, addSafe(1, upperRest(q, true))]);
    return subSafe(logScaled(factor), exponent);
  }

  protected logTailExtended(x: number): LogTail {
    const { t, side, exponent, q } = this.placeOf(x);
    const factor = side === LOWER ? divScaled(SQRT_HALF_PI_DD, t) : 1;
    const rest = log1pSafe(side === LOWER ? lowerTailRest(q) : upperRest(q, false));
    return logTail(side, subSafe(addSafe(logScaled(mulScaled(factor, 2)), rest), exponent));
  }

  protected override asymptoticHazard(x: number): number {
    return x === Infinity ? x : toNumber(ratioOfProducts([4, this.n, x]));
  }

  protected override guess(p: number, side: Side): Guess {
    const depth = -logSafe(p).hi;
    const square = side === UPPER ? (depth + Math.LN2) / 2 : PI_SQUARED / 8 / (depth + logSafe(5 * depth + 6).hi / 2);
    const x = Math.sqrt(square) / Math.sqrt(this.n);
    return { x, step: x / (64 * depth) };
  }

  protected moments(): Moments {
    const { mean, variance, skewness, kurtosisExcess } = FIGURES;
    return {
      mean: toNumber(divScaled(mean, sqrtScaled(this.n))),
      ...varianceOf([variance], [this.n]),
      skewness: skewness.hi,
      kurtosisExcess: kurtosisExcess.hi,
    };
  }

  protected peak(): Figure {
    return toNumber(divScaled(FIGURES.mode, sqrtScaled(this.n)));
  }

  protected override information(): number {
    return subSafe(FIGURES.entropy, logScaled(sqrtScaled(this.n))).hi;
  }

  private placeOf(x: number): Place {
    const t = mulScaled(x, sqrtScaled(this.n));
    const side = toNumber(t) < MIDDLE ? LOWER : UPPER;
    const exponent = toPairSafe(
      side === LOWER ? ratioOfProducts([PI_DD, PI_DD], [8, t, t]) : ratioOfProducts([2, t, t]),
    );
    return { t, side, exponent, q: exp(neg(exponent)) };
  }
}
