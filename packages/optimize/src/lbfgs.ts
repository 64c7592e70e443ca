import { checkInteger, checkOptions } from '@sf/core/internal';
import { GradientOptimizer } from './base';
import { InverseHessian } from './inverseHessian';
import { LineSearch } from './lineSearch';
import { MinimumTest } from './minimumTest';
import type { GradientOptions, Objective } from './optimizer';
import { DIVERGED } from './problem';
import { type Progress, SMALL_GRADIENT, SMALL_GRADIENT_REASON, type StoppingRule } from './stopping';
import { dot, isFiniteVector, maxNorm, norm } from './vectors';

export interface LbfgsOptions extends GradientOptions {
  /** How many steps are remembered, at two vectors each. The default is 10, and the ceiling 1000. */
  readonly memory?: number;
}

/** So many steps in a row that lower neither the value nor the gradient are lost in rounding. */
const MOST_IDLE_STEPS = 30;

/** After so many negligible steps in a row, x is tested even if the gradient is large in the caller's units. */
const MOST_NEGLIGIBLE_STEPS = 8;

/** It is also tested after this many steps, and ten for each variable, since fresh curvatures speed up a slow run. */
const SLOW_STEPS = 200;

/** A run that the test has had to help on this often is only creeping. */
const MOST_TESTS = 40;

/** The first step changes a variable by up to this part of itself. */
const FIRST_STEP = 0.5;

/** A value that is near 0 by chance cuts that step to no less than this part. */
const LEAST_FIRST_PART = 1e-6;

/** Variables whose sizes differ by more than this factor are taken to be in different units. */
const MIXED = 100;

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
  /** Passes at a minimum by a test that is free of units, once the gradient norm is within 1e-3 or can get no smaller. */
  readonly convergence: StoppingRule = (progress) => this.verdict(progress);
  private readonly inverseHessian: InverseHessian;
  private readonly search: LineSearch;
  private readonly direction = new Float64Array(this.x.length);
  private readonly free = new Float64Array(this.x.length);
  private readonly projected = new Float64Array(this.x.length);
  private readonly nextProjected = new Float64Array(this.x.length);
  private readonly change = new Float64Array(this.x.length);
  private leastValue = Infinity;
  private leastGradient = Infinity;
  private idleSteps = 0;
  private negligibleSteps = 0;
  /** The test of the present x, if it has had one. */
  private test: MinimumTest | undefined;
  private tests = 0;
  private untestedSteps = 0;

  constructor(objective: Objective, start: ArrayLike<number>, options: LbfgsOptions = {}) {
    checkOptions('Lbfgs', options, ['gradient', 'memory']);
    super('Lbfgs', objective, start, options.gradient);
    const { memory = 10 } = options;
    this.inverseHessian = new InverseHessian(start.length, checkInteger('Lbfgs: options.memory', memory, 1, 1000));
    this.search = new LineSearch(this.problem, this.gradients);
  }

  protected restart(): void {
    this.inverseHessian.reset();
    this.tests = this.untestedSteps = 0;
    this.startFromX();
  }

  private startFromX(): void {
    this.updateGradient();
    this.problem.feasibleSet.projectGradient(this.x, this.gradient, this.projected);
    this.leastValue = this.leastGradient = Infinity;
    this.idleSteps = this.negligibleSteps = 0;
    this.test = undefined;
  }

  private verdict({ gradientNorm = Infinity }: Progress): string | false {
    const isSmall = gradientNorm <= SMALL_GRADIENT;
    const isDue = this.negligibleSteps >= (isSmall ? 2 : MOST_NEGLIGIBLE_STEPS) && this.tests < MOST_TESTS;
    const isSlow = !this.test && this.untestedSteps >= SLOW_STEPS + 10 * this.x.length;
    if (isSlow) this.tests--;
    const test = isDue || isSlow ? this.testX() : this.test;
    if (!test || test.lower || test.objection || this.problem.hasDiverged) return false;
    return isSmall ? SMALL_GRADIENT_REASON : 'the objective rises on every side of x';
  }

  private testX(): MinimumTest {
    if (this.test) return this.test;
    const { gradient, projected, gradients: evaluator } = this;
    this.tests++;
    this.negligibleSteps = this.untestedSteps = 0;
    this.problem.hasDiverged = false;
    const slopes = { gradient, projected, evaluator };
    return (this.test = new MinimumTest(this.problem, this.resolution, this.x, this.objectiveValue, slopes));
  }

  protected advance(): string | void {
    const { problem } = this;
    if (problem.hasDiverged && this.objectiveValue < -HUGE) return DIVERGED;
    const failure = this.test?.lower ? 'stalled: the steps are negligible' : this.descend();
    if (failure === undefined || failure === DIVERGED || this.tests > MOST_TESTS) return failure;
    const test = this.testX();
    if (problem.hasDiverged) return DIVERGED;
    if (!test.lower) return test.objection ? `stalled: ${test.objection}` : failure;
    return this.resumeFrom(test, test.lower);
  }

  /** Goes on from the lower point that a test has found, with the curvatures that it has measured. */
  private resumeFrom({ secants }: MinimumTest, lower: { x: Float64Array; value: number }): string | void {
    const { x, inverseHessian, resolution, change } = this;
    for (let i = 0; i < x.length; i++) change[i] = lower.x[i] - x[i];
    const isShort = change.every((step, i) => Math.abs(step) <= 1e-4 * resolution.extent(i));
    if (isShort) resolution.relax();
    else if (this.gradients.given && dot(this.projected, change) > (this.objectiveValue - lower.value) / 2) {
      return 'stalled: the objective falls where the gradient says that it rises';
    }
    this.gradients.at(lower.x, lower.value, change);
    if (!isFiniteVector(change)) return 'stalled: the gradient is not finite at a lower point';
    if (secants.length > 0) inverseHessian.reset();
    for (const { s, y } of secants) inverseHessian.record(s, y, this.isBoxLike(), 1);
    x.set(lower.x);
    this.objectiveValue = lower.value;
    this.startFromX();
  }

  /** One step by a line search. */
  private descend(): string | void {
    const { x, gradient, projected, nextProjected, direction, change, search, inverseHessian, problem } = this;
    if (this.idleSteps > MOST_IDLE_STEPS) return 'stalled: the steps are lost in rounding';
    problem.hasDiverged = false;
    if (!(inverseHessian.size > 0 && this.searchQuasiNewton())) {
      inverseHessian.size = 0;
      if (!this.searchSteepest()) {
        return problem.hasDiverged ? DIVERGED : 'stalled: the line search found no lower point';
      }
    }
    problem.feasibleSet.projectGradient(search.x, search.gradient, nextProjected);
    for (let i = 0; i < x.length; i++) {
      direction[i] = search.x[i] - x[i];
      // On a curved boundary, the change of the projected gradient holds the curvature of the boundary too.
      const isProjected = !problem.feasibleSet.isBox || (direction[i] === 0 && nextProjected[i] === 0);
      change[i] = isProjected ? nextProjected[i] - projected[i] : search.gradient[i] - gradient[i];
    }
    const isLevel = this.objectiveValue - search.best.value <= Number.EPSILON * Math.abs(this.objectiveValue);
    const isNegligible = this.resolution.isNegligible(search.x) || (isLevel && !this.gradients.given);
    this.negligibleSteps = isNegligible ? this.negligibleSteps + 1 : 0;
    this.untestedSteps++;
    this.test = undefined;
    x.set(search.x);
    gradient.set(search.gradient);
    projected.set(nextProjected);
    this.objectiveValue = search.best.value;
    this.gradientError = search.gradientError;
    inverseHessian.record(direction, change, this.isBoxLike());

    const size = norm(projected);
    this.idleSteps = this.objectiveValue < this.leastValue || size < this.leastGradient ? 0 : this.idleSteps + 1;
    this.leastValue = Math.min(this.leastValue, this.objectiveValue);
    this.leastGradient = Math.min(this.leastGradient, size);
  }

  /** Whether the constraint holds each variable or leaves it free. Any other boundary ties their units together. */
  private isBoxLike(): boolean {
    const { gradient, projected } = this;
    return this.problem.feasibleSet.isBox || projected.every((g, i) => g === 0 || g === gradient[i]);
  }

  /** Bertsekas's two metrics: a variable that a plain gradient step would take to its bound goes straight there. */
  private searchQuasiNewton(): boolean {
    const { x, gradient, projected, direction, free, inverseHessian } = this;
    const { lower, upper } = this.problem.feasibleSet;
    for (let i = 0; i < x.length; i++) {
      const plain = x[i] - inverseHessian.scale * inverseHessian.diagonal[i] * projected[i];
      const isActive = plain < lower[i] || plain > upper[i] || (projected[i] === 0 && gradient[i] !== 0);
      free[i] = isActive ? 0 : 1;
      direction[i] = isActive ? 0 : -projected[i];
    }
    inverseHessian.apply(direction, free);
    for (let i = 0; i < x.length; i++) {
      if (free[i] === 0) direction[i] = -inverseHessian.scale * inverseHessian.diagonal[i] * projected[i];
      if (direction[i] < 0 ? x[i] <= lower[i] : x[i] >= upper[i]) direction[i] = 0;
    }
    return this.searchDirection();
  }

  /** With no curvature to go by, the steepest descent: of the variables as parts of their sizes, if those differ much. */
  private searchSteepest(): boolean {
    const { x, projected, direction, resolution } = this;
    let largestEffect = 0;
    for (let i = 0; i < x.length; i++) {
      largestEffect = Math.max(largestEffect, Math.abs(projected[i]) * resolution.extent(i));
    }
    let [least, greatest] = [Infinity, 0];
    for (let i = 0; i < x.length; i++) {
      direction[i] = 0;
      const size = resolution.extent(i);
      if (projected[i] === 0 || size === 0 || largestEffect === 0) continue;
      direction[i] = -FIRST_STEP * size * ((projected[i] * size) / largestEffect);
      least = Math.min(least, size);
      greatest = Math.max(greatest, size);
    }
    if (greatest > MIXED * least && this.isBoxLike() && this.searchFirstStep()) return true;
    const slope = norm(projected);
    const length = FIRST_STEP * (greatest || maxNorm(x)) || 1;
    for (let i = 0; i < x.length; i++) direction[i] = (-projected[i] / slope) * length;
    return this.searchFirstStep();
  }

  /** The size of a variable may be all offset. Fletcher's step, to where a parabola would touch 0, is then the safer. */
  private searchFirstStep(): boolean {
    const { direction } = this;
    const part = Math.max((2 * Math.abs(this.objectiveValue)) / -dot(this.projected, direction), LEAST_FIRST_PART);
    if (part < 1) for (let i = 0; i < direction.length; i++) direction[i] *= part;
    return this.searchDirection();
  }

  private searchDirection(): boolean {
    const descent = dot(this.projected, this.direction);
    if (descent === -Infinity) this.problem.hasDiverged = true;
    return descent < 0 && this.search.run(this.x, this.objectiveValue, this.gradient, this.direction, descent);
  }
}
