/** The residuals to first order around a point, and the steps that follow from that. The normal equations are never formed. */
import { triangularize } from '../linearAlgebra/qr';
import { type SingularTriplet, singularTriplets } from '../linearAlgebra/svd';
import { combine, dot, norm, type Vector } from '../vectors';
import type { LeastSquaresProblem, Point } from './problem';

/** A singular value counts if it is this many times the error of the Jacobian along its vector. */
const RESOLVED = 4;

/** A larger error of a column than this comes from a kink or a jump, and tells nothing of the noise. */
const NOISE_TO = 1e-3;

/** A singular triplet of the scaled Jacobian. Its right vector has an element for every parameter. */
export interface Direction extends SingularTriplet {
  /** The residuals' component along the left vector. */
  readonly component: number;
  /** The error of the singular value, relative to it. */
  readonly error: number;
}

/** The singular directions of some of the parameters, split by whether they change the residuals measurably. */
export interface Subspace {
  readonly free: readonly number[];
  readonly scales: Vector;
  readonly resolved: readonly Direction[];
  readonly unresolved: readonly Direction[];
  /** The norm of the part of the residuals that a Gauss-Newton step would remove: Bates and Watts' offset. */
  readonly offset: number;
}

export class LinearModel {
  readonly columnNorms: Vector;
  /** The norm of the errors in the residuals. */
  readonly noise: number;
  /** The parameters that no bound holds. */
  readonly free: number[];
  /** With J = QR: the columns of R, and Qᵀr. */
  private readonly columns: Vector[];
  private readonly rightSide: Vector;
  private readonly errors: Vector;

  /** @param lastNorms Those of the columns at a point nearby, which tell the size of each parameter's term. */
  constructor(
    problem: LeastSquaresProblem,
    readonly point: Point,
    lastNorms: Vector,
    readonly isPrecise: boolean,
  ) {
    const { x, values } = point;
    const jacobian = problem.jacobian({ x, values, rounding: problem.rounding(point, lastNorms) }, isPrecise);
    this.columnNorms = Float64Array.from(jacobian, ({ slopes }) => norm(slopes));
    this.errors = Float64Array.from(jacobian, ({ error }) => error + 4 * Number.EPSILON * Math.sqrt(values.length));
    const noises = jacobian.map(({ noise, error }) => (error < NOISE_TO ? noise : 0));
    this.noise = Math.max(problem.rounding(point, this.columnNorms), ...noises);
    ({ columns: this.columns, rightSide: this.rightSide } = triangularize(
      jacobian.map(({ slopes }) => slopes),
      values,
    ));
    const unit = this.rightSide.map((element) => element / point.norm || 0);
    this.free = [...x.keys()].filter((j) => {
      const slope = dot(this.columns[j], unit);
      return slope === 0
        ? problem.lower[j] < problem.upper[j]
        : x[j] !== (slope > 0 ? problem.lower : problem.upper)[j];
    });
  }

  /** The decomposition of the free columns, each divided by its scale. */
  subspace(free: readonly number[] = this.free, scales: Vector = this.columnNorms.map((size) => size || 1)): Subspace {
    const triplets = singularTriplets(free.map((j) => this.columns[j].map((element) => element / scales[j])));
    const directions = triplets.map(({ value, left, right: packed }) => {
      const right = new Float64Array(scales.length);
      free.forEach((j, k) => (right[j] = packed[k]));
      const error = norm(right.map((element, j) => element * this.errors[j] * (this.columnNorms[j] / scales[j])));
      return { value, left, right, component: dot(left, this.rightSide), error: error / value };
    });
    const resolved = directions.filter(({ error }) => RESOLVED * error < 1);
    const unresolved = directions.filter((direction) => !resolved.includes(direction));
    return { free, scales, resolved, unresolved, offset: norm(Float64Array.from(resolved, (one) => one.component)) };
  }

  /** How much of the sum of squares a step removes, by this model, as a part of that sum. */
  predictedGain(step: Vector): number {
    const size = this.point.norm;
    const change = combine(new Float64Array(this.rightSide.length), step, this.columns).map(
      (element) => element / size,
    );
    return -change.reduce((sum, element, i) => sum + element * ((2 * this.rightSide[i]) / size + element), 0);
  }
}

/**
 * The best step whose scaled length is at most about `radius`. The damping comes from Newton's method on the reciprocal of
 * that length, which is nearly linear in it (Moré, "The Levenberg-Marquardt algorithm", 1978).
 */
export function dampedStep({ resolved, scales }: Subspace, radius: number): Vector {
  const weightsAt = (damping: number): Vector =>
    Float64Array.from(resolved, ({ value, component }) => -component / (value + damping / value));
  let damping = 0;
  let weights = weightsAt(0);
  for (let count = 0, length; count < 50 && (length = norm(weights)) > 1.01 * radius; count++) {
    const rates = weights.map((w, k) => w / length / Math.sqrt(resolved[k].value * resolved[k].value + damping));
    damping += (length / radius - 1) / dot(rates, rates);
    weights = weightsAt(damping);
  }
  const rights = resolved.map(({ right }) => right);
  return combine(new Float64Array(scales.length), weights, rights).map((element, j) => element / scales[j]);
}
