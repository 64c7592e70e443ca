import type { Complex } from '@sf/core';
import { show } from '@sf/core/internal';
import { type ComplexReference, isComplex, isResult, toDoubles, toResult } from '../accuracy/complex';
import { signedUlpError } from '../accuracy/error';
import { type Reference, round } from '../accuracy/reference';
import { showError } from '../accuracy/score';
import { requirePointCount } from '../data/limits';
import { uniformSource } from '../data/params';
import { element, type Markup } from '../xml';
import { along, extent, Frame, type FrameOptions, type Range, requireAxis, widened } from './frame';
import { isOutOfDomain, total } from './trace';

/** True values: a function that computes them, or rows `[x, value]`. */
export type Truth = ((x: number) => Reference | ComplexReference) | Iterable<readonly (Reference | ComplexReference)[]>;

type Tested = (x: number) => number | Complex;

export interface UlpPlotOptions extends FrameOptions {
  /** The range of x. Needed for a reference function; rows bring their own. */
  from?: number;
  to?: number;
  /** Points at which a reference function is sampled. Default 2000. */
  samples?: number;
  /** The plot shows errors up to this many ulps, and marks larger ones at its edge. By default it fits the data. */
  clip?: number;
}

interface Measured {
  x: number;
  error: number;
}

/** The relative step of a central difference, about the cube root of the precision. */
const STEP = 2 ** -18;

const STYLES = {
  envelope: { fill: '#009e73', 'fill-opacity': 0.16, stroke: '#009e73', 'stroke-width': 1 },
  errors: { fill: 'none', stroke: '#0072b2', 'stroke-width': 2.6, 'stroke-linecap': 'round' },
  clipped: { fill: 'none', stroke: '#d55e00', 'stroke-width': 1.5 },
};

const path = (kind: keyof typeof STYLES, d: string): Markup => element('path', { class: kind, d, ...STYLES[kind] });
const cross = (at: string): string => `M${at}m-3-3l6 6m0-6l-6 6`;

/** One point at random in each of `samples` equal parts: an even grid would meet only round numbers. */
function sampleTruth(truth: (x: number) => Reference | ComplexReference, options: UlpPlotOptions): Reference[][] {
  const { from, to, samples = 2000, logX } = options;
  requireAxis('ulpPlotSvg', [from, to] as Range, logX);
  requirePointCount('ulpPlotSvg', samples);
  const uniform = uniformSource(1);
  const rows: Reference[][] = [];
  for (let i = 0; i < samples; i++) {
    const x = along([from, to] as Range, (i + uniform()) / samples, logX);
    try {
      rows.push([x, truth(x)]);
    } catch (error) {
      if (!isOutOfDomain(error)) throw error;
    }
  }
  return rows;
}

function measure(f: Tested, truth: Truth, options: UlpPlotOptions): Measured[] {
  const { from = -Infinity, to = Infinity, logX } = options;
  const rows = typeof truth === 'function' ? sampleTruth(truth, options) : [...truth];
  requirePointCount('ulpPlotSvg', rows.length, 0);
  return rows.flatMap((row, i) => {
    if (row?.length !== 2) throw new TypeError(`ulpPlotSvg: row ${i + 1} is not a pair [x, value]`);
    const x = round(row[0]).value;
    const isShown = Number.isFinite(x) && x >= from && x <= to && (!logX || x > 0);
    return isShown ? [{ x, error: signedUlpError(f(x), row[1]) }] : [];
  });
}

/** `f`, with NaN where it is outside its domain. */
function totalOrComplex(f: Tested): Tested {
  return (x) => {
    let complex: Complex | undefined;
    const real = total(() => {
      const result = f(x);
      if (isComplex(result) && isResult(result)) complex = result;
      return complex ? 0 : (result as number);
    })(x);
    return complex ?? real;
  };
}

/** The most that rounding x to a double can move f(x), in ulps: |x f′/f|, and no less than the result's own rounding. */
function allowance(f: Tested, x: number): number {
  const points = [x * (1 - STEP), x, x * (1 + STEP)].map((at) => toDoubles(f(at)));
  const values = [0, 1].map((part) => points.map((parts) => parts[part]));
  const slopes = values.map(
    ([below, at, above]) => [(above - below) / 2, above - at, at - below].find(Number.isFinite) ?? 0,
  );
  const condition = Math.hypot(...slopes) / Math.hypot(...values.map(([, at]) => at)) / STEP;
  return condition > 0.5 ? condition : 0.5;
}

function envelope(f: Tested, frame: Frame, xs: number[]): string {
  const bounds = xs.map((x) => [x, allowance(f, x)]);
  const upper = bounds.map(([x, bound]) => frame.point(x, Math.min(bound, Number.MAX_VALUE)));
  const lower = bounds.map(([x, bound]) => frame.point(x, -Math.min(bound, Number.MAX_VALUE)));
  return `M${[...upper, ...lower.reverse()].join('L')}z`;
}

/** Shows every error, unless a few are so large that they would flatten the rest. */
function defaultClip(points: Measured[]): number {
  const sizes = Float64Array.from(points, ({ error }) => Math.abs(error)).filter((size) => size < 1e300);
  if (sizes.sort().length === 0) return 1;
  return Math.max(1, 1.1 * Math.min(sizes[sizes.length - 1], 4 * sizes[Math.floor(0.95 * sizes.length)] + 4));
}

/**
 * Draws the signed error of `f` in ulps against x, as an SVG document. Boost: `ulps_plot`.
 *
 * The shaded envelope is ±max(½, |x f′(x) / f(x)|). Inside it, an error is no more than rounding the argument could
 * cause. Of a complex result the worse part is drawn, in ulps of the modulus. Errors beyond the plot, and results that
 * are wrongly not finite, are crosses at its edge.
 *
 * @example
 * ulpPlotSvg((x) => Math.exp(x) - 1, Math.expm1, { from: -1, to: 1 });
 */
export function ulpPlotSvg(f: (x: number) => number | Complex, truth: Truth, options: UlpPlotOptions = {}): string {
  if (typeof f !== 'function' || (typeof truth !== 'function' && typeof truth?.[Symbol.iterator] !== 'function')) {
    throw new TypeError('ulpPlotSvg: give the function, then a reference function or rows [x, value]');
  }
  const points = measure(totalOrComplex(f), truth, options);
  if (points.length === 0) throw new RangeError('ulpPlotSvg: the reference has no value in this range');
  const { clip = defaultClip(points), logX } = options;
  if (!(clip > 0 && clip < Infinity)) throw new RangeError(`ulpPlotSvg: clip is ${show(clip)}; it must be positive`);
  const [first, last] = widened(extent(points.map(({ x }) => x)), logX);
  const xRange = [options.from ?? first, options.to ?? last] as const;
  requireAxis('ulpPlotSvg', xRange, logX);

  const inside = points.filter(({ error }) => Math.abs(error) <= clip);
  const beyond = points.filter(({ error }) => Math.abs(error) > clip);
  const [, worst] = extent(points.map(({ error }) => Math.abs(error)));
  const legend = [
    { name: `error, at most ${showError(worst)} ulp`, symbol: path('errors', 'M-6 2h0M0-3h0M6 1h0') },
    { name: 'allowed by conditioning', symbol: path('envelope', 'M-11-5h22v10h-22z') },
    ...(beyond.length > 0 ? [{ name: `${beyond.length} off the scale`, symbol: path('clipped', cross('0 0')) }] : []),
  ];
  const frame = new Frame(xRange, [-clip, clip], legend, { yLabel: 'error in ulps', ...options });

  // Points that share a pixel are drawn once, so the file stays small however long the table.
  const places = (some: Measured[], y: (error: number) => number): string[] => [
    ...new Set(some.map(({ x, error }) => `${Math.round(frame.x.place(x))} ${Math.round(frame.y.place(y(error)))}`)),
  ];
  const dots = places(inside, (error) => error).map((at) => `M${at}h0`);
  const crosses = places(beyond, (error) => Math.sign(error) * clip * 0.975).map(cross);
  const steps = Math.ceil(2 * frame.width);
  const xs = Array.from({ length: steps + 1 }, (_, i) => along(xRange, i / steps, logX));
  // The envelope belongs to the true function. Only a table, which has no values between rows, leaves it to f.
  const smooth = totalOrComplex(typeof truth === 'function' ? (x) => toResult(truth(x)) : f);
  const marks = [path('envelope', envelope(smooth, frame, xs)), path('errors', dots.join(''))];
  return frame.render(crosses.length > 0 ? [...marks, path('clipped', crosses.join(''))] : marks);
}
