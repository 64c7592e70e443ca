import { checkOptions } from '@sf/core/internal';
import { checkPositive } from './checks';
import type { Objective } from './optimizer';
import { PopulationOptimizer } from './population';
import { maxNorm, type Vector } from './vectors';

export interface NelderMeadOptions {
  /**
   * The edge of the first simplex. The default is a tenth of each coordinate of the start, and 0.1 where that is 0 or
   * from 0.001 to 1.
   */
  readonly initialStep?: number;
}

/**
 * The simplex method of Nelder and Mead, with Gao and Han's coefficients for the dimension. SciPy:
 * `minimize(method='Nelder-Mead')`.
 *
 * It needs no gradient, and suits up to about 20 variables. By default it has converged when the simplex has shrunk to a
 * point, and a new simplex from there shrinks to the same one.
 *
 * @example
 * minimize(new NelderMead(([a, b]) => Math.abs(a - 1) + Math.abs(b + 2), [0, 0])).x[1].toFixed(6); // '-2.000000'
 */
export class NelderMead extends PopulationOptimizer {
  private readonly centroid = new Float64Array(this.x.length);
  private readonly reflected = new Float64Array(this.x.length);
  private readonly second = new Float64Array(this.x.length);
  /** The vertices before projection. Projected ones would flatten against a boundary, and never leave it. */
  private readonly vertices: Vector[];
  /** Their values, raised by their distance from the feasible set. */
  private readonly merits: Vector;
  private readonly feasible = new Float64Array(this.x.length);
  private feasibleValue = NaN;
  private penalty = 0;
  private readonly hasInitialStep: boolean;

  constructor(objective: Objective, start: ArrayLike<number>, options: NelderMeadOptions = {}) {
    checkOptions('NelderMead', options, ['initialStep']);
    super('NelderMead', objective, start);
    const { initialStep } = options;
    this.hasInitialStep = initialStep !== undefined;
    if (initialStep !== undefined) this.scales.fill(10 * checkPositive('NelderMead: options.initialStep', initialStep));
    this.allocate(start.length + 1);
    this.vertices = this.points.map((point) => point.slice());
    this.merits = this.values.slice();
  }

  protected scatter(isFirst: boolean): void {
    const { x, vertices, points, values, merits, second } = this;
    const { upper } = this.problem.feasibleSet;
    this.penalty = 0;
    for (let i = 0; i < x.length; i++) {
      const isSmall = this.sizes[i] < Math.min(this.scales[i], 1);
      if (isSmall && !(isFirst && this.hasInitialStep)) this.scales[i] = this.sizes[i];
      const step = (isFirst ? this.scales[i] : Math.max(this.sizes[i], Math.abs(x[i]))) / 10;
      second.set(x);
      second[i] += x[i] + step > upper[i] ? -step : step;
      this.replace(i + 1, second, this.meritOf(second));
    }
    vertices[0].set(x);
    points[0].set(x);
    values[0] = merits[0] = this.objectiveValue;
    for (const value of values)
      if (value < Infinity) this.penalty = Math.max(this.penalty, Math.abs(value - values[0]));
    this.penalty = 10 * this.penalty || 1;
    for (let k = 1; k <= x.length; k++) merits[k] = values[k] + this.penalty * this.excess(vertices[k], points[k]);
  }

  protected improve(): void {
    const { vertices, merits, centroid, reflected, second } = this;
    const n = centroid.length;
    let [best, worst] = [0, 0];
    for (let k = 1; k <= n; k++) {
      if (merits[k] < merits[best]) best = k;
      if (merits[k] >= merits[worst]) worst = k;
    }
    let nextWorst = -Infinity;
    centroid.fill(0);
    for (let k = 0; k <= n; k++) {
      if (k === worst) continue;
      nextWorst = Math.max(nextWorst, merits[k]);
      for (let i = 0; i < n; i++) centroid[i] += vertices[k][i] / n;
    }

    const dimension = Math.max(n, 2);
    const reflection = this.tryAlong(centroid, vertices[worst], -1, reflected);
    if (reflection < Math.max(nextWorst, merits[best])) {
      const expands = reflection < merits[best];
      this.replace(worst, reflected, reflection);
      if (!expands) return;
      const expansion = this.tryAlong(centroid, reflected, 1 + 2 / dimension, second);
      if (expansion < reflection) this.replace(worst, second, expansion);
      return;
    }
    const from = reflection < merits[worst] ? reflected : vertices[worst];
    const contraction = this.tryAlong(centroid, from, 0.75 - 0.5 / dimension, second);
    if (contraction < Math.min(reflection, merits[worst])) return this.replace(worst, second, contraction);
    for (let k = 0; k <= n; k++) {
      if (k !== best) this.replace(k, second, this.tryAlong(vertices[best], vertices[k], 1 - 1 / dimension, second));
    }
  }

  /** Puts the point at `part` of the way from one point to another into `out`, and gives its merit. */
  private tryAlong(from: Vector, to: Vector, part: number, out: Vector): number {
    for (let i = 0; i < out.length; i++) out[i] = from[i] + part * (to[i] - from[i]);
    return this.meritOf(out);
  }

  private meritOf(vertex: Vector): number {
    this.feasible.set(vertex);
    this.feasibleValue = this.problem.tryPoint(this.feasible);
    const excess = this.excess(vertex, this.feasible);
    return excess > 0 ? this.feasibleValue + this.penalty * excess : this.feasibleValue;
  }

  /** The squared distance of a vertex from its projection, in units of the scales. Only a box lets those differ. */
  private excess(vertex: Vector, point: Vector): number {
    const common = this.problem.feasibleSet.isBox ? 0 : maxNorm(this.scales);
    let sum = 0;
    for (let i = 0; i < vertex.length; i++) {
      const gap = (vertex[i] - point[i]) / (common || this.scales[i]);
      sum += gap * gap;
    }
    return sum;
  }

  /** Makes the vertex that was tried last the k-th. */
  private replace(k: number, vertex: Vector, merit: number): void {
    this.vertices[k].set(vertex);
    this.merits[k] = merit;
    this.points[k].set(this.feasible);
    this.values[k] = this.feasibleValue;
  }
}
