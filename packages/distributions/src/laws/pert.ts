import type { PolicyArgument } from '@sf/core';
import {
  addSafe,
  addScaled,
  clamp,
  divScaled,
  type DoubleDouble,
  exp,
  logScaled,
  mulScaled,
  pair,
  ratioOfProducts,
  type Scaled,
  sqrtScaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { interval } from '../base/checks';
import type { Figure, Moments } from '../base/law';
import { LogarithmicDistribution } from '../base/logarithmic';
import type { Tier } from '../base/quickTier';
import { betaEntropy } from '../gammaBeta/entropy';
import { centralLogDensity, oddsLogTail, pointOfTail } from '../gammaBeta/incomplete';
import { oddsDrift, type PertShapes, pertShapes } from '../gammaBeta/pertShapes';
import { varianceOf } from '../moments/cumulants';
import { pertTier } from '../quick/pert';
import { betaSampler } from '../sampling/gamma';
import { type Draws, readingAhead } from '../sampling/uniforms';
import { distance, fromStandard } from '../tails/locationScale';
import type { LogTail, Side } from '../tails/logTail';

const driftAt = (shapes: PertShapes, logOdds: number): number =>
  oddsDrift(shapes, exp(clamp(logOdds, -60, 60)), logOdds);

/**
 * The PERT law: the beta law on [lower, upper] with this mode, whose mean is (lower + 4·mode + upper)/6.
 * SciPy: `beta(1 + 4·(mode - lower)/w, 1 + 4·(upper - mode)/w, lower, w)`, with w = upper - lower. Within 8 ulp.
 *
 * @example
 * new PertDistribution(0, 2, 10).mean(); // 3
 */
export class PertDistribution extends LogarithmicDistribution {
  private readonly apex: number;

  constructor(
    readonly lower: number,
    mode: number,
    readonly upper: number,
    policy: PolicyArgument = {},
  ) {
    const problem =
      interval('lower', lower, 'upper', upper) ??
      (mode >= lower && mode <= upper ? undefined : 'mode must be between lower and upper');
    super({ name: 'PertDistribution', parameters: { lower, mode, upper }, problem, support: [lower, upper] }, policy);
    this.apex = mode;
    Object.freeze(this);
  }

  protected override makeQuickTier(): Tier | undefined {
    return pertTier(this.lower, this.upper, this.shapes());
  }

  protected override makeSampler(): Draws | undefined {
    const { lower, upper } = this;
    const { alpha, beta } = this.shapes();
    return readingAhead((out, uniforms) => {
      betaSampler(alpha, beta)!(out, uniforms);
      for (let i = 0; i < out.length; i++) out[i] = Math.min(lower + (upper - lower) * out[i], upper);
    });
  }

  protected logDensityExtended(x: number): DoubleDouble {
    const { lower, upper } = this;
    if (x === lower || x === upper) return x === this.apex ? logScaled(divScaled(5, this.width())) : pair(-Infinity);
    const { alpha, beta, rounding, centre } = this.shapes();
    const odds = this.oddsAt(x);
    const inOdds = addSafe(centralLogDensity(alpha, beta, odds), rounding * (logScaled(odds).hi - centre));
    return addSafe(inOdds, logScaled(this.oddsSlope(x)));
  }

  protected logTailExtended(x: number): LogTail {
    const shapes = this.shapes();
    const odds = this.oddsAt(x);
    return oddsLogTail(shapes.alpha, shapes.beta, mulScaled(odds, subSafe(1, driftAt(shapes, logScaled(odds).hi))));
  }

  protected override asymptoticHazard(): number {
    return NaN;
  }

  protected override invert(p: number, side: Side): number {
    const shapes = this.shapes();
    const isMiddle = p === 0.5 && shapes.alpha === 3 && shapes.rounding === 0;
    const rough = isMiddle ? divScaled(1, 1) : pointOfTail(shapes.alpha, shapes.beta, p, side);
    const logOdds = logScaled(rough).hi;
    const odds = mulScaled(rough, addSafe(1, driftAt(shapes, logOdds)));
    const total = addScaled(odds, 1);
    return logOdds < 0
      ? fromStandard(this.lower, this.width(), divScaled(odds, total))
      : fromStandard(this.upper, this.width(), divScaled(-1, total));
  }

  protected moments(): Moments {
    const { lower, apex, upper } = this;
    // The shapes, and their difference, times the width.
    const a = sumOfProducts([upper], [4, apex], [-5, lower]);
    const b = sumOfProducts([5, upper], [-4, apex], [-lower]);
    const gap = sumOfProducts([4, upper], [-8, apex], [4, lower]);
    return {
      mean: toNumber(divScaled(sumOfProducts([lower], [4, apex], [upper]), 6)),
      ...varianceOf([a, b], [252]),
      skewness: toNumber(mulScaled(gap, sqrtScaled(ratioOfProducts([7], [16, a, b])))),
      kurtosisExcess: toNumber(ratioOfProducts([sumOfProducts([7, gap, gap], [-8, a, b])], [12, a, b])),
    };
  }

  protected peak(): Figure {
    return this.apex;
  }

  protected override information(): number {
    const { alpha, beta } = this.shapes();
    return addSafe(betaEntropy(alpha, beta), logScaled(this.width())).hi;
  }

  private shapes(): PertShapes {
    return pertShapes(this.lower, this.apex, this.upper);
  }

  private width(): Scaled {
    return distance(this.upper, this.lower);
  }

  private oddsAt(x: number): Scaled {
    return divScaled(distance(x, this.lower), distance(this.upper, x));
  }

  /** The derivative of the log odds. */
  private oddsSlope(x: number): Scaled {
    return ratioOfProducts([this.width()], [distance(x, this.lower), distance(this.upper, x)]);
  }
}
