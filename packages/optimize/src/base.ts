/** What the optimizers of this package share. */
import type { Constraint } from './constraints';
import type { Gradient, Objective, Optimizer } from './optimizer';
import { Problem } from './problem';
import { GradientEvaluator } from './gradient';
import { Resolution } from './resolution';

export abstract class BaseOptimizer implements Optimizer {
  /** The current point. It starts as a copy of the caller's. */
  readonly x: Float64Array;
  objectiveValue = NaN;
  protected readonly problem: Problem;
  protected readonly resolution: Resolution;
  private isEvaluated = false;

  constructor(caller: string, objective: Objective, start: ArrayLike<number>) {
    this.problem = new Problem(caller, objective, start);
    this.x = this.problem.start;
    this.resolution = new Resolution(this.x);
  }

  get evaluations(): number {
    return this.problem.evaluations;
  }

  constrain(constraint: Constraint): void {
    this.problem.constrain(constraint);
  }

  evaluate(): void {
    this.objectiveValue = this.problem.valueAt(this.x);
    this.isEvaluated = true;
    if (!(this.objectiveValue < Infinity)) this.seekFiniteValue?.();
    this.resolution.reset();
    if (Number.isFinite(this.objectiveValue)) this.restart();
  }

  step(): string | void {
    if (!this.isEvaluated) this.evaluate();
    const failure = this.advance();
    this.resolution.update();
    return failure;
  }

  /** Moves x to where the objective is finite, if the method can do without a value at its start. */
  protected seekFiniteValue?(): void;

  /** Begins afresh from x, whose value is known. */
  protected abstract restart(): void;

  protected abstract advance(): string | void;
}

export abstract class GradientOptimizer extends BaseOptimizer {
  readonly gradient: Float64Array;
  gradientError = 0;
  protected readonly gradients: GradientEvaluator;

  constructor(caller: string, objective: Objective, start: ArrayLike<number>, gradient: Gradient | undefined) {
    super(caller, objective, start);
    this.gradients = new GradientEvaluator(this.problem, gradient);
    this.gradient = new Float64Array(start.length);
  }

  protected updateGradient(): void {
    this.gradients.at(this.x, this.objectiveValue, this.gradient);
    this.gradientError = this.gradients.error;
  }
}
