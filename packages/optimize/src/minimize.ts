import { Call, checkFunction, checkOptions, isList } from '@sf/core/internal';
import { type Constraint, inPlace, projectionOf, unconstrained } from './constraints';
import type { Optimizer } from './optimizer';
import { DIVERGED } from './problem';
import { FeasibleSet } from './feasibleSet';
import { anyOf, isBound, maxIterations, type Progress, smallGradient, type StoppingRule } from './stopping';
import { isFiniteVector, maxNorm, norm, type Vector } from './vectors';

export interface MinimizeOptions {
  /** It is applied to the start, and after each step. The default is `unconstrained`. */
  readonly constraint?: Constraint;
  /** The default is the optimizer's own test, or else `gradientNorm(1e-3)` and a gradient that has fallen far. */
  readonly convergence?: StoppingRule;
  /** When to give up. A run ends after 100000 iterations, unless this holds a `maxIterations` or a `wallClock`. */
  readonly termination?: StoppingRule;
  /** Whether to fill `objectiveHistory`. The default is true. */
  readonly history?: boolean;
}

export interface MinimizeResult {
  /** The point that passed the test of convergence, or else the best point seen. */
  readonly x: Float64Array;
  /** The objective at `x`. */
  readonly objectiveValue: number;
  readonly iterations: number;
  /** The calls of the objective, with those for differences. */
  readonly evaluations: number;
  /** The objective after each iteration. */
  readonly objectiveHistory: number[];
  readonly converged: boolean;
  /** Why the run ended, in words. */
  readonly reason: string;
}

const DEFAULT_ITERATIONS = 100_000;

/** A step that fails counts as one that changed nothing, if the gradient has fallen to this part of its first size. */
const AT_REST = 1e-6;

/** The state of a run, as the rules see it. */
class Tracker implements Progress {
  objectiveValue = NaN;
  change = Infinity;
  gradientNorm: number | undefined;
  iterations = 0;
  isLast = false;
  private calls = 0;
  private readonly startedAt = performance.now();
  private readonly evaluationsBefore: number;
  private readonly projected: Vector;

  constructor(
    private readonly optimizer: Optimizer,
    private readonly feasibleSet: FeasibleSet,
  ) {
    this.evaluationsBefore = optimizer.evaluations ?? 0;
    this.projected = new Float64Array(optimizer.x.length);
  }

  get x(): Vector {
    return this.optimizer.x;
  }

  get evaluations(): number {
    return (this.optimizer.evaluations ?? this.calls) - this.evaluationsBefore;
  }

  get milliseconds(): number {
    return performance.now() - this.startedAt;
  }

  evaluate(): void {
    this.calls++;
    this.optimizer.evaluate();
  }

  /** Reads the optimizer. False if its point, value or gradient is not finite. */
  update(): boolean {
    const { x, objectiveValue, gradient, gradientError = 0, spread = 0 } = this.optimizer;
    if (this.iterations > 1) this.change = Math.max(Math.abs(objectiveValue - this.objectiveValue), spread);
    this.objectiveValue = objectiveValue;
    if (!Number.isFinite(objectiveValue) || !isFiniteVector(x)) return false;
    if (!gradient) return true;
    if (gradient.length !== x.length) {
      throw new RangeError(`minimize: the gradient has length ${gradient.length}, and x has length ${x.length}`);
    }
    this.feasibleSet.projectGradient(x, gradient, this.projected, 1);
    this.gradientNorm = Math.max(norm(this.projected), gradientError);
    // An infinite slope is in order where a bound holds its variable.
    return isFiniteVector(this.projected) && !Number.isNaN(maxNorm(gradient));
  }
}

function checkArguments(optimizer: Optimizer, options: MinimizeOptions): void {
  checkFunction('minimize: optimizer.step', optimizer?.step);
  checkFunction('minimize: optimizer.evaluate', optimizer.evaluate);
  if (!isList(optimizer.x)) throw new TypeError('minimize: optimizer.x must be a Float64Array');
  checkOptions('minimize', options, ['constraint', 'convergence', 'termination', 'history']);
  for (const key of ['constraint', 'convergence', 'termination'] as const) {
    if (options[key] !== undefined) checkFunction(`minimize: options.${key}`, options[key]);
  }
  if (typeof (options.history ?? true) !== 'boolean')
    throw new TypeError('minimize: options.history must be a boolean');
}

function refuseStart(optimizer: Optimizer): void {
  const { x, objectiveValue } = optimizer;
  const cause = Number.isFinite(objectiveValue) ? 'the gradient is not finite' : `the objective is ${objectiveValue}`;
  const reason = isFiniteVector(x) ? `${cause} at the start` : 'the constraint made the start NaN or infinite';
  new Call('minimize', [optimizer], undefined).evaluationError(reason);
}

/**
 * Steps an optimizer until it converges, is terminated, stalls or diverges. Boost: `minimize`. SciPy: `optimize.minimize`.
 *
 * Only a passed test of convergence gives `converged: true`. An objective or a gradient that is not finite at the start
 * is an `EvaluationError`.
 *
 * @example
 * const bowl = ([a, b]) => (a - 3) ** 2 + (b + 1) ** 2;
 * [...minimize(new Lbfgs(bowl, [1, 1]), { constraint: box(0, 2) }).x]; // [2, 0]
 */
export function minimize(optimizer: Optimizer, options: MinimizeOptions = {}): MinimizeResult {
  checkArguments(optimizer, options);
  const { termination = maxIterations(DEFAULT_ITERATIONS), history = true } = options;
  const constraint = inPlace(options.constraint ?? unconstrained);
  const convergence = options.convergence ?? optimizer.convergence ?? smallGradient();
  const isOwnTest = convergence === optimizer.convergence;
  const limit = isBound(termination) ? termination : anyOf(termination, maxIterations(DEFAULT_ITERATIONS));

  const feasibleSet = new FeasibleSet(constraint, optimizer.x.length);
  constraint(optimizer.x);
  if (projectionOf(constraint) !== constraint) feasibleSet.project(optimizer.x);
  optimizer.constrain?.(constraint);
  const progress = new Tracker(optimizer, feasibleSet);
  progress.evaluate();
  if (!progress.update()) refuseStart(optimizer);
  const restingGradient = AT_REST * Math.max(1, progress.gradientNorm ?? 0);

  const objectiveHistory: number[] = [];
  const best = Float64Array.from(optimizer.x);
  let bestValue = progress.objectiveValue;
  const finish = (converged: boolean, reason: string | true): MinimizeResult => ({
    x: converged ? Float64Array.from(optimizer.x) : best,
    objectiveValue: converged ? optimizer.objectiveValue : bestValue,
    iterations: progress.iterations,
    evaluations: progress.evaluations,
    objectiveHistory,
    converged,
    reason: typeof reason === 'string' ? reason : converged ? 'converged' : 'terminated',
  });

  const finishWithLastTest = (reason: string | true, isDue: boolean): MinimizeResult => {
    progress.isLast = true;
    const success = isDue && convergence(progress);
    return finish(Boolean(success), success || reason);
  };

  for (;;) {
    const success = convergence(progress);
    if (success) return finish(true, success);
    const end = limit(progress);
    if (end) return finishWithLastTest(end, isOwnTest);

    const failure = optimizer.step();
    if (typeof failure === 'string') {
      const isResting = (progress.gradientNorm ?? Infinity) <= restingGradient;
      if (isResting) progress.change = 0;
      return finishWithLastTest(failure, failure !== DIVERGED && (isResting || isOwnTest));
    }
    if (!optimizer.constrain) {
      constraint(optimizer.x);
      progress.evaluate();
    }
    progress.iterations++;
    const isFinite = progress.update();
    if (history) objectiveHistory.push(progress.objectiveValue);
    if (progress.objectiveValue <= bestValue && progress.objectiveValue > -Infinity && isFiniteVector(optimizer.x)) {
      bestValue = progress.objectiveValue;
      best.set(optimizer.x);
    }
    if (!isFinite) return finish(false, DIVERGED);
  }
}
