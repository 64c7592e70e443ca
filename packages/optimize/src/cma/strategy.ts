/**
 * The normal distribution of one run of CMA-ES, and its update, with the constants and negative weights of Hansen, "The CMA
 * evolution strategy: a tutorial" (2016). The root of the covariance is Cholesky's (Krause, Arbonès and Igel, 2016), which
 * does not mind the units of the variables.
 */
import { exp, log } from '@sf/core/internal';
import { cholesky } from '../linearAlgebra/cholesky';
import { dot, norm, type Vector } from '../vectors';

/** A point of a generation: mean + deviations·y, where y is the root of the covariance times the standard normal z. */
export interface Draw {
  readonly z: Vector;
  readonly y: Vector;
}

const total = (xs: readonly number[]): number => xs.reduce((sum, x) => sum + x, 0);
const effectiveCount = (weights: readonly number[]): number =>
  (total(weights) * total(weights)) / total(weights.map((w) => w * w));

export class Strategy {
  private readonly weights: number[];
  private readonly selected: number;
  private readonly rankOneRate: number;
  private readonly rankMuRate: number;
  private readonly covariancePath: Vector;
  private readonly stepPath: Vector;
  /** The lower triangle of the covariance, in units of the deviations, and of its root. */
  private covariance: Vector[];
  private root: Vector[];
  /** The mean square that the step path would have by now, if selection were random. */
  private pathVariance = 0;

  /** @param deviations For each variable, the step size times its unit. */
  constructor(
    readonly mean: Vector,
    private readonly deviations: Vector,
    readonly populationSize: number,
  ) {
    const n = mean.length;
    const raw = Array.from({ length: populationSize }, (_, k) => log((populationSize + 1) / (2 * k + 2)));
    const [good, bad] = [raw.filter((w) => w > 0), raw.filter((w) => w < 0)];
    const mu = (this.selected = effectiveCount(good));
    const one = (this.rankOneRate = 2 / ((n + 1.3) * (n + 1.3) + mu));
    const many = (this.rankMuRate = Math.min(1 - one, (2 * (mu - 1.75 + 1 / mu)) / ((n + 2) * (n + 2) + mu)));
    const negative = Math.min(1 + one / many, 1 + (2 * effectiveCount(bad)) / (mu + 2), (1 - one - many) / (n * many));
    const [ofGood, ofBad] = [total(good), total(bad)];
    this.weights = raw.map((w) => (w > 0 ? w / ofGood : (-negative * w) / ofBad));
    [this.covariancePath, this.stepPath] = [new Float64Array(n), new Float64Array(n)];
    this.root = this.covariance = Array.from(mean, (_, i) => new Float64Array(i + 1).fill(1, i));
  }

  /** A run of the same shape around another point, wider by a factor. */
  widened(mean: Vector, factor: number, populationSize: number): Strategy {
    const strategy = new Strategy(
      mean,
      this.deviations.map((deviation) => factor * deviation),
      populationSize,
    );
    [strategy.covariance, strategy.root] = [this.covariance, this.root];
    return strategy;
  }

  deviation(i: number): number {
    return this.deviations[i] * Math.sqrt(this.covariance[i][i]);
  }

  /** Puts a new point into `point`. */
  draw(normal: () => number, point: Vector): Draw {
    const z = this.mean.map(normal);
    const y = z.map((_, i) => dot(this.root[i], z));
    for (let i = 0; i < y.length; i++) point[i] = this.mean[i] + this.deviations[i] * y[i];
    return { z, y };
  }

  scale(factor: number): void {
    for (const i of this.deviations.keys()) this.deviations[i] *= factor;
  }

  /** Learns from a generation, best first. False if the covariance is no longer positive definite. */
  update(ranked: readonly Draw[]): boolean {
    const { mean, weights, selected: mu, covariancePath, stepPath } = this;
    const n = mean.length;
    const stepRate = (mu + 2) / (n + mu + 5);
    const pathRate = (4 + mu / n) / (n + 4 + (2 * mu) / n);
    const average = (key: keyof Draw): Vector =>
      mean.map((_, i) => ranked.reduce((sum, draw, k) => sum + Math.max(weights[k], 0) * draw[key][i], 0));
    const follow = (path: Vector, rate: number, shift: Vector, weight = 1): void =>
      shift.forEach((s, i) => (path[i] = (1 - rate) * path[i] + weight * Math.sqrt(rate * (2 - rate) * mu) * s));

    const shift = average('y');
    shift.forEach((s, i) => (mean[i] += this.deviations[i] * s));
    follow(stepPath, stepRate, average('z'));
    this.pathVariance += stepRate * (2 - stepRate) * (1 - this.pathVariance);
    const stretch = norm(stepPath) / (Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n)));
    // While the step size is far too small, the covariance is not to make up for it.
    const isSteady = stretch / Math.sqrt(this.pathVariance) < 1.4 + 2 / (n + 1);
    follow(covariancePath, pathRate, shift, Number(isSteady));
    const damping = 1 + stepRate + 2 * Math.max(0, Math.sqrt((mu - 1) / (n + 1)) - 1);
    this.scale(exp(Math.min(1, (stepRate / damping) * (stretch - 1))));
    return this.updateCovariance(ranked, isSteady ? 0 : pathRate * (2 - pathRate));
  }

  private updateCovariance(ranked: readonly Draw[], lostInPath: number): boolean {
    const { weights, rankOneRate, rankMuRate, covariancePath } = this;
    const kept = 1 - rankOneRate * (1 - lostInPath) - rankMuRate * total(weights);
    const covariance = this.covariance.map((row) => row.map((c) => kept * c));
    const include = (weight: number, v: Vector): void => {
      for (const [i, row] of covariance.entries()) for (let j = 0; j <= i; j++) row[j] += weight * v[i] * v[j];
    };
    include(rankOneRate, covariancePath);
    ranked.forEach(({ y, z }, k) => include(rankMuRate * weights[k] * (weights[k] < 0 ? z.length / dot(z, z) : 1), y));
    const root = cholesky(covariance);
    if (root) [this.covariance, this.root] = [covariance, root];
    return root !== undefined;
  }
}
