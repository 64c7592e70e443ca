/** The gradient, the Jacobian and the Hessian, each element by the method of `derivative` along a line. */
import type { Policy } from '@sf/core';
import { Call, checkFunction, checkOptions, isList, leadingBit, POLICY_KEYS, show } from '@sf/core/internal';
import { readNumbers } from './checks';
import { orNaN, readTolerance } from './differences/probe';
import { richardson, type Slope } from './differences/richardson';
import type { Line } from './differences/stencil';
import type { Vector } from './vectors';

export interface PartialDerivativeOptions extends Policy {
  /** An element whose error is a larger fraction than this is an evaluation error. The default is 1e-4. */
  readonly tolerance?: number;
}

/** One-sided differences are tried for an element that is less accurate than this. */
const AIM = 1e-8;

/** One call: the checks, and the values of f around x. */
class Neighbourhood {
  readonly x: Vector;
  readonly values: Vector;
  private readonly call: Call;
  private readonly tolerance: number;

  constructor(
    name: string,
    private readonly f: (x: Float64Array) => unknown,
    x: ArrayLike<number>,
    options: PartialDerivativeOptions,
    private readonly isScalar: boolean,
  ) {
    checkFunction(`${name}: f`, f);
    checkOptions(name, options, ['tolerance', ...POLICY_KEYS]);
    this.tolerance = readTolerance(name, options.tolerance ?? 1e-4);
    this.call = new Call(name, [f, x], options);
    this.x = readNumbers(this.call, 'x', x);
    this.values = this.read(f(this.x.slice()));
  }

  private read(y: unknown): Vector {
    const { call, isScalar, values } = this;
    if (isScalar && typeof y === 'number') return Float64Array.of(y);
    if (isScalar || !isList(y)) {
      throw new TypeError(`${call.name}: f must give ${isScalar ? 'a number' : 'an array'}, not ${show(y)}`);
    }
    if (values && y.length !== values.length) {
      throw new RangeError(`${call.name}: f gave ${values.length} values at x, and ${y.length} next to it`);
    }
    return readNumbers(call, 'f(x)', y, 'a number', () => true);
  }

  /** A line for each value of f, on which the variables of these indices move by these multiples of the distance. */
  lines(indices: number[], rates = [1]): Line[] {
    const known = new Map<number, Vector | undefined>();
    const valuesAt = (t: number): Vector | undefined => {
      if (known.has(t)) return known.get(t);
      const point = this.x.slice();
      indices.forEach((index, k) => (point[index] += t * rates[k]));
      const y = indices.every((index) => Number.isFinite(point[index])) ? orNaN(this.f, point) : NaN;
      return known.set(t, Number.isNaN(y) ? undefined : this.read(y)).get(t);
    };
    const size = Math.max(...indices.map((index, k) => Math.abs(this.x[index] / rates[k])));
    return Array.from(this.values, (value, i) => ({ value, size, at: (t) => valuesAt(t)?.[i] ?? NaN }));
  }

  along(line: Line, order: number, firstStep?: number): Slope {
    const isFinite = Number.isFinite(line.value) && Number.isFinite(line.size);
    return isFinite
      ? richardson(line, order, AIM, firstStep)
      : { value: NaN, error: NaN, relativeError: NaN, step: NaN };
  }

  /** The value, or what the policy makes of one that is not accurate. */
  checked(value: number, { relativeError }: Slope, by: string): number {
    if (relativeError <= this.tolerance) return value;
    const cause = Number.isNaN(value) ? 'f is not finite there' : 'f has a kink or a jump there, or too much noise';
    return this.call.evaluationError(`the derivative ${by} did not converge; ${cause}`, value);
  }
}

function firstDerivatives(around: Neighbourhood, name: (i: number) => string): number[][] {
  const rows = Array.from(around.values, (): number[] => []);
  for (const j of around.x.keys()) {
    around.lines([j]).forEach((line, i) => {
      const slope = around.along(line, 1);
      rows[i].push(around.checked(slope.value, slope, `of ${name(i)} by x[${j}]`));
    });
  }
  return rows;
}

/**
 * The partial derivatives of `f` at x, each as {@link derivative} finds it, with a step in the units of its own variable.
 * One that does not converge is an evaluation error.
 *
 * @example
 * gradient(([a, b]) => a * Math.exp(b), [2, 0]).map((slope) => slope.toFixed(9)); // ['1.000000000', '2.000000000']
 */
export function gradient(
  f: (x: Float64Array) => number,
  x: ArrayLike<number>,
  options: PartialDerivativeOptions = {},
): number[] {
  return firstDerivatives(new Neighbourhood('gradient', f, x, options, true), () => 'f')[0];
}

/**
 * The derivatives of a function that gives an array: a row for each of its values, and a column for each variable.
 * SciPy: `differentiate.jacobian`.
 *
 * @example
 * jacobian(([r, t]) => [r * Math.cos(t), r * Math.sin(t)], [2, 0])[1][1].toFixed(9); // '2.000000000'
 */
export function jacobian(
  f: (x: Float64Array) => ArrayLike<number>,
  x: ArrayLike<number>,
  options: PartialDerivativeOptions = {},
): number[][] {
  return firstDerivatives(new Neighbourhood('jacobian', f, x, options, false), (i) => `f(x)[${i}]`);
}

/**
 * The symmetric matrix of second derivatives of `f` at x, as an array of rows. SciPy: `differentiate.hessian`. An element
 * that does not converge is an evaluation error.
 *
 * @example
 * hessian(([a, b]) => a * a * b, [3, 1])[0][1].toFixed(6); // '6.000000'
 */
export function hessian(
  f: (x: Float64Array) => number,
  x: ArrayLike<number>,
  options: PartialDerivativeOptions = {},
): number[][] {
  const around = new Neighbourhood('hessian', f, x, options, true);
  const pure = Array.from(around.x, (_, i) => around.along(around.lines([i])[0], 2));
  const rows = pure.map((slope, i) =>
    pure.map((_, j) => (i === j ? around.checked(slope.value, slope, `by x[${i}] twice`) : NaN)),
  );
  // A variable with no effect by itself may have one with another, on the scale of its own size.
  const units = pure.map(({ step, relativeError }, i) =>
    leadingBit(relativeError === 0 ? Math.abs(around.x[i]) || 1 : step || 1),
  );
  for (let i = 1; i < pure.length; i++) {
    for (let j = 0; j < i; j++) {
      const diagonal = (sign: number): Slope =>
        around.along(around.lines([i, j], [units[i], sign * units[j]])[0], 2, 1 / 64);
      let [sign, slope] = [1, diagonal(1)];
      if (Number.isNaN(slope.value)) [sign, slope] = [-1, diagonal(-1)];
      const rest = slope.value - pure[i].value * units[i] * units[i] - pure[j].value * units[j] * units[j];
      rows[i][j] = rows[j][i] = around.checked(
        (sign * rest) / units[i] / units[j] / 2 + 0,
        slope,
        `by x[${j}] and x[${i}]`,
      );
    }
  }
  return rows;
}
