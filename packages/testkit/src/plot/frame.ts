import { show } from '@sf/core/internal';
import { scaleLinear, scaleLog } from 'd3-scale';
import { requireRange } from '../data/limits';
import { element, type Markup } from '../xml';

export type Range = readonly [number, number];

/** What both kinds of plot take. */
export interface FrameOptions {
  title?: string;
  xLabel?: string;
  yLabel?: string;
  /** In pixels. Default 800 by 500. */
  width?: number;
  height?: number;
  /** Space x, and the samples, logarithmically. */
  logX?: boolean;
}

export interface LegendEntry {
  name: string;
  /** Drawn about the origin, in a box 22 pixels wide. */
  symbol: Markup;
}

export interface Axis {
  /** From a value to a pixel of the plot's area. */
  place(value: number): number;
  ticks: { value: number; label: string }[];
}

const MARGIN = { left: 76, right: 24, top: 16, bottom: 48 };
const TITLE_HEIGHT = 28;
const LEGEND_ROW = 20;

/** Generous for 12-pixel sans-serif. SVG cannot measure text before it is drawn. */
const CHARACTER_WIDTH = 7;

/** So many widths from the range, a value is as good as any that lies further out. */
const FAR = 1000;

/** A pixel coordinate, to a hundredth. */
export const pixel = (value: number): number => Math.round(value * 100) / 100;

/** Throws unless a range can make an axis. */
export function requireAxis(caller: string, [from, to]: Range, log: boolean | undefined): void {
  requireRange(caller, from, to);
  if (log && from <= 0)
    throw new RangeError(`${caller}: a logarithmic axis cannot start at ${from}; it must be positive`);
}

/** The x that lies a fraction t of the way along the axis. */
export function along([from, to]: Range, t: number, log: boolean | undefined): number {
  if (t === 0 || t === 1) return t === 0 ? from : to;
  return log ? Math.exp(Math.log(from) * (1 - t) + Math.log(to) * t) : from * (1 - t) + to * t;
}

/** The least and the greatest of some values. */
export function extent(values: Iterable<number>): Range {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
  return [least, greatest];
}

/** A range with some width, even around a single value. */
export function widened([low, high]: Range, log: boolean | undefined): Range {
  if (low < high) return [low, high];
  const half = Math.abs(low) / 2 || 1;
  return log ? [low / 2, low * 2] : [Math.max(low - half, -Number.MAX_VALUE), Math.min(high + half, Number.MAX_VALUE)];
}

function tickLabel(value: number): string {
  const magnitude = Math.abs(value);
  // Ticks are round numbers, but for the last bits of those far from 1.
  const round = Number(value.toPrecision(15));
  const text = magnitude !== 0 && (magnitude >= 1e6 || magnitude < 1e-4) ? round.toExponential() : String(round);
  return text.replace('e+', 'e').replaceAll('-', '−');
}

function axis(range: Range, pixels: Range, log: boolean | undefined, spacing: number): Axis {
  const count = Math.max(2, Math.abs(pixels[1] - pixels[0]) / spacing);
  // Halved, so that the width of a range cannot overflow.
  const half = scaleLinear([range[0] / 2, range[1] / 2], pixels);
  const scale = log ? scaleLog(range, pixels) : scaleLinear(range, pixels);
  const isLabelled = log ? scale.tickFormat(count, 'e') : String;
  // At the ends of the range of doubles there are no round ticks to be had.
  const span = range[1] - range[0];
  const round = log || (span > 1e-300 && span < Infinity) ? scale.ticks(count) : [];
  const ticks =
    round.length > 0
      ? round.map((value) => ({ value, label: isLabelled(value) && tickLabel(value) }))
      : range.map((value) => ({ value, label: value.toPrecision(3) }));
  // Far outside the range, the share of it at which a value lies would overflow.
  const near = (value: number): number => Math.min(Math.max(value, range[0] - FAR * span), range[1] + FAR * span);
  return { place: log ? scale : (value) => half(near(value) / 2), ticks };
}

/** The axes, grid, title and legend around a plot. */
export class Frame {
  readonly x: Axis;
  readonly y: Axis;
  /** The size of the area inside the axes. */
  readonly width: number;
  readonly height: number;
  readonly #left: number;
  readonly #top: number;
  readonly #size: Range;
  readonly #legend: Markup[] = [];

  constructor(
    xRange: Range,
    yRange: Range,
    legend: LegendEntry[],
    private readonly options: FrameOptions & { logY?: boolean },
  ) {
    const { width = 800, height = 500, title, logX, logY } = options;
    if (![width, height].every((size) => typeof size === 'number' && size >= 200 && size <= 20_000)) {
      throw new RangeError(`the plot is ${show(width)} by ${show(height)} pixels; each must be from 200 to 20000`);
    }
    const top = MARGIN.top + (title ? TITLE_HEIGHT : 0);
    const legendHeight = this.#layOutLegend(legend, top, width);
    this.#top = top + legendHeight;
    this.height = Math.max(height - this.#top - MARGIN.bottom, 100);
    this.y = axis(yRange, [this.height, 0], logY, 50);
    const longest = ({ ticks }: Axis): number => Math.max(0, ...ticks.map(({ label }) => label.length));
    this.#left = Math.max(MARGIN.left, 36 + longest(this.y) * CHARACTER_WIDTH);
    this.width = Math.max(width - this.#left - MARGIN.right, 50);
    const xAxis = (spacing: number): Axis => axis(xRange, [0, this.width], logX, spacing);
    this.x = xAxis(Math.max(80, 2 * longest(xAxis(80)) * CHARACTER_WIDTH));
    this.#size = [width, this.#top + this.height + MARGIN.bottom];
  }

  /** The legend flows in rows above the area, where it can hide no data. Returns its height. */
  #layOutLegend(entries: LegendEntry[], top: number, width: number): number {
    let [x, y] = [MARGIN.left, 0];
    for (const { name, symbol } of entries) {
      const length = 46 + name.length * CHARACTER_WIDTH;
      if (x > MARGIN.left && x + length > width) [x, y] = [MARGIN.left, y + LEGEND_ROW];
      const label = element('text', { x: 17, y: 4 }, name);
      this.#legend.push(element('g', { transform: `translate(${x + 11} ${top + y + 6})` }, [symbol, label]));
      x += length;
    }
    return entries.length > 0 ? y + LEGEND_ROW + 4 : 0;
  }

  /** A point as path data. Far outside the area it is drawn nearer, since renderers fail on huge coordinates. */
  point(x: number, y: number): string {
    const near = (value: number, size: number): number => pixel(Math.min(Math.max(value, -20 * size), 21 * size));
    return `${near(this.x.place(x), this.width)} ${near(this.y.place(y), this.height)}`;
  }

  #grid(): Markup[] {
    const { x, y, width, height } = this;
    const stroke = (value: number): string => (value === 0 ? '#999' : '#e6e6e6');
    const label = (text: string, attributes: Record<string, number | string>): Markup[] =>
      text ? [element('text', attributes, text)] : [];
    return [
      ...x.ticks.flatMap((tick) => [
        element('path', { d: `M${pixel(x.place(tick.value))} 0v${height + 4}`, stroke: stroke(tick.value) }),
        ...label(tick.label, { x: pixel(x.place(tick.value)), y: height + 18, 'text-anchor': 'middle' }),
      ]),
      ...y.ticks.flatMap((tick) => [
        element('path', { d: `M-4 ${pixel(y.place(tick.value))}h${width + 4}`, stroke: stroke(tick.value) }),
        ...label(tick.label, { x: -8, y: pixel(y.place(tick.value) + 4), 'text-anchor': 'end' }),
      ]),
    ];
  }

  /** The whole document, with `marks` clipped to the area. */
  render(marks: Markup[]): string {
    const { width, height } = this;
    const { title, xLabel = 'x', yLabel } = this.options;
    const centred = (text: string | undefined, attributes: Record<string, number | string>): Markup[] =>
      text ? [element('text', { 'text-anchor': 'middle', 'font-size': 13, ...attributes }, text)] : [];
    const area = element('g', { transform: `translate(${this.#left} ${this.#top})` }, [
      element('g', { class: 'axes' }, this.#grid()),
      // An inner svg clips without an id, which would clash between plots in one page.
      element('svg', { class: 'data', width, height, overflow: 'hidden' }, marks),
      element('rect', { width, height, fill: 'none', stroke: '#555' }),
      ...centred(xLabel, { x: width / 2, y: height + 38 }),
      ...centred(yLabel, { transform: `translate(${20 - this.#left} ${height / 2}) rotate(-90)` }),
    ]);
    const [outerWidth, outerHeight] = this.#size;
    const size = { width: outerWidth, height: outerHeight };
    const style = { 'font-family': 'sans-serif', 'font-size': 12, fill: '#222', role: 'img' };
    const root = { xmlns: 'http://www.w3.org/2000/svg', ...size, viewBox: `0 0 ${outerWidth} ${outerHeight}` };
    const { markup } = element('svg', { ...root, ...style }, [
      ...(title ? [element('title', {}, title)] : []),
      element('rect', { ...size, fill: '#fff' }),
      ...centred(title, { x: this.#left + width / 2, y: 28, 'font-size': 16 }),
      element('g', { class: 'legend' }, this.#legend),
      area,
    ]);
    return `${markup}\n`;
  }
}
