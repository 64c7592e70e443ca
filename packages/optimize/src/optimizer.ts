import type { Constraint } from './constraints';
import type { StoppingRule } from './stopping';

/** The function to minimise. It must not change or keep x. NaN or ∞ marks a point to stay away from. */
export type Objective = (x: Float64Array) => number;

/** Sets every element of `out` to the gradient at x, or returns the gradient. `out` comes filled with zeros. */
export type Gradient = (x: Float64Array, out: Float64Array) => unknown;

export interface GradientOptions {
  /** Without it, central differences take 2n evaluations for each gradient. */
  readonly gradient?: Gradient;
}

/** What `minimize` steps. The first five members are enough for a method that has a gradient. */
export interface Optimizer {
  /** The current point. */
  readonly x: Float64Array;
  /** The objective at `x`, as of the last `evaluate`. */
  readonly objectiveValue: number;
  /** The gradient at `x`, likewise. */
  readonly gradient?: Float64Array;
  /** Brings `objectiveValue` and `gradient` up to date. `minimize` calls it first, and after each constrained step. */
  evaluate(): void;
  /** Moves `x`. If it cannot, it returns the reason. */
  step(): string | void;

  /** The calls of the objective so far. Without it, `minimize` counts its calls of `evaluate`. */
  readonly evaluations?: number;
  /** The default test of convergence. */
  readonly convergence?: StoppingRule;
  /** How large a gradient could pass for 0, as when differences are lost in rounding. */
  readonly gradientError?: number;
  /** The range of values over a population, whose best member may stay the same for many steps. */
  readonly spread?: number;
  /** Takes over the constraint before a run. `step` must then leave `x` feasible and its value up to date. */
  constrain?(constraint: Constraint): void;
}
