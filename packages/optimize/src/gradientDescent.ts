import { checkNumber, checkOptions } from '@sf/core/internal';
import { GradientOptimizer } from './base';
import { checkPositive } from './checks';
import { Lbfgs } from './lbfgs';
import { minimize, type MinimizeResult } from './minimize';
import type { GradientOptions, Objective } from './optimizer';
import { DIVERGED } from './problem';
import { maxIterations, type Progress, SMALL_GRADIENT, SMALL_GRADIENT_REASON, type StoppingRule } from './stopping';

export interface GradientDescentOptions extends GradientOptions {
  /** The step is this times the gradient. The default is 0.01. Above 2 over the largest curvature, it diverges. */
  readonly learningRate?: number;
}

export interface NesterovOptions extends GradientDescentOptions {
  /** The part of each step that carries over to the next, from 0 and below 1. The default is 0.9. */
  readonly momentum?: number;
}

/** x is near a minimum if each variable is within this part of its size, or of the range it has crossed if that is less. */
const NEAR = 1e-5;

/** A minimum within this part of the start from 0 takes the start's size. None is asked for more than the second part of itself. */
const AT_ZERO = 1e-6;
const FINEST = 1e-12;

/** A run that can go no further is held to this many times those distances. */
const LENIENCY = 100;

/** A variable that ends this many times as large as it began may have been thrown there. */
const THROWN_FROM = 1e6;

/** The most steps for finding the minimum that x is compared with. */
const REFERENCE_STEPS = 2000;

/** Steps down the gradient, and extrapolates past that iterate by `momentum` times the way from the last one. */
abstract class FixedStep extends GradientOptimizer {
  /** Passes once the gradient norm is within 1e-3, and x is near the minimum that L-BFGS finds from there. */
  readonly convergence: StoppingRule = (progress) => this.verdict(progress);
  private readonly learningRate: number;
  private readonly momentum: number;
  private readonly iterate: Float64Array;
  private readonly next: Float64Array;
  private readonly start = this.x.slice();
  private firstValue = NaN;
  private reference: MinimizeResult | undefined;
  private referenceDue = 0;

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
    this.start.set(this.x);
    this.firstValue = this.objectiveValue;
    this.reference = undefined;
    this.referenceDue = 0;
  }

  /** A small gradient says nothing in unknown units, and fixed steps learn nothing of the distance that is left. */
  private verdict({ gradientNorm = Infinity, iterations, isLast }: Progress): string | false {
    if (!(gradientNorm <= SMALL_GRADIENT)) return false;
    // Too long a step can throw x uphill onto a plateau, where no point nearby is lower.
    if (this.objectiveValue - this.firstValue > NEAR * Math.abs(this.firstValue)) return false;
    if (this.x.some((_, i) => this.isThrownOntoPlateau(i))) return false;
    // Where minima form a valley, the nearest one moves as x does.
    if (iterations >= this.referenceDue) {
      this.reference = this.findMinimum();
      this.referenceDue = 2 * iterations + 100;
    }
    return this.isNear(this.reference as MinimizeResult, isLast ? LENIENCY : 1) && SMALL_GRADIENT_REASON;
  }

  /** Whether a variable has grown vastly from its start, to where its size no longer shows in the objective. */
  private isThrownOntoPlateau(i: number): boolean {
    const { x, start, objectiveValue } = this;
    if (start[i] === 0 || !(Math.abs(x[i]) > THROWN_FROM * Math.abs(start[i]))) return false;
    const halved = this.problem.probe(x.map((xj, j) => (j === i ? xj / 2 : xj)));
    return Math.abs(halved - objectiveValue) <= FINEST * Math.abs(objectiveValue);
  }

  private findMinimum(): MinimizeResult {
    const { problem, gradients } = this;
    const objective: Objective = (x) => problem.probe(x);
    const lbfgs = new Lbfgs(objective, this.x, { gradient: gradients.given });
    const termination = maxIterations(REFERENCE_STEPS);
    return minimize(lbfgs, { constraint: problem.constraint, termination, history: false });
  }

  private isNear({ converged, x: minimum, objectiveValue: least }: MinimizeResult, leniency: number): boolean {
    const { x, objectiveValue, resolution } = this;
    if (!converged) return false;
    if (objectiveValue - least <= 4 * Number.EPSILON * Math.abs(least)) return true;
    return x.every((xi, i) => {
      const [size, range] = [Math.abs(minimum[i]), resolution.range(i)];
      const start = Math.abs(this.start[i]) || range;
      const scale = size <= AT_ZERO * start ? start : Math.min(size, range);
      return Math.abs(xi - minimum[i]) <= leniency * Math.max(NEAR * scale, FINEST * size);
    });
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
