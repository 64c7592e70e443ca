/**
 * The nodes and weights of Gauss-Legendre rules, in time proportional to their number.
 *
 * Legendre's equation gives the Taylor series of Pₙ at one zero, and Newton's method on that series gives the next
 * (Glaser, Liu and Rokhlin, 2007). The march runs in double-double, so the results are right to the last bit.
 */
import { add, cos, div, type DoubleDouble, mul, pair, PI, sqr, sub } from '@sf/core/internal';

/** A step is half a period, and π³⁶/36! is 2e-24. */
const TERMS = 36;

const NEWTON_STEPS = 12;

/** A point of a multiple of Pₙ. */
interface Point {
  readonly x: DoubleDouble;
  readonly value: DoubleDouble;
  readonly derivative: DoubleDouble;
}

export interface Node {
  readonly x: DoubleDouble;
  readonly weight: DoubleDouble;
}

/** The coefficients of the series at a point, in powers of (x - point)/step. @compact */
function taylorSeries(n: number, { x, value, derivative }: Point, step: number): DoubleDouble[] {
  const ratio = div(step, sub(1, sqr(x)));
  const firstOrder = mul(mul(x, 2), ratio);
  const secondOrder = mul(ratio, step);
  const series = [value, mul(derivative, step)];
  for (let k = 0; k + 2 <= Math.min(n, TERMS); k++) {
    const lowerTerm = mul(mul(secondOrder, (n - k) * (n + k + 1)), series[k]);
    series.push(div(sub(mul(mul(firstOrder, (k + 1) * (k + 1)), series[k + 1]), lowerTerm), (k + 1) * (k + 2)));
  }
  return series;
}

/** @compact */
function nextZero(n: number, from: Point, guess: number): Point {
  const step = guess - from.x.hi;
  const series = taylorSeries(n, from, step);
  let s = pair(1);
  let derivative = pair(0);
  for (let i = 0; i < NEWTON_STEPS; i++) {
    let value = pair(0);
    derivative = pair(0);
    for (let k = series.length - 1; k >= 0; k--) {
      derivative = add(mul(derivative, s), value);
      value = add(mul(value, s), series[k]);
    }
    const change = value.hi / derivative.hi;
    s = sub(s, change);
    if (Math.abs(change) < 1e-22) break;
  }
  return { x: add(from.x, mul(s, step)), value: pair(0), derivative: div(derivative, step) };
}

/** The nodes from 0 up of the rule with n points, in order. @compact */
export function legendreNodes(n: number): Node[] {
  const isOdd = n % 2 === 1;
  let point: Point = { x: pair(0), value: pair(isOdd ? 0 : 1), derivative: pair(isOdd ? 1 : 0) };
  const nodes: Node[] = isOdd ? [{ x: pair(0), weight: pair(1) }] : [];
  let total = pair(isOdd ? 0.5 : 0);
  for (let k = Math.floor(n / 2); k >= 1; k--) {
    point = nextZero(n, point, cos((PI * (k - 0.25)) / (n + 0.5)));
    const weight = div(1, mul(sub(1, sqr(point.x)), sqr(point.derivative)));
    nodes.push({ x: point.x, weight });
    total = add(total, weight);
  }
  // The march began at an arbitrary scale, and the weights on each side of 0 sum to 1.
  for (let i = 0; i < nodes.length; i++) nodes[i] = { x: nodes[i].x, weight: div(nodes[i].weight, total) };
  return nodes;
}
