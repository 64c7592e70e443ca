import { Call, checkFunction, show } from '@sf/core/internal';
import { readStart } from './checks';
import { type Constraint, unconstrained } from './constraints';
import type { Objective } from './optimizer';
import { FeasibleSet } from './feasibleSet';
import { isFiniteVector, type Vector } from './vectors';

export const DIVERGED = 'diverged: the objective, its gradient or x is no longer finite';

/** The objective of one optimizer, with its count of evaluations and its feasible set. */
export class Problem {
  evaluations = 0;
  /** Whether a point or a value has run off to infinity. */
  hasDiverged = false;
  /** How often `probe` has caught an error. */
  failedProbes = 0;
  constraint = unconstrained;
  feasibleSet: FeasibleSet;
  /** A copy of the caller's start. */
  readonly start: Vector;

  constructor(
    readonly caller: string,
    private readonly objective: Objective,
    start: ArrayLike<number>,
  ) {
    checkFunction(`${caller}: the objective`, objective);
    this.start = readStart(new Call(caller, [objective, start], undefined), start);
    this.feasibleSet = new FeasibleSet(unconstrained, start.length);
  }

  get lower(): Vector {
    return this.feasibleSet.lower;
  }

  get upper(): Vector {
    return this.feasibleSet.upper;
  }

  constrain(constraint: Constraint): void {
    this.constraint = constraint;
    this.feasibleSet = new FeasibleSet(constraint, this.start.length);
    this.hasDiverged = false;
  }

  valueAt(x: Vector): number {
    const { objective } = this;
    this.evaluations++;
    const value = objective(x);
    if (typeof value === 'number') return value;
    throw new TypeError(`${this.caller}: the objective must give a number, not ${show(value)}`);
  }

  /** The value at a point that is only looked at, off the path of the run. If the objective throws there, it is NaN. */
  probe(x: Vector): number {
    try {
      return this.valueAt(x);
    } catch {
      this.failedProbes++;
      return NaN;
    }
  }

  /** Makes x feasible and evaluates it. Any value that is not finite becomes ∞, which loses every comparison. */
  tryPoint(x: Vector): number {
    this.feasibleSet.project(x);
    const value = isFiniteVector(x) ? this.valueAt(x) : -Infinity;
    if (value === -Infinity) this.hasDiverged = true;
    return Number.isFinite(value) ? value : Infinity;
  }
}
