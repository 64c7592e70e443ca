import { show } from '@sf/core/internal';
import { requirePointCount } from '../data/limits';
import { element, type Markup } from '../xml';
import { along, extent, Frame, type FrameOptions, type Range, requireAxis, widened } from './frame';
import { cut, type Point, type RealFunction, total, type Trace, trace } from './trace';

/** A function to sample, or rows `[x, y]` to join in the order given. */
export type Curve = RealFunction | Iterable<readonly (number | string)[]>;

export interface PlotOptions extends FrameOptions {
  /** The range of x. Needed for functions; rows bring their own. */
  from?: number;
  to?: number;
  /** The range of y. By default it holds every value, but for the far reaches of poles. */
  yRange?: readonly [number, number];
  logY?: boolean;
  /** Evenly spaced points for each function. Default 801. */
  samples?: number;
}

/** The palette of Okabe and Ito, which stays distinct under colour blindness. Dashes take over when it runs out. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000'];
const DASHES = [undefined, '7 4', '2 4'];

function stroke(d: string, index: number): Markup {
  return element('path', {
    d,
    fill: 'none',
    stroke: COLOURS[index % COLOURS.length],
    'stroke-width': 1.8,
    'stroke-dasharray': DASHES[Math.floor(index / COLOURS.length) % DASHES.length],
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  });
}

function traceCurve(name: string, curve: Curve, { from, to, samples = 801, logX, logY }: PlotOptions): Trace {
  const drawable = (y: number): number => (logY && !(y > 0) ? NaN : y);
  if (typeof curve === 'function') {
    const range = [from, to] as Range;
    requireAxis('plotSvg', range, logX);
    requirePointCount('plotSvg', samples, 2);
    const f = total(curve);
    const xs = Array.from({ length: samples }, (_, i) => along(range, i / (samples - 1), logX));
    return trace((x) => drawable(f(x)), xs);
  }
  if (typeof curve?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`plotSvg: the curve ${show(name)} is ${show(curve)}; give a function or rows [x, y]`);
  }
  const rows = [...curve];
  requirePointCount('plotSvg', rows.length);
  const hasPlace = (x: number): boolean => Number.isFinite(x) && (!logX || x > 0);
  const pieces = cut(rows.map(([x, y]): Point => [Number(x), hasPlace(Number(x)) ? drawable(Number(y)) : NaN]));
  return { pieces, values: pieces.flat().map(([, y]) => y), broken: false };
}

/** The values worth showing: next to a pole, those not far outside the bulk. */
function visibleRange({ values, broken }: Trace, logY: boolean | undefined): Range {
  const [least, greatest] = extent(values);
  if (!broken || logY) return [least, greatest];
  const sorted = Float64Array.from(values).sort();
  const [low, high] = [0.1, 0.9].map((share) => sorted[Math.floor(share * sorted.length)]);
  const reach = high - low || Infinity;
  return [Math.max(least, low - reach), Math.min(greatest, high + reach)];
}

function defaultYRange(traces: Trace[], logY: boolean | undefined): Range {
  const range = widened(extent(traces.flatMap((curve) => visibleRange(curve, logY))), logY);
  const padded = [along(range, -0.04, logY), along(range, 1.04, logY)];
  return padded.every((end) => Number.isFinite(end) && (!logY || end > 0)) ? [padded[0], padded[1]] : range;
}

/**
 * Draws curves, with axes and a legend, as an SVG document. A curve is broken at poles and jumps, and where its
 * function is not finite or throws a `MathError` or `RangeError`.
 *
 * @param curves Each curve under its name in the legend, or a single function.
 * @example
 * plotSvg({ tan: Math.tan, sin: Math.sin }, { from: -5, to: 5, title: 'Two curves' });
 */
export function plotSvg(curves: Record<string, Curve> | RealFunction, options: PlotOptions = {}): string {
  const named = Object.entries<Curve>(typeof curves === 'function' ? { [show(curves)]: curves } : (curves ?? {}));
  if (named.length === 0) throw new TypeError('plotSvg: give at least one curve, as in { name: f }');
  const traces = named.map(([name, curve]) => {
    const traced = traceCurve(name, curve, options);
    if (traced.values.length === 0) throw new RangeError(`plotSvg: ${show(name)} has no value to draw in this range`);
    return traced;
  });

  const [first, last] = widened(extent(traces.flatMap(({ pieces }) => pieces.flat().map(([x]) => x))), options.logX);
  const xRange = [options.from ?? first, options.to ?? last] as const;
  const yRange = options.yRange ?? defaultYRange(traces, options.logY);
  requireAxis('plotSvg', xRange, options.logX);
  requireAxis('plotSvg', yRange, options.logY);
  const legend = named.map(([name], i) => ({ name, symbol: stroke('M-11 0h22', i) }));
  const frame = new Frame(xRange, yRange, legend, options);

  const pathOf = (piece: Point[]): string =>
    `M${piece.map(([x, y]) => frame.point(x, y)).join('L')}${piece.length === 1 ? 'h0' : ''}`;
  return frame.render(traces.map(({ pieces }, i) => stroke(pieces.map(pathOf).join(''), i)));
}
