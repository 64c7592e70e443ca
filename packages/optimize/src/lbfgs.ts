import { checkInteger, checkOptions } from '@sf/core/internal';
import { GradientOptimizer } from './base';
import { InverseHessian } from './inverseHessian';
import { LineSearch } from './lineSearch';
import type { GradientOptions, Objective } from './optimizer';
import { DIVERGED } from './problem';
import { dot, maxNorm, norm } from './vectors';

export interface LbfgsOptions extends GradientOptions {
  /** How many steps are remembered, at two vectors each. The default is 10, and the ceiling 1000. */
  readonly memory?: number;
}

/** So many steps in a row that lower neither the value nor the gradient are lost in rounding. */
const MOST_IDLE_STEPS = 30;

/** From a value this far below 0, to back off from an overflow is only to creep towards it. */
const HUGE = 1e290;

/**
 * Limited-memory BFGS with a strong Wolfe line search, which backs off from NaN and infinite values. Boost: `lbfgs`.
 * SciPy: `minimize(method='L-BFGS-B')`.
 *
 * The first choice for a smooth objective. Its storage is linear in the dimension, and all made by the constructor.
 * Under a constraint it works in the variables that are not held at the boundary, and searches along the projected line.
 *
 * @example
 * const rosenbrock = ([a, b]) => (1 - a) ** 2 + 100 * (b - a * a) ** 2;
 * minimize(new Lbfgs(rosenbrock, [-1.2, 1])).x[0].toFixed(2); // '1.00'
 */
export class Lbfgs extends GradientOptimizer {
  private readonly inverseHessian: InverseHessian;
  private readonly search: LineSearch;
  private readonly direction = new Float64Array(this.x.length);
  private readonly free = new Float64Array(this.x.length);
  private readonly projected = new Float64Array(this.x.length);
  private readonly nextProjected = new Float64Array(this.x.length);
  private leastValue = Infinity;
  private leastGradient = Infinity;
  private idleSteps = 0;

  constructor(objective: Objective, start: ArrayLike<number>, options: LbfgsOptions = {}) {
    checkOptions('Lbfgs', options, ['gradient', 'memory']);
    super('Lbfgs', objective, start, options.gradient);
    const { memory = 10 } = options;
    this.inverseHessian = new InverseHessian(start.length, checkInteger('Lbfgs: options.memory', memory, 1, 1000));
    this.search = new LineSearch(this.problem, this.gradients);
  }

  protected restart(): void {
    this.updateGradient();
    this.problem.feasibleSet.projectGradient(this.x, this.gradient, this.projected);
    this.inverseHessian.size = 0;
    this.leastValue = this.leastGradient = Infinity;
    this.idleSteps = 0;
  }

  protected advance(): string | void {
    const { x, gradient, projected, nextProjected, search, inverseHessian, problem } = this;
    if (this.idleSteps > MOST_IDLE_STEPS) return 'stalled: the steps are lost in rounding';
    if (problem.hasDiverged && this.objectiveValue < -HUGE) return DIVERGED;
    problem.hasDiverged = false;
    if (!(inverseHessian.size > 0 && this.searchQuasiNewton())) {
      inverseHessian.size = 0;
      if (!this.searchSteepest()) {
        return problem.hasDiverged ? DIVERGED : 'stalled: the line search found no lower point';
      }
    }
    problem.feasibleSet.projectGradient(search.x, search.gradient, nextProjected);
    // On a curved boundary, the change of the projected gradient holds the curvature of the boundary too.
    if (problem.feasibleSet.isBox) inverseHessian.record(x, search.x, gradient, search.gradient);
    else inverseHessian.record(x, search.x, projected, nextProjected);
    x.set(search.x);
    gradient.set(search.gradient);
    projected.set(nextProjected);
    this.objectiveValue = search.best.value;
    this.gradientError = search.gradientError;

    const size = norm(projected);
    this.idleSteps = this.objectiveValue < this.leastValue || size < this.leastGradient ? 0 : this.idleSteps + 1;
    this.leastValue = Math.min(this.leastValue, this.objectiveValue);
    this.leastGradient = Math.min(this.leastGradient, size);
  }

  /** Bertsekas's two metrics: a variable that a plain gradient step would take to its bound goes straight there. */
  private searchQuasiNewton(): boolean {
    const { x, gradient, projected, direction, free, inverseHessian } = this;
    const { lower, upper } = this.problem.feasibleSet;
    for (let i = 0; i < x.length; i++) {
      const plain = x[i] - inverseHessian.scale * projected[i];
      const isActive = plain < lower[i] || plain > upper[i] || (projected[i] === 0 && gradient[i] !== 0);
      free[i] = isActive ? 0 : 1;
      direction[i] = isActive ? 0 : -projected[i];
    }
    inverseHessian.apply(direction, free);
    for (let i = 0; i < x.length; i++) {
      if (free[i] === 0) direction[i] = -inverseHessian.scale * projected[i];
      if (direction[i] < 0 ? x[i] <= lower[i] : x[i] >= upper[i]) direction[i] = 0;
    }
    return this.searchDirection();
  }

  /** With no curvature to go by, the first trial is a step of length 1, or one that still shows in a huge x. */
  private searchSteepest(): boolean {
    const { projected, direction } = this;
    const size = norm(projected);
    const length = Math.max(1, 1e-8 * maxNorm(this.x));
    for (let i = 0; i < direction.length; i++) direction[i] = (-projected[i] / size) * length;
    return this.searchDirection();
  }

  private searchDirection(): boolean {
    const descent = dot(this.projected, this.direction);
    if (descent === -Infinity) this.problem.hasDiverged = true;
    return descent < 0 && this.search.run(this.x, this.objectiveValue, this.gradient, this.direction, descent);
  }
}
