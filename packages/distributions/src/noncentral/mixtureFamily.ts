import type { PolicyArgument } from '@sf/core';
import {
  addScaled,
  divScaled,
  type DoubleDouble,
  type Guess,
  increasingRoot,
  logScaled,
  mulScaled,
  type Scaled,
  subSafe,
  toNumber,
} from '@sf/core/internal';
import type { Definition } from '../base/distribution';
import type { Figure } from '../base/law';
import { pointOfTail } from '../gammaBeta/incomplete';
import { type LogTail, LOWER, type Side } from '../tails/logTail';
import { mixtureEntropy } from './entropy';
import { bulkOf, type Mixture, mixtureDensity, mixtureOf, patnaik, type Point, smallerTail } from './mixture';
import { mayPeakNearZero, modeNearZero, pastMode } from './mode';
import { poissonDraw } from './poissonWeights';
import { SecantSearch } from './secantSearch';

/**
 * A Poisson mixture of gamma or beta laws. Its point is the gamma variable or the odds of the beta one, and a law of
 * this family says how that depends on x.
 */
export abstract class MixtureFamily extends SecantSearch {
  protected readonly mixture: Mixture;

  protected constructor(definition: Definition, mixture: () => Mixture, policy: PolicyArgument) {
    super(definition, policy);
    this.mixture = Number.isNaN(this.least) ? mixtureOf(1, 1, 0) : mixture();
  }

  protected abstract pointOf(x: number): Point;

  protected abstract valueAt(point: Scaled): number;

  /** dx/du, where u is the logarithm of the point. */
  protected abstract jacobian(point: Scaled): Scaled;

  /** At the mode, the mean shape of the terms less 1 is this times the point. */
  protected abstract decay(): DoubleDouble;

  /** The logarithm of the density at an end of the support. */
  protected abstract logDensityAt(end: number): DoubleDouble;

  protected logDensityExtended(x: number): DoubleDouble {
    if (x === this.least || x === this.greatest) return this.logDensityAt(x);
    const point = this.pointOf(x);
    return subSafe(mixtureDensity(this.mixture, point).log, logScaled(this.jacobian(point.value)));
  }

  protected logTailExtended(x: number): LogTail {
    return smallerTail(this.mixture, this.pointOf(x));
  }

  protected override asymptoticHazard(x: number, rate: number): number {
    return x === Infinity
      ? 0
      : toNumber(divScaled(Math.min(rate, Number.MAX_VALUE), this.jacobian(this.pointOf(x).value)));
  }

  protected override guess(p: number, side: Side): Guess {
    const { central, factor } = patnaik(this.mixture);
    const point = mulScaled(pointOfTail(central.a, central.b, p, side), factor);
    return {
      x: this.valueAt(point),
      step: toNumber(this.jacobian(point)) * Math.min(bulkOf(this.mixture).width / 8, 0.25),
    };
  }

  /** A Poisson count, and then the central law with that count added to its shape. */
  protected override draw(uniform: () => number): number {
    const { a, b, mean } = this.mixture;
    const shape = Math.min(a + poissonDraw(toNumber(mean), uniform()), Number.MAX_VALUE);
    return this.valueAt(pointOfTail(shape, b, uniform(), LOWER));
  }

  protected peak(): Figure {
    const { mixture, least, greatest } = this;
    if (mixture.a < 1) return 0;
    const decay = this.decay();
    if (mayPeakNearZero(mixture)) return this.valueAt(modeNearZero(mixture, decay));
    const start = divScaled(addScaled(mixture.a - 1, mixture.mean), decay);
    const guess = { x: this.valueAt(start), step: toNumber(this.jacobian(start)) / 8 };
    return increasingRoot((x) => pastMode(mixture, decay, this.pointOf(x)), guess, least, greatest);
  }

  protected override information(): number {
    // The support of a beta law ends, so there dx/du falls again.
    const slopes = [1, this.greatest === Infinity ? 1 : -1] as const;
    return mixtureEntropy(this.mixture, { jacobian: (point) => this.jacobian(point), slopes }).hi;
  }
}
