/** A problem of least squares, with what the caller gave checked. */
import { MathError } from '@sf/core';
import { type Call, checkFunction, checkInteger, checkOptions, isList, show } from '@sf/core/internal';
import { readNumbers, readStart } from '../checks';
import { box } from '../constraints';
import { type Centre, type Column, JacobianDifferences } from '../differences/jacobian';
import { FeasibleSet } from '../feasibleSet';
import { norm, type Vector } from '../vectors';

export interface ResidualOptions {
  /**
   * The standard deviation of every residual, or of each. The residuals are divided by it, and the covariance is then not
   * scaled by their variance.
   */
  readonly sigma?: number | ArrayLike<number>;
  /** One number for every parameter, or one for each. Equal bounds hold a parameter fixed. */
  readonly bounds?: { readonly min?: number | ArrayLike<number>; readonly max?: number | ArrayLike<number> };
  /** No step is begun after this many evaluations. The default is 5000·(n + 1), for n parameters. */
  readonly maxEvaluations?: number;
}

/** A point, with its weighted residuals and their norm. */
export interface Point {
  readonly x: Vector;
  readonly values: Vector;
  readonly norm: number;
}

/** How `leastSquares` and `curveFit` each get at the caller's functions. */
export interface Residuals {
  /** A new array of them. */
  at(parameters: number[]): Vector;
  /** Gives the function from the index of a residual to its derivatives. */
  readonly rows: ((parameters: number[]) => (i: number) => ArrayLike<number>) | undefined;
  /** The data that the residuals are differences from, if known. It tells how large their rounding errors are. */
  readonly data?: Vector;
}

function readBounds(caller: string, bounds: ResidualOptions['bounds'] = {}, n: number): FeasibleSet {
  checkOptions(`${caller}: bounds`, bounds, ['min', 'max']);
  const { min = -Infinity, max = Infinity } = bounds;
  for (const [name, bound] of Object.entries({ min, max })) {
    if (!isList(bound) || bound.length === n) continue;
    throw new RangeError(`${caller}: options.bounds.${name} has length ${bound.length}, and the start has length ${n}`);
  }
  return new FeasibleSet(box(min, max), n);
}

export class LeastSquaresProblem {
  evaluations = 0;
  readonly maxEvaluations: number;
  readonly lower: Vector;
  readonly upper: Vector;
  readonly project: (x: Vector) => void;
  readonly start: Point;
  readonly sigma: Vector | undefined;
  private readonly differences: JacobianDifferences;
  /** The norm of the weighted data. */
  private readonly dataNorm: number;

  constructor(
    private readonly call: Call,
    private readonly residuals: Residuals,
    start: ArrayLike<number>,
    options: ResidualOptions & { readonly jacobian?: unknown },
  ) {
    const caller = call.name;
    checkOptions(caller, options, ['sigma', 'bounds', 'jacobian', 'maxEvaluations']);
    if (options.jacobian !== undefined) checkFunction(`${caller}: options.jacobian`, options.jacobian);
    const x = readStart(call, start);
    const { maxEvaluations = 5000 * (x.length + 1) } = options;
    this.maxEvaluations = checkInteger(`${caller}: options.maxEvaluations`, maxEvaluations, 1);
    ({ lower: this.lower, upper: this.upper, project: this.project } = readBounds(caller, options.bounds, x.length));
    this.project(x);

    this.evaluations++;
    const values = residuals.at([...x]);
    if (values.length === 0) call.domainError('there are no residuals');
    const bad = values.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) call.evaluationError(`residual ${bad} is ${values[bad]} at the start; it must be finite there`);
    if (options.sigma !== undefined) this.sigma = this.readSigma(options.sigma, values.length);
    this.start = { x, values: this.weighted(values), norm: norm(values) };
    this.dataNorm = residuals.data ? norm(this.weighted(residuals.data.slice())) : 0;
    this.differences = new JacobianDifferences(this);
  }

  get hasJacobian(): boolean {
    return this.residuals.rows !== undefined;
  }

  get isExhausted(): boolean {
    return this.evaluations >= this.maxEvaluations;
  }

  /** The point of a step. A function of this library that refuses its argument there only marks it as one to avoid. */
  pointAt(x: Vector): Point {
    const values = this.valuesAt(x, (error) => error instanceof MathError);
    return { x, values, norm: norm(values) };
  }

  /** The residuals at a point that is only looked at, and may be remote. Any error there makes them NaN. */
  probe(x: Vector): Vector {
    return this.valuesAt(x, () => true);
  }

  probedAt(x: Vector): Point {
    const values = this.probe(x);
    return { x, values, norm: norm(values) };
  }

  /** The norm of the rounding errors of the residuals: of the data, and of each parameter's term. */
  rounding({ x, norm: size }: Point, columnNorms: Vector): number {
    return Number.EPSILON * x.reduce((sum, xj, j) => sum + Math.abs(xj) * columnNorms[j], this.dataNorm + size);
  }

  /** The columns of the Jacobian: the caller's, or by differences of the quick kind or the precise one. */
  jacobian(centre: Centre, isPrecise: boolean): Column[] {
    const { rows } = this.residuals;
    return rows ? this.givenColumns(rows([...centre.x])) : this.differenceColumns(centre, isPrecise);
  }

  differenceColumns(centre: Centre, isPrecise: boolean): Column[] {
    return Array.from(centre.x, (_, j) => {
      if (this.lower[j] === this.upper[j])
        return { slopes: new Float64Array(centre.values.length), error: 0, noise: 0 };
      return isPrecise ? this.differences.column(centre, j) : this.differences.quickColumn(centre, j);
    });
  }

  private givenColumns(rowAt: (i: number) => ArrayLike<number>): Column[] {
    const { x, values } = this.start;
    const columns = Array.from(x, () => new Float64Array(values.length));
    for (let i = 0; i < values.length; i++) {
      const row = rowAt(i);
      if (!isList(row) || row.length !== x.length) {
        const found = isList(row) ? `has length ${row.length}` : `is ${show(row)}`;
        throw new RangeError(
          `${this.call.name}: row ${i} of the Jacobian ${found}, and there are ${x.length} parameters`,
        );
      }
      for (let j = 0; j < x.length; j++) columns[j][i] = row[j];
    }
    return columns.map((column) => ({ slopes: this.weighted(column), error: 4 * Number.EPSILON, noise: 0 }));
  }

  private valuesAt(x: Vector, isPassedOver: (error: unknown) => boolean): Vector {
    const { length } = this.start.values;
    let values: Vector;
    this.evaluations++;
    try {
      values = this.residuals.at([...x]);
    } catch (error) {
      if (!isPassedOver(error)) throw error;
      return new Float64Array(length).fill(NaN);
    }
    if (values.length === length) return this.weighted(values);
    throw new RangeError(`${this.call.name}: there were ${length} residuals at the start, and now ${values.length}`);
  }

  private weighted(values: Vector): Vector {
    const { sigma } = this;
    if (sigma) for (let i = 0; i < values.length; i++) values[i] /= sigma[i];
    return values;
  }

  private readSigma(given: number | ArrayLike<number>, count: number): Vector {
    const list = typeof given === 'number' ? new Float64Array(count).fill(given) : given;
    const sigma = readNumbers(this.call, 'options.sigma', list, 'finite and above 0', (s) => s > 0 && s < Infinity);
    if (sigma.length === count) return sigma;
    throw new RangeError(
      `${this.call.name}: options.sigma has length ${sigma.length}, and there are ${count} residuals`,
    );
  }
}
