import { boundAt, boundsOf, type Constraint, inPlace, projectionOf } from './constraints';
import { isFiniteVector, maxNorm, type Vector } from './vectors';

/** The step down the gradient that is projected, as a part of the size of x. */
const PROJECTED_STEP = 1e-3;

/** x is on the boundary if a step across it, of this part of its size, is taken back. */
const TOUCHING = 1e-9;

/** An infinite slope against the boundary is replaced by this multiple of the largest finite one. */
const STEEP = 100;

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
    this.project = inPlace(projectionOf(constraint));
    this.isBox = bounds !== undefined;
    this.lower = new Float64Array(n).map((_, i) => boundAt(min, i));
    this.upper = new Float64Array(n).map((_, i) => boundAt(max, i));
  }

  /** Makes each infinite slope finite if the boundary holds its variable against it, as at 0 for √x. */
  limitBlockedSlopes(x: Vector, gradient: Vector): void {
    if (maxNorm(gradient) !== Infinity) return;
    const steep = STEEP * (maxNorm(gradient.filter(Number.isFinite)) || 1);
    const limited = gradient.map((g) => (Number.isFinite(g) ? g : Math.sign(g) * steep));
    const projected = new Float64Array(x.length);
    this.projectGradient(x, limited, projected);
    if (isFiniteVector(gradient.filter((_, i) => projected[i] !== 0))) gradient.set(limited);
  }

  /** The outward normal, of largest element 1, if x is on a boundary that holds it back and the set is no box. */
  activeNormal(x: Vector, gradient: Vector, projected: Vector): Vector | undefined {
    const force = projected.map((p, i) => p - gradient[i]);
    const strength = maxNorm(force);
    if (this.isBox || !(strength > maxNorm(projected))) return undefined;
    const normal = force.map((f) => f / strength);
    const step = TOUCHING * (maxNorm(x) || 1);
    const point = x.map((xi, i) => xi + step * normal[i]);
    this.project(point);
    return point.every((p, i) => Math.abs(p - x[i]) < step / 100) ? normal : undefined;
  }

  /**
   * The gradient less its part that pushes x against the boundary. It vanishes at a constrained minimum.
   *
   * @param longest The largest multiple of the gradient that is projected, if the set is no box.
   */
  projectGradient(x: Vector, gradient: Vector, out: Vector, longest = Number.MAX_VALUE): void {
    if (this.isBox) {
      for (let i = 0; i < x.length; i++) {
        const isActive = gradient[i] > 0 ? x[i] <= this.lower[i] : x[i] >= this.upper[i];
        out[i] = isActive ? 0 : gradient[i];
      }
      return;
    }
    const t = Math.min(longest, (PROJECTED_STEP * (maxNorm(x) || 1)) / maxNorm(gradient));
    for (let i = 0; i < x.length; i++) out[i] = x[i] - t * gradient[i];
    this.project(out);
    for (let i = 0; i < x.length; i++) out[i] = out[i] === x[i] - t * gradient[i] ? gradient[i] : (x[i] - out[i]) / t;
  }
}
