import { boundAt, boundsOf, type Constraint, projectionOf } from './constraints';
import { maxNorm, type Vector } from './vectors';

/** The step down the gradient that is projected, as a part of the size of x. */
const PROJECTED_STEP = 1e-3;

/** The feasible set of a constraint, in n variables. */
export class FeasibleSet {
  readonly project: Constraint;
  readonly isBox: boolean;
  /** The bounds of a box. They are infinite for any other set. */
  readonly lower: Vector;
  readonly upper: Vector;

  constructor(constraint: Constraint, n: number) {
    const bounds = boundsOf(constraint);
    const [min, max] = bounds ?? [-Infinity, Infinity];
    this.project = projectionOf(constraint);
    this.isBox = bounds !== undefined;
    this.lower = new Float64Array(n).map((_, i) => boundAt(min, i));
    this.upper = new Float64Array(n).map((_, i) => boundAt(max, i));
  }

  /** The gradient less its part that pushes x against the boundary. It vanishes at a constrained minimum. */
  projectGradient(x: Vector, gradient: Vector, out: Vector): void {
    if (this.isBox) {
      for (let i = 0; i < x.length; i++) {
        const isActive = gradient[i] > 0 ? x[i] <= this.lower[i] : x[i] >= this.upper[i];
        out[i] = isActive ? 0 : gradient[i];
      }
      return;
    }
    const t = Math.min(1, (PROJECTED_STEP * (maxNorm(x) || 1)) / maxNorm(gradient));
    for (let i = 0; i < x.length; i++) out[i] = x[i] - t * gradient[i];
    this.project(out);
    for (let i = 0; i < x.length; i++) out[i] = out[i] === x[i] - t * gradient[i] ? gradient[i] : (x[i] - out[i]) / t;
  }
}
