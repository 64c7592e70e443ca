import { checkNumber, checkOptions } from '@sf/core/internal';
import { GradientOptimizer } from './base';
import { checkPositive } from './checks';
import type { GradientOptions, Objective } from './optimizer';
import { DIVERGED } from './problem';

export interface GradientDescentOptions extends GradientOptions {
  /** The step is this times the gradient. The default is 0.01. Above 2 over the largest curvature, it diverges. */
  readonly learningRate?: number;
}

export interface NesterovOptions extends GradientDescentOptions {
  /** The part of each step that carries over to the next, from 0 and below 1. The default is 0.9. */
  readonly momentum?: number;
}

/** Steps down the gradient, and extrapolates past that iterate by `momentum` times the way from the last one. */
abstract class FixedStep extends GradientOptimizer {
  private readonly learningRate: number;
  private readonly momentum: number;
  private readonly iterate: Float64Array;
  private readonly next: Float64Array;

  constructor(
    caller: string,
    objective: Objective,
    start: ArrayLike<number>,
    options: NesterovOptions,
    momentum: number,
  ) {
    super(caller, objective, start, options.gradient);
    const { learningRate = 0.01, momentum: chosen = momentum } = options;
    this.learningRate = checkPositive(`${caller}: options.learningRate`, learningRate);
    this.momentum = checkNumber(`${caller}: options.momentum`, chosen, 'from 0 and below 1', (m) => m >= 0 && m < 1);
    this.iterate = new Float64Array(start.length);
    this.next = new Float64Array(start.length);
  }

  protected restart(): void {
    this.iterate.set(this.x);
    this.updateGradient();
  }

  protected advance(): string | void {
    const { x, gradient, iterate, next, problem } = this;
    for (let i = 0; i < x.length; i++) next[i] = x[i] - this.learningRate * gradient[i];
    if (this.momentum > 0) problem.feasibleSet.project(next);
    let moves = false;
    for (let i = 0; i < x.length; i++) {
      const step = next[i] - iterate[i];
      iterate[i] = next[i];
      next[i] += this.momentum * step;
      moves ||= step !== 0 || next[i] !== x[i];
    }
    if (!moves) return 'stalled: the step is too small to change x';
    const value = problem.tryPoint(next);
    if (value === Infinity) return DIVERGED;
    x.set(next);
    this.objectiveValue = value;
    this.updateGradient();
  }
}

/**
 * Gradient descent with a fixed learning rate. Boost: `gradient_descent`.
 *
 * @example
 * minimize(new GradientDescent(([x]) => (x - 2) ** 2, [0], { learningRate: 0.25 })).x[0]; // 1.999…
 */
export class GradientDescent extends FixedStep {
  constructor(objective: Objective, start: ArrayLike<number>, options: GradientDescentOptions = {}) {
    checkOptions('GradientDescent', options, ['gradient', 'learningRate']);
    super('GradientDescent', objective, start, options, 0);
  }
}

/**
 * Nesterov's accelerated gradient method. `x` is the look-ahead point, so a step takes one gradient. Boost:
 * `nesterov_accelerated_gradient`.
 *
 * @example
 * minimize(new Nesterov(([x]) => (x - 2) ** 2, [0])).x[0].toFixed(2); // '2.00'
 */
export class Nesterov extends FixedStep {
  constructor(objective: Objective, start: ArrayLike<number>, options: NesterovOptions = {}) {
    checkOptions('Nesterov', options, ['gradient', 'learningRate', 'momentum']);
    super('Nesterov', objective, start, options, 0.9);
  }
}
