import { MathError } from '@sf/core';
import { show, showCall } from '@sf/core/internal';

export type Point = readonly [x: number, y: number];
export type RealFunction = (x: number) => number;

/** A curve as unbroken pieces. */
export interface Trace {
  pieces: Point[][];
  /** The finite values at the regular samples, without those added next to breaks. */
  values: number[];
  /** Whether the curve has a gap, a jump or a pole. */
  broken: boolean;
}

/** Enough halvings, or thirdings, to take a sample's width down to the spacing of doubles. */
const BISECTIONS = 48;
const TRISECTIONS = 72;

/** Whether an error says that a function has no value here, as opposed to a bug. */
export function isOutOfDomain(error: unknown): boolean {
  return error instanceof MathError || ['RangeError', 'DomainError'].includes((error as Error | null)?.name ?? '');
}

/** f, with NaN where it has no value. */
export function total(f: RealFunction): RealFunction {
  return (x) => {
    try {
      const y = f(x);
      if (typeof y === 'number') return y;
      throw new TypeError(`${showCall(show(f), [x])} gave ${show(y)}, not a number`);
    } catch (error) {
      if (isOutOfDomain(error)) return NaN;
      throw error;
    }
  };
}

const isDefined = ([, y]: Point): boolean => Number.isFinite(y);

function between(f: RealFunction, [a]: Point, [b]: Point, t: number): Point {
  const x = a * (1 - t) + b * t;
  return [x, f(x)];
}

/** The last point with a value, on the way from one that has to one that has not. */
function edge(f: RealFunction, inside: Point, outside: Point): Point {
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = between(f, inside, outside, 0.5);
    if (isDefined(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** Points to add between two samples. One without a value breaks the curve. */
function gapAt(f: RealFunction, left: Point, hole: Point, right: Point): Point[] {
  return [edge(f, left, hole), hole, edge(f, right, hole)];
}

/** A jump, or a pole that changes sign: the step does not shrink as the interval does. */
function jump(f: RealFunction, left: Point, right: Point): Point[] {
  const step = Math.abs(right[1] - left[1]);
  // A step of a few ulps is rounding.
  if (step <= 1e-12 * Math.abs(left[1])) return [];
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = between(f, left, right, 0.5);
    if (!isDefined(middle)) return gapAt(f, left, middle, right);
    if (Math.abs(middle[1] - left[1]) > Math.abs(right[1] - middle[1])) right = middle;
    else left = middle;
    if (Math.abs(right[1] - left[1]) < 0.3 * step) return [];
  }
  return [left, [left[0], NaN], right];
}

/** A pole that keeps its sign, such as that of 1/x² or log|x|: a peak that goes on growing as it is closed in on. */
function spike(f: RealFunction, left: Point, peak: Point, right: Point): Point[] {
  const sign = Math.sign(peak[1] - left[1]);
  if (sign === 0 || sign * (peak[1] - right[1]) < 0) return [];
  const rise = Math.max(sign * (peak[1] - left[1]), sign * (peak[1] - right[1]));
  let halfway = peak;
  for (let i = 0; i < TRISECTIONS; i++) {
    const [p, q] = [between(f, left, right, 1 / 3), between(f, left, right, 2 / 3)];
    if (!isDefined(p) || !isDefined(q)) return gapAt(f, left, isDefined(p) ? q : p, right);
    if (sign * p[1] < sign * q[1]) [left, peak] = [p, q];
    else [peak, right] = [p, q];
    if (i === TRISECTIONS / 2) halfway = peak;
  }
  return sign * (peak[1] - halfway[1]) > rise ? [left, [peak[0], NaN], right] : [];
}

/** Cuts a run of points wherever one has no value. */
export function cut(points: readonly Point[]): Point[][] {
  const pieces: Point[][] = [[]];
  for (const point of points) {
    if (isDefined(point)) pieces[pieces.length - 1].push(point);
    else if (pieces[pieces.length - 1].length > 0) pieces.push([]);
  }
  return pieces.filter((piece) => piece.length > 0);
}

/** Samples f at rising xs, and follows it up to each gap, jump and pole between them. */
export function trace(f: RealFunction, xs: readonly number[]): Trace {
  const samples = xs.map((x): Point => [x, f(x)]);
  const steps = samples.slice(1).map((right, i): Point[] => {
    const left = samples[i];
    if (isDefined(left) && isDefined(right)) return jump(f, left, right);
    return isDefined(left) ? [edge(f, left, right)] : isDefined(right) ? [edge(f, right, left)] : [];
  });
  for (let i = 1; i < steps.length; i++) {
    const [left, peak, right] = [samples[i - 1], samples[i], samples[i + 1]];
    if (steps[i - 1].length > 0 || steps[i].length > 0 || !isDefined(peak)) continue;
    const found = spike(f, left, peak, right);
    if (found.length > 0) steps[found[1][0] < peak[0] ? i - 1 : i] = found;
  }
  const points = samples.flatMap((sample, i) => [sample, ...(steps[i] ?? [])]);
  const values = samples.filter(isDefined).map(([, y]) => y);
  return { pieces: cut(points), values, broken: points.length > samples.length };
}
