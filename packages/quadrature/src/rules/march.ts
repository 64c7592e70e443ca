/**
 * The zeros of a classical orthogonal polynomial, in time proportional to their number. Its differential equation gives the
 * Taylor series at one point, and that series gives the next zero (Glaser, Liu and Rokhlin, 2007). The march runs in
 * double-double, from the middle outwards, so the results are right to the last bit.
 */
import {
  add,
  div,
  divScaled,
  type DoubleDouble,
  exponentOf,
  mul,
  mulScaled,
  pair,
  scale,
  type Scaled,
  sqr,
  twoTo,
} from '@sf/core/internal';

/** σ(x)·y″ + τ(x)·y′ + λy = 0, with σ = σ₀ + σ₁x + σ₂x² and τ = τ₀ + τ₁x. */
export interface Equation {
  readonly sigma: readonly [number, number, number];
  readonly tau: readonly [DoubleDouble, DoubleDouble];
  readonly lambda: DoubleDouble;
  /** The zeros of σ. */
  readonly singularities: readonly number[];
}

/** A point of a multiple of the polynomial, whose value and derivative are to be taken times 2^exponent. */
export interface Point {
  readonly x: DoubleDouble;
  readonly value: DoubleDouble;
  readonly derivative: DoubleDouble;
  readonly exponent: number;
}

/** The weight is 1/(σ·y′²), which is in proportion to the true one. */
export interface Zero {
  readonly x: DoubleDouble;
  readonly weight: Scaled;
}

/** A step is so many radians of the local wave, which is a little over the distance between zeros. It is scanned in parts. */
const RADIANS = 3.5;
const PARTS = 4;

/** A step goes at most half way to a singular point, so these terms are enough for what rounding adds too. */
const MOST_TERMS = 120;
const NEGLIGIBLE = 1e-31;

const sigmaAt = ({ sigma }: Equation, x: DoubleDouble): DoubleDouble =>
  add(mul(add(mul(x, sigma[2]), sigma[1]), x), sigma[0]);

/** The coefficients of the series at a point, in powers of (x - point)/step. */
function taylorSeries(equation: Equation, { x, value, derivative }: Point, step: number): DoubleDouble[] {
  const { sigma, tau, lambda } = equation;
  const ratio = div(-step, sigmaAt(equation, x));
  const square = mul(ratio, step);
  const sigmaSlope = mul(add(scale(x, 2 * sigma[2]), sigma[1]), ratio);
  const tauSlope = mul(tau[1], square);
  let nearer = mul(add(mul(tau[1], x), tau[0]), ratio);
  let farther = mul(lambda, square);
  const series = [value, mul(derivative, step)];
  const least = NEGLIGIBLE * (Math.abs(series[0].hi) + Math.abs(series[1].hi));
  for (let k = 0; k < MOST_TERMS && Math.abs(series[k].hi) + Math.abs(series[k + 1].hi) > least; k++) {
    series.push(div(add(mul(mul(nearer, k + 1), series[k + 1]), mul(farther, series[k])), (k + 1) * (k + 2)));
    nearer = add(nearer, sigmaSlope);
    farther = add(farther, add(tauSlope, mul(square, 2 * k * sigma[2])));
  }
  return series;
}

function roughValue(series: readonly DoubleDouble[], s: number): [value: number, slope: number] {
  let [value, slope] = [0, 0];
  for (let k = series.length - 1; k >= 0; k--) {
    slope = slope * s + value;
    value = value * s + series[k].hi;
  }
  return [value, slope];
}

/** The first zero in (0, 1] to some 14 digits, by Newton's method in a bracket; or undefined. */
function firstZero(series: readonly DoubleDouble[]): number | undefined {
  const sign = Math.sign(series[0].hi || series[1].hi);
  for (let part = 1; part <= PARTS; part++) {
    let [below, above] = [(part - 1) / PARTS, part / PARTS];
    if (sign * roughValue(series, above)[0] > 0) continue;
    let s = above;
    for (let i = 0, change = 1; i < 60 && Math.abs(change) > 1e-9; i++) {
      const [value, slope] = roughValue(series, s);
      [below, above] = sign * value > 0 ? [s, above] : [below, s];
      const next = s - value / slope;
      change = next > 0 && next >= below && next <= above ? value / slope : s - (below + above) / 2;
      s -= change;
    }
    return s;
  }
  return undefined;
}

/** The value and the derivative of the series. */
function preciseValue(series: readonly DoubleDouble[], s: DoubleDouble): [DoubleDouble, DoubleDouble] {
  let value = pair(0);
  let slope = pair(0);
  for (let k = series.length - 1; k >= 0; k--) {
    slope = add(mul(slope, s), value);
    value = add(mul(value, s), series[k]);
  }
  return [value, slope];
}

/** One step, which ends at a zero if it meets one. */
function advance(equation: Equation, from: Point, direction: number): [Point, isZero: boolean] {
  const { tau, lambda, singularities } = equation;
  const x = from.x.hi;
  const sigma = sigmaAt(equation, from.x).hi;
  const rate = Math.max(Math.sqrt(lambda.hi / sigma), Math.abs(tau[0].hi + tau[1].hi * x) / sigma);
  const step = direction * Math.min(RADIANS / rate, ...singularities.map((end) => Math.abs(x - end) / 2));
  const series = taylorSeries(equation, from, step);
  const zero = firstZero(series);
  let s = pair(zero ?? 1);
  let values = preciseValue(series, s);
  if (zero !== undefined) {
    s = add(s, -values[0].hi / values[1].hi);
    values = preciseValue(series, s);
    s = add(s, -values[0].hi / values[1].hi);
  } else if (values[0].hi * (series[0].hi || series[1].hi) <= 0) {
    // A zero at the very end of the step, which the rough values put beyond it.
    s = pair(0.5);
    values = preciseValue(series, s);
  }
  const shift = exponentOf(Math.abs(values[0].hi) + Math.abs(values[1].hi));
  const point = {
    x: add(from.x, mul(s, step)),
    value: scale(values[0], zero === undefined ? twoTo(-shift) : 0),
    derivative: div(scale(values[1], twoTo(-shift)), step),
    exponent: from.exponent + shift,
  };
  return [point, zero !== undefined];
}

export function zeroAt(equation: Equation, { x, derivative, exponent }: Point): Zero {
  const { mantissa, exponent: own } = divScaled(1, mulScaled(sigmaAt(equation, x), sqr(derivative)));
  return { x, weight: { mantissa, exponent: own - 2 * exponent } };
}

/** No zero is more steps than this from the last. */
const MOST_STEPS = 10_000;

/** The next so many zeros in a direction, in the order in which they are met. */
export function march(equation: Equation, start: Point, direction: number, count: number): Zero[] {
  const zeros: Zero[] = [];
  for (let point = start, steps = 0; zeros.length < count; steps++) {
    if (steps > MOST_STEPS) throw new Error('a zero of an orthogonal polynomial was lost; please report this');
    const [next, isZero] = advance(equation, point, direction);
    point = next;
    if (!isZero) continue;
    zeros.push(zeroAt(equation, point));
    steps = 0;
  }
  return zeros;
}
