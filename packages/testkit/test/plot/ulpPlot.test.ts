import { ulpPlotSvg } from '@sf/testkit';
import { labels, shapes } from './svg';

/** The points of a kind of mark, as a fraction of the way along x, and an error in ulps. */
function marks(svg, kind, clip) {
  const [, width, height] = /class="data" width="(\d+)" height="(\d+)"/.exec(svg).map(Number);
  const points = shapes(svg, `class="${kind}"`).at(-1).flat();
  return points.map(([x, y]) => [x / width, (1 - (2 * y) / height) * clip]);
}

test('draws signed errors, fractions of an ulp included, and marks those beyond the scale', () => {
  const results = { 0: 0.1, 1: 1 - 2 * Number.EPSILON, 2: 2, 3: NaN };
  const rows = [
    [0, '0.1'],
    [1, 1],
    [2, 1],
    [3, 1],
  ];
  const svg = ulpPlotSvg((x) => results[x] ?? 1, rows, { clip: 3 });
  expect(marks(svg, 'errors', 3)).toEqual([
    [0, expect.closeTo(0.4, 1)],
    [expect.closeTo(1 / 3), expect.closeTo(-2, 1)],
  ]);
  expect(labels(svg)).toContain('2 off the scale');
});

test('the envelope is the condition number, and at least a half', () => {
  // The condition number of exp is |x|.
  const envelope = marks(ulpPlotSvg(Math.exp, Math.exp, { from: 0, to: 4, clip: 5 }), 'envelope', 5);
  expect(envelope.length).toBeGreaterThan(100);
  for (const [t, bound] of envelope) expect(Math.abs(bound)).toBeCloseTo(Math.max(0.5, 4 * t), 2);
});

test('leaves out points where the reference has no value, and copes with zeros', () => {
  const log = (x) => {
    if (x <= 0) throw new RangeError('outside');
    return Math.log(x);
  };
  const svg = ulpPlotSvg(log, log, { from: -1, to: 3 });
  expect(svg).not.toMatch(/NaN|Infinity/);
  expect(Math.min(...marks(svg, 'errors', 1).map(([t]) => t))).toBeCloseTo(0.25);
});

test.each([
  [[[1, 2, 3]], {}, 'row 1 is not a pair'],
  [[], {}, 'no value'],
  [[[1, 1]], { clip: 0 }, 'clip is 0'],
  [Math.exp, {}, 'the range'],
  [undefined, {}, 'a reference function or rows'],
])('refuses bad input %#', (truth, options, message) => {
  expect(() => ulpPlotSvg(Math.exp, truth, options)).toThrow(message);
});
