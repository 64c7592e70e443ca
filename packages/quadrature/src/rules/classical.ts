/** The nodes and weights of the classical Gauss rules: each family's equation (DLMF §18.8), and a start in the middle. */
import {
  add,
  addScaled,
  div,
  divScaled,
  type DoubleDouble,
  exponentOf,
  type Finite,
  mul,
  mulScaled,
  neg,
  pair,
  scale,
  sub,
  toPair,
  toScaled,
  twoSum,
  twoTo,
} from '@sf/core/internal';
import { type Equation, march, type Point, type Zero, zeroAt } from './march';

/** The same zeros, with weights that add up to `total`. */
function normalized(zeros: Zero[], total: Finite): Zero[] {
  let sum = toScaled(0);
  for (const { weight } of zeros) sum = addScaled(sum, weight);
  const factor = divScaled(total, sum);
  return zeros.map(({ x, weight }) => ({ x, weight: mulScaled(weight, factor) }));
}

/** The polynomials of an even weight function have a zero or an extremum at 0. */
const centre = (n: number): Point => ({ x: pair(0), value: pair(1 - (n % 2)), derivative: pair(n % 2), exponent: 0 });

const atStart = (equation: Equation, start: Point): Zero[] => (start.value.hi === 0 ? [zeroAt(equation, start)] : []);

/** aₖ and bₖ in pₖ₊₁ = (x - aₖ)pₖ - bₖpₖ₋₁. */
type Recurrence = (k: number) => [a: DoubleDouble, b: DoubleDouble];

/** The polynomial at a point among its zeros, and how many lie above it, which is the changes of sign in p₀, …, pₙ. */
function middle(n: number, recurrence: Recurrence): [Point, above: number] {
  const x = pair(recurrence(n >> 1)[0].hi);
  let [values, slopes] = [
    [pair(0), pair(1)],
    [pair(0), pair(0)],
  ];
  let [above, sign] = [0, 1];
  for (let k = 0; k < n; k++) {
    const [a, b] = recurrence(k);
    const next = ([before, last]: DoubleDouble[]): DoubleDouble => sub(mul(sub(x, a), last), mul(b, before));
    [values, slopes] = [
      [values[1], next(values)],
      [slopes[1], add(next(slopes), values[1])],
    ];
    if (sign * values[1].hi < 0) [above, sign] = [above + 1, -sign];
    const factor = twoTo(-exponentOf(Math.abs(values[1].hi) + Math.abs(slopes[1].hi)));
    [values, slopes] = [values, slopes].map((both) => both.map((y) => scale(y, factor)));
  }
  return [{ x, value: values[1], derivative: slopes[1], exponent: 0 }, above];
}

export function hermiteZeros(n: number, total: Finite): Zero[] {
  const equation: Equation = { sigma: [1, 0, 0], tau: [pair(0), pair(-2)], lambda: pair(2 * n), singularities: [] };
  const above = march(equation, centre(n), 1, n >> 1);
  const below = above.map(({ x, weight }) => ({ x: neg(x), weight })).reverse();
  return normalized([...below, ...atStart(equation, centre(n)), ...above], total);
}

export function laguerreZeros(n: number, alpha: number, total: Finite): Zero[] {
  const equation: Equation = {
    sigma: [0, 1, 0],
    tau: [twoSum(alpha, 1), pair(-1)],
    lambda: pair(n),
    singularities: [0],
  };
  const [start, above] = middle(n, (k) => [twoSum(alpha, 2 * k + 1), mul(twoSum(alpha, k), k)]);
  const own = atStart(equation, start);
  const below = march(equation, start, -1, n - above - own.length).reverse();
  return normalized([...below, ...own, ...march(equation, start, 1, above)], total);
}

/** DLMF 18.9.2, for the monic polynomials. */
function jacobiRecurrence(alpha: number, beta: number): Recurrence {
  const sum = twoSum(alpha, beta);
  return (k) => {
    const t = add(sum, 2 * k);
    const a = div(twoSum(beta, -alpha), add(t, 2));
    if (k === 0) return [a, pair(0)];
    const b = div(mul(mul(twoSum(alpha, k), twoSum(beta, k)), 4 * k), mul(mul(t, t), add(t, 1)));
    return [mul(a, div(sum, t)), k === 1 ? b : mul(b, div(add(sum, k), add(t, -1)))];
  };
}

/** Each half is marched in the distance from its end, which so keeps its relative precision. */
export function jacobiZeros(n: number, alpha: number, beta: number, total: Finite): Zero[] {
  const both = add(twoSum(alpha, 1), twoSum(beta, 1));
  const lambda = mul(add(both, n - 1), n);
  const fromEnd = (own: number): Equation => ({
    sigma: [0, 2, -1],
    tau: [twoSum(2 * own, 2), neg(both)],
    lambda,
    singularities: [0, 2],
  });
  const seenFrom = (end: number, point: Point): Point => ({
    ...point,
    x: sub(1, scale(point.x, end)),
    derivative: scale(point.derivative, -end),
  });
  const placed = (end: number, zeros: Zero[]): Zero[] =>
    zeros.map(({ x, weight }) => ({ x: scale(sub(1, x), end), weight }));

  const isEven = alpha === beta;
  const [start, count] = isEven ? [centre(n), n >> 1] : middle(n, jacobiRecurrence(alpha, beta));
  const above = march(fromEnd(alpha), seenFrom(1, start), -1, count);
  const own = atStart(fromEnd(alpha), seenFrom(1, start)).map(({ weight }) => ({ x: start.x, weight }));
  const below = isEven ? above : march(fromEnd(beta), seenFrom(-1, start), -1, n - count - own.length);
  return normalized([...placed(-1, below).reverse(), ...own, ...placed(1, above)], total);
}

export interface Node {
  readonly x: DoubleDouble;
  readonly weight: DoubleDouble;
}

/** The nodes from 0 up of Legendre's rule with n points, in order. */
export function legendreNodes(n: number): Node[] {
  return jacobiZeros(n, 0, 0, 2)
    .slice(n >> 1)
    .map(({ x, weight }) => ({ x, weight: toPair(weight) }));
}
