import { checkInteger, checkOptions, log } from '@sf/core/internal';
import { checkPositive } from './checks';
import { Strategy } from './cma/strategy';
import type { Objective } from './optimizer';
import { PopulationOptimizer, SMALL } from './population';
import { normalStream, randomStream } from './random';
import { maxNorm, type Vector } from './vectors';

export interface CmaEsOptions {
  /** The same seed gives the same run. The default is 0. */
  readonly seed?: number;
  /** That of the first run, from 4 to 10000. The default is 4 + 3 ln n. Each restart doubles it. */
  readonly populationSize?: number;
  /** The first standard deviation of each variable. The default is 0.3 of the width of a box, or else max(1, |start|). */
  readonly initialStep?: number;
  /** From 0 to 12. The default is 9. */
  readonly maxRestarts?: number;
}

/** The covariance takes n² numbers, and its root n³ operations. */
const MOST_VARIABLES = 1000;
const MOST_MEMBERS = 50_000;

/** The search ends after so many restarts in a row that find nothing better. */
const PATIENCE = 4;

/** A run ends when its deviations are below this share of each variable, or its values differ by less than this share. */
const NARROW = 1e-11;
const LEVEL = 1e-13;
/** A run that only has to show where it leads ends once it is this close to the best point. */
const REPEATED = 1e-5;

/** The run that confirms a minimum starts so many times wider than the one that found it had become. */
const CONFIRMING_WIDTH = 1000;

/**
 * The evolution strategy with covariance matrix adaptation, restarted with a population that doubles (Auger and Hansen,
 * 2005). Boost: `cma_es`.
 *
 * It needs no gradient, and learns the shape of a narrow valley in any direction. It suits up to about 100 variables. A
 * step is a generation. By default it has converged when a restart has found the best point again, or four have found nothing better.
 *
 * @example
 * const valley = ([a, b]) => (a + b - 3) ** 2 + 1e8 * (a - b - 1) ** 2;
 * minimize(new CmaEs(valley, [0, 0], { seed: 1 })).x[0].toFixed(6); // '2.000000'
 */
export class CmaEs extends PopulationOptimizer {
  private readonly random: () => number;
  private readonly normal: () => number;
  private readonly firstSize: number;
  private readonly initialStep: number | undefined;
  private readonly maxRestarts: number;
  private strategy!: Strategy;
  /** The run that found the best point, and the best point before the present run. */
  private bestStrategy!: Strategy;
  private record = this.x.slice();
  private recordValue = Infinity;
  private restarts = 0;
  private failures = 0;
  private isConfirming = false;
  private isFinished = false;
  /** The median value of the present run at its best, and the generations since. */
  private bestMedian = Infinity;
  private idle = 0;

  constructor(objective: Objective, start: ArrayLike<number>, options: CmaEsOptions = {}) {
    checkOptions('CmaEs', options, ['seed', 'populationSize', 'initialStep', 'maxRestarts']);
    super('CmaEs', objective, start);
    checkInteger('CmaEs: the number of variables', start.length, 1, MOST_VARIABLES);
    const name = 'CmaEs: options';
    const { seed = 0, populationSize = 4 + Math.floor(3 * log(start.length)), initialStep, maxRestarts = 9 } = options;
    this.random = randomStream(checkInteger(`${name}.seed`, seed, Number.MIN_SAFE_INTEGER));
    this.normal = normalStream(this.random);
    this.firstSize = checkInteger(`${name}.populationSize`, populationSize, 4, 10_000);
    this.initialStep = initialStep === undefined ? undefined : checkPositive(`${name}.initialStep`, initialStep);
    this.maxRestarts = checkInteger(`${name}.maxRestarts`, maxRestarts, 0, 12);
  }

  protected scatter(isFirst: boolean): void {
    this.isConfirming = !isFirst;
    if (!isFirst) return this.begin(this.bestStrategy.widened(this.x.slice(), CONFIRMING_WIDTH, this.firstSize));
    this.restarts = this.failures = 0;
    this.begin((this.bestStrategy = this.wideStrategy()));
  }

  /** Around x. A restart in a box begins anywhere in it. */
  private wideStrategy(): Strategy {
    const { x, sizes, scales, restarts } = this;
    const { lower, upper, isBox } = this.problem.feasibleSet;
    const widths = x.map((_, i) => upper[i] - lower[i]);
    const mean = x.map((xi, i) => (restarts > 0 && widths[i] < Infinity ? lower[i] + this.random() * widths[i] : xi));
    // Any other constraint measures all variables in one unit.
    const common = isBox ? 0 : maxNorm(x);
    const free = (i: number): number => common || (sizes[i] < SMALL ? sizes[i] : scales[i]);
    const deviations = widths.map((width, i) => this.initialStep ?? (width < Infinity ? 0.3 * width : free(i)));
    return new Strategy(mean, deviations, Math.min(this.firstSize << restarts, MOST_MEMBERS));
  }

  /** The first of the points is the best so far, and the others are the present generation. */
  private begin(strategy: Strategy, best = this.x, value = this.objectiveValue): void {
    this.strategy = strategy;
    this.record = best.slice();
    this.recordValue = value;
    this.allocate(strategy.populationSize + 1);
    this.points[0].set(this.record);
    this.values[0] = value;
    this.isFinished = false;
    [this.bestMedian, this.idle] = [Infinity, 0];
    this.generate();
  }

  protected improve(): void {
    if (this.generate()) return;
    const { strategy, points, values } = this;
    const hasImproved = values[0] < this.recordValue;
    const isRepeat = this.restarts > 0 && this.isAtRecord();
    if (hasImproved) this.bestStrategy = strategy;
    this.failures = values[0] < this.recordValue - 1e4 * LEVEL * Math.abs(values[0]) ? 0 : this.failures + 1;
    this.isFinished = this.isConfirming || isRepeat || this.failures >= PATIENCE || this.restarts >= this.maxRestarts;
    if (this.isFinished) return;
    this.restarts++;
    this.begin(this.wideStrategy(), points[0], values[0]);
  }

  protected override hasDrawnTogether(): boolean {
    return this.isFinished;
  }

  private share(i: number, size: number): number {
    return size / Math.max(Math.abs(this.strategy.mean[i]), this.sizes[i]);
  }

  private isAtRecord(): boolean {
    const { strategy, record } = this;
    const mean = strategy.mean.slice();
    this.problem.feasibleSet.project(mean);
    return mean.every((m, i) => this.share(i, Math.abs(m - record[i]) + strategy.deviation(i)) <= REPEATED);
  }

  /** One generation. False if the run has ended. */
  private generate(): boolean {
    const { strategy, points, values } = this;
    const members = points.slice(1).map((point, k) => {
      const draw = strategy.draw(this.normal, point);
      const drawn = point.slice();
      const value = (values[k + 1] = this.problem.tryPoint(point));
      if (value < values[0]) {
        points[0].set(point);
        values[0] = value;
      }
      return { ...draw, value, excess: this.excess(drawn, point) };
    });
    const finite = Float64Array.from(
      members.filter(({ value }) => value < Infinity),
      ({ value }) => value,
    ).sort();
    const spread = finite[finite.length - 1] - finite[0];
    if (finite.length === 0) {
      strategy.mean.set(points[0]);
      strategy.scale(0.5);
    } else {
      // A point outside the feasible set has the value of its projection, and a penalty that draws the mean back.
      const merit = ({ value, excess }: (typeof members)[0]): number =>
        value + (spread || Math.abs(value) || 1) * excess;
      if (!strategy.update(members.sort((a, b) => merit(a) - merit(b) || 0))) return false;
    }

    const median = finite[finite.length >> 1];
    [this.bestMedian, this.idle] = median < this.bestMedian ? [median, 0] : [this.bestMedian, this.idle + 1];
    const n = strategy.mean.length;
    const isLevel = finite.length === members.length && spread <= LEVEL * Math.abs(median) && this.idle > 0;
    const isNarrow = strategy.mean.every((_, i) => this.share(i, strategy.deviation(i)) <= NARROW);
    const isRepeat = this.restarts > 0 && !this.isConfirming && values[0] === this.recordValue && this.isAtRecord();
    return !(isLevel || isNarrow || isRepeat || this.idle > 100 + (100 * n * Math.sqrt(n)) / members.length);
  }

  /** The mean square of the distance from a point to its projection, in deviations. */
  private excess(drawn: Vector, projected: Vector): number {
    let sum = 0;
    for (let i = 0; i < drawn.length; i++) {
      const gap = drawn[i] === projected[i] ? 0 : (drawn[i] - projected[i]) / this.strategy.deviation(i);
      sum += Math.min(gap * gap, 1e100) || 0;
    }
    return sum / (4 * drawn.length);
  }
}
