/** What the optimizers of this package share. */
import type { Constraint } from './constraints';
import type { Gradient, Objective, Optimizer } from './optimizer';
import { Problem } from './problem';
import { GradientEvaluator } from './gradient';

export abstract class BaseOptimizer implements Optimizer {
  /** The current point. It starts as a copy of the caller's. */
  readonly x: Float64Array;
  objectiveValue = NaN;
  protected readonly problem: Problem;
  private isEvaluated = false;

  constructor(caller: string, objective: Objective, start: ArrayLike<number>) {
    this.problem = new Problem(caller, objective, start);
    this.x = this.problem.start;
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
    if (Number.isFinite(this.objectiveValue)) this.restart();
  }

  step(): string | void {
    if (!this.isEvaluated) this.evaluate();
    return this.advance();
  }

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
