/** The chart of docs/speed.md: a dot for each workload, by family, for the two ratios against peers. */
import { scaleLog } from 'd3-scale';
import { showRatio } from './report';
import { groupBy, plain } from './summary';
import { JS_RATIO, type Measurement, NATIVE_RATIO, type Ratio, spread } from './targets';

const PANELS: readonly [title: string, ratio: Ratio, colour: string][] = [
  ['Scalar call against the fastest JavaScript peer', JS_RATIO, '#0072b2'],
  ['Batch call against the faster of Boost and SciPy', NATIVE_RATIO, '#c2500a'],
];

const LABELS_WIDTH = 168;
const PANEL_WIDTH = 330;
const PANEL_GAP = 76;
const TOP = 40;
const BAND = 34;
const BOTTOM = 66;

/** The axis ends at the first and the last. A row beyond them is drawn at the end. */
const TICKS = [0.1, 0.3, 1, 3, 10, 30];

/** Its multiples spread the dots evenly over a band, whatever their number. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

const escaped = (words: string): string => words.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const text = (x: number, y: number, words: string, anchor = 'middle', more = ''): string =>
  `<text x="${x.toFixed(1)}" y="${y}" text-anchor="${anchor}"${more}>${escaped(words)}</text>`;

const upright = (x: number, from: number, to: number, colour: string, width = 1): string =>
  `<path d="M${x.toFixed(1)} ${from}V${to}" stroke="${colour}" stroke-width="${width}"/>`;

const middleOf = (band: number): number => TOP + (band + 0.5) * BAND;

function panel(families: readonly Measurement[][], index: number): string[] {
  const [title, ratio, colour] = PANELS[index];
  const left = LABELS_WIDTH + index * (PANEL_WIDTH + PANEL_GAP);
  const right = left + PANEL_WIDTH;
  const bottom = TOP + families.length * BAND;
  const x = scaleLog([TICKS[0], TICKS.at(-1)!], [left, right]).clamp(true);
  const bands = families.flatMap((members, band) => {
    const middle = middleOf(band);
    const found = spread(ratio, members);
    if (!found) return [text(x(1) + 8, middle + 4, 'no peer', 'start', ' fill="#666"')];
    const dots = found.rows.map(({ value }, i) => {
      const y = middle + 0.6 * BAND * (((i * GOLDEN_RATIO) % 1) - 0.5);
      return `<circle cx="${x(value).toFixed(1)}" cy="${y.toFixed(1)}" r="2.4"/>`;
    });
    return [
      `<g fill="${colour}" fill-opacity="0.55">${dots.join('')}</g>`,
      upright(x(found.mean), middle - 13, middle + 13, '#111', 2.5),
      text(right + 10, middle + 4, `${showRatio(found.mean)}×`, 'start', ' font-weight="bold"'),
    ];
  });
  return [
    text((left + right) / 2, TOP - 16, title, 'middle', ' font-weight="bold"'),
    ...TICKS.map((tick) => upright(x(tick), TOP, bottom, tick === 1 ? '#666' : '#ddd')),
    ...TICKS.map((tick) => text(x(tick), bottom + 18, `${tick}×`)),
    ...bands,
  ];
}

export function chart(measurements: readonly Measurement[]): string {
  const families = groupBy(plain(measurements), ({ workload }) => workload.family);
  const width = LABELS_WIDTH + PANELS.length * (PANEL_WIDTH + PANEL_GAP);
  const height = TOP + families.size * BAND + BOTTOM;
  const caption =
    'A dot is a workload, and a bar is the geometric mean. Right of 1×, sf is the faster. Dots beyond an axis stand at its end.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#111">`,
    '<title>How many times as fast sf is as its peers, by family</title>',
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...[...families.keys()].flatMap((family, band) => [
      ...(band % 2 ? [] : [`<rect y="${TOP + band * BAND}" width="${width}" height="${BAND}" fill="#f5f5f5"/>`]),
      text(LABELS_WIDTH - 12, middleOf(band) + 4, family, 'end'),
    ]),
    ...PANELS.flatMap((_, index) => panel([...families.values()], index)),
    text(width / 2, height - 16, caption, 'middle', ' fill="#444"'),
    '</svg>\n',
  ].join('\n');
}
