/** An SVG of the histogram under the fitted densities, beside a quantile plot. */
import { ieee } from '@sf/core';
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from 'd3-scale';
import type { RankedFit } from './report';

type Scale = ScaleContinuousNumeric<number, number>;

/** Okabe and Ito's colours, which stay apart for readers who are colour-blind. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00'];

/** The edges of the two panels, in pixels. */
const [TOP, BOTTOM] = [100, 440];
const PANELS = [
  [80, 500],
  [600, 940],
];

/** The quantile plot shows so many readings: the largest, and the rest evenly by rank. */
const [LARGEST, SPREAD] = [40, 160];

/** Text as XML, which has no way to write most control characters. */
const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[<>&]/g, (c) => `&#${c.charCodeAt(0)};`);

const round = (pixels: number): number => Math.round(Math.min(Math.max(pixels, -1e4), 1e4) * 10) / 10;

function text(x: number, y: number, content: string, attributes = 'text-anchor="middle"'): string {
  return `<text x="${round(x)}" y="${round(y)}" ${attributes}>${escaped(content)}</text>`;
}

function line(points: number[][], attributes: string): string {
  const visible = points.filter((point) => !point.some(Number.isNaN));
  return `<polyline points="${visible.map((point) => point.map(round)).join(' ')}" fill="none" ${attributes}/>`;
}

/** A grid with its labels, and marks that are cut off at its edges. */
function panel(x: Scale, y: Scale, [heading, across, up]: string[], marks: string[]): string {
  const [left, right] = x.range();
  const ticks = (scale: Scale): number[] => scale.ticks(5).filter((value) => scale.tickFormat(5)(value) !== '');
  const shown = (value: number): string => String(Number(value.toPrecision(12)));
  const box = `x="${left}" y="${TOP}" width="${right - left}" height="${BOTTOM - TOP}"`;
  return [
    ...ticks(x).map(
      (t) => `<path d="M${round(x(t))} ${TOP}V${BOTTOM}" stroke="#eee"/>${text(x(t), BOTTOM + 18, shown(t))}`,
    ),
    ...ticks(y).map(
      (t) =>
        `<path d="M${left} ${round(y(t))}H${right}" stroke="#eee"/>${text(left - 6, y(t) + 4, shown(t), 'text-anchor="end"')}`,
    ),
    `<clipPath id="panel${left}"><rect ${box}/></clipPath><g clip-path="url(#panel${left})">`,
    ...marks,
    `</g><rect ${box} fill="none" stroke="#888"/>`,
    text(left, TOP - 10, heading, 'font-weight="bold"'),
    text((left + right) / 2, BOTTOM + 42, across),
    `<g transform="translate(${left - 58} ${(TOP + BOTTOM) / 2}) rotate(-90)">${text(0, 0, up)}</g>`,
  ].join('\n');
}

/** The density is on a logarithmic scale, since the laws differ most in their tails. */
function histogram(sorted: Float64Array, fits: RankedFit[]): string {
  const n = sorted.length;
  const bins = Math.min(Math.ceil(Math.sqrt(n)), 60);
  const x = scaleLinear([sorted[0], sorted[n - 1]], PANELS[0]).nice(bins);
  const edges = [...new Set([x.domain()[0], ...x.ticks(bins), x.domain()[1]])];
  const below = edges.map((edge, i) => (i === 0 ? 0 : sorted.findLastIndex((reading) => reading <= edge) + 1));
  const heights = edges.slice(1).map((edge, i) => (below[i + 1] - below[i]) / n / (edge - edges[i]));
  const y = scaleLog([Math.min(...heights.filter(Boolean)) / 5, Math.max(...heights) * 3], [BOTTOM, TOP]);
  const bars = heights.flatMap((height, i) =>
    height > 0
      ? `<path d="M${round(x(edges[i]))} ${BOTTOM}V${round(y(height))}H${round(x(edges[i + 1]))}V${BOTTOM}" fill="#d4dae0" stroke="#fff"/>`
      : [],
  );
  const xs = Array.from({ length: PANELS[0][1] - PANELS[0][0] }, (_, i) => x.invert(PANELS[0][0] + i + 1));
  const curves = fits.map(({ law }, k) => {
    const points = Array.from(law.batch.pdf(xs, ieee), (density, i) => [x(xs[i]), y(density)]);
    return line(points, `stroke="${COLOURS[k]}" stroke-width="2"`);
  });
  return panel(
    x,
    y,
    ['Histogram and fitted densities', 'rainfall of a wet day, mm', 'density, per mm'],
    [...bars, ...curves.reverse()],
  );
}

function quantilePlot(sorted: Float64Array, fits: RankedFit[]): string {
  const n = sorted.length;
  const ranks = [...sorted.keys()].filter((i) => i >= n - LARGEST || i % Math.ceil(n / SPREAD) === 0);
  const margin = (sorted[n - 1] - sorted[0]) / 10;
  const limits = [Math.max(sorted[0] - margin, 0), Math.min(sorted[n - 1] + 3 * margin, Number.MAX_VALUE)];
  const [x, y] = [scaleLinear(limits, PANELS[1]), scaleLinear(limits, [BOTTOM, TOP])];
  const ps = ranks.map((i) => (i + 0.5) / n);
  const dots = fits.map(({ law }, k) => {
    const circles = Array.from(
      law.batch.quantile(ps, ieee),
      (q, j) => `<circle cx="${round(x(q))}" cy="${round(y(sorted[ranks[j]]))}" r="2.2"/>`,
    );
    return `<g fill="${COLOURS[k]}" opacity="0.8">${circles.join('')}</g>`;
  });
  const diagonal = line(
    limits.map((limit) => [x(limit), y(limit)]),
    'stroke="#555" stroke-dasharray="4 4"',
  );
  return panel(
    x,
    y,
    ['Quantile plot: a good fit follows the diagonal', 'quantile of the law, mm', 'reading, mm'],
    [diagonal, ...dots.reverse()],
  );
}

export function plotFits(title: string, wet: Float64Array, fits: RankedFit[]): string {
  const sorted = wet.slice().sort();
  const legend = fits.map(({ name }, k) => {
    const left = PANELS[0][0] + 175 * k;
    return `<path d="M${left} 56h22" stroke="${COLOURS[k]}" stroke-width="3"/>${text(left + 28, 60, `${k + 1}. ${name}`, '')}`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="970" height="500" viewBox="0 0 970 500" font-family="sans-serif" font-size="13" fill="#222">
<title>${escaped(title)}</title>
<rect width="970" height="500" fill="#fff"/>
${text(PANELS[0][0], 30, title, 'font-size="17" font-weight="bold"')}
${legend.join('\n')}
${histogram(sorted, fits)}
${quantilePlot(sorted, fits)}
</svg>
`;
}
