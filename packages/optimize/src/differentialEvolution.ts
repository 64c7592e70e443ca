import { checkInteger, checkOptions, twoTo } from '@sf/core/internal';
import { checkPositive } from './checks';
import type { Objective } from './optimizer';
import { PopulationOptimizer, SMALL } from './population';
import { randomStream } from './random';

export interface DifferentialEvolutionOptions {
  /** The same seed gives the same run. The default is 0. */
  readonly seed?: number;
  /** From 4 to 100000. The default is ten for each variable, from 30 to 200. */
  readonly populationSize?: number;
  /** How far from the start the first members lie, where no box bounds them. The default is 5·max(1, |start|). */
  readonly radius?: number;
}

/** How often a member tries a new weight, and a new rate of crossover. */
const ADAPTATION = 0.1;

/** If the objective is not finite at the start, it is tried at up to this many random points. */
const SEARCH_POINTS = 20_000;

/**
 * Differential evolution (rand/1/bin), in which each member adapts its own weight and rate of crossover (Brest and
 * others, 2006). Boost and SciPy: `differential_evolution`.
 *
 * A search for the global minimum, which fills a `box` if it is given one. A step is a generation. By default it has
 * converged when the population has drawn together, and a new one around that point finds nothing better. The objective
 * need not be finite at the start.
 *
 * @example
 * const ripples = ([x]) => (x - 3) ** 2 - 10 * Math.cos(2 * Math.PI * x);
 * minimize(new DifferentialEvolution(ripples, [-8], { seed: 1 }), { constraint: box(-9, 9) }).x[0].toFixed(4); // '3.0000'
 */
export class DifferentialEvolution extends PopulationOptimizer {
  private readonly random: () => number;
  private readonly weights: Float64Array;
  private readonly crossovers: Float64Array;
  private readonly trial = new Float64Array(this.x.length);

  constructor(objective: Objective, start: ArrayLike<number>, options: DifferentialEvolutionOptions = {}) {
    checkOptions('DifferentialEvolution', options, ['seed', 'populationSize', 'radius']);
    super('DifferentialEvolution', objective, start);
    const name = 'DifferentialEvolution: options';
    const { seed = 0, populationSize = Math.min(Math.max(10 * start.length, 30), 200), radius } = options;
    this.random = randomStream(checkInteger(`${name}.seed`, seed, Number.MIN_SAFE_INTEGER));
    this.allocate(checkInteger(`${name}.populationSize`, populationSize, 4, 100_000));
    if (radius !== undefined) this.scales.fill(checkPositive(`${name}.radius`, radius) / 5);
    this.weights = new Float64Array(populationSize);
    this.crossovers = new Float64Array(populationSize);
  }

  protected override seekFiniteValue(): void {
    const { trial, problem } = this;
    for (let count = 0; count < SEARCH_POINTS; count++) {
      // The later points also try other units.
      this.draw(trial, count < SEARCH_POINTS / 2 ? 1 : twoTo(Math.round(100 * this.random() - 50)));
      const value = problem.tryPoint(trial);
      if (value === Infinity) continue;
      this.x.set(trial);
      this.objectiveValue = value;
      return;
    }
  }

  protected scatter(): void {
    const { x, points, values } = this;
    this.weights.fill(0.5);
    this.crossovers.fill(0.9);
    points[0].set(x);
    values[0] = this.objectiveValue;
    for (let k = 1; k < points.length; k++) {
      this.draw(points[k], 1, k % 2 === 0);
      values[k] = this.problem.tryPoint(points[k]);
    }
  }

  /** A random point of the box, or around x. With `isClose`, a variable that is small keeps to its own size. */
  private draw(point: Float64Array, magnification: number, isClose = false): void {
    const { x, scales, sizes } = this;
    const { lower, upper } = this.problem.feasibleSet;
    for (let i = 0; i < x.length; i++) {
      const scale = isClose && sizes[i] < SMALL ? sizes[i] : scales[i];
      const around = magnification * Math.max(5 * scale, 1e-3 * Math.abs(x[i]));
      const radius = upper[i] - lower[i] < Infinity ? Infinity : around;
      const from = Math.max(lower[i], x[i] - radius);
      point[i] = from + this.random() * (Math.min(upper[i], x[i] + radius) - from);
    }
  }

  protected improve(): void {
    const { points, values, trial, random } = this;
    const { lower, upper } = this.problem.feasibleSet;
    for (let k = 0; k < points.length; k++) {
      const weight = random() < ADAPTATION ? 0.1 + 0.9 * random() : this.weights[k];
      const crossover = random() < ADAPTATION ? random() : this.crossovers[k];
      const base = this.pickOtherThan(k, k, k);
      const plus = this.pickOtherThan(k, base, base);
      const minus = this.pickOtherThan(k, base, plus);
      const surely = Math.floor(random() * trial.length);
      for (let i = 0; i < trial.length; i++) {
        const own = points[k][i];
        const mutant = points[base][i] + weight * (points[plus][i] - points[minus][i]);
        // Clipping would pile the members up on a bound, so one that oversteps goes half way there.
        const inside = mutant < lower[i] ? (own + lower[i]) / 2 : mutant > upper[i] ? (own + upper[i]) / 2 : mutant;
        trial[i] = i === surely || random() < crossover ? inside : own;
      }
      const value = this.problem.tryPoint(trial);
      if (value > values[k] || value === Infinity) continue;
      points[k].set(trial);
      values[k] = value;
      this.weights[k] = weight;
      this.crossovers[k] = crossover;
    }
  }

  /** Members may share a value without sharing a place, as on a plateau or at several equal minima. */
  protected override hasDrawnTogether(): boolean {
    return this.spread <= 8 * Number.EPSILON * Math.abs(this.objectiveValue) || super.hasDrawnTogether();
  }

  private pickOtherThan(a: number, b: number, c: number): number {
    for (;;) {
      const k = Math.floor(this.random() * this.points.length);
      if (k !== a && k !== b && k !== c) return k;
    }
  }
}
