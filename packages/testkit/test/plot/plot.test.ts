import { PoleError } from '@sf/core';
import { plotSvg } from '@sf/testkit';
import { labels, shapes } from './svg';

const piecesOf = (f, from, to) => shapes(plotSvg({ f }, { from, to }), 'class="data".*\n<path')[0];

test('draws axes, a legend and a curve where its values are', () => {
  const svg = plotSvg(
    {
      line: (x) => x,
      rows: [
        [0, '4'],
        [2, 2],
      ],
    },
    { from: 0, to: 4, yRange: [0, 4], samples: 3, yLabel: 'height' },
  );
  expect(labels(svg)).toEqual(expect.arrayContaining(['line', 'rows', 'x', 'height', '0', '2', '4']));
  const [, width, height] = /class="data" width="(\d+)" height="(\d+)"/.exec(svg).map(Number);
  expect(svg).toContain(`d="M0 ${height}L${width / 2} ${height / 2}L${width} 0"`);
  expect(svg).toContain(`d="M0 0L${width / 2} ${height / 2}"`);
});

const throwsAtZero = (x) => {
  if (x === 0) throw new PoleError('f', [x], 'a pole');
  return 1 / x;
};

test.each([
  ['poles that change sign', Math.tan, 5],
  ['a pole that keeps its sign', (x) => 1 / (x - 1.003) ** 2, 2],
  ['a logarithmic pole', (x) => Math.log(Math.abs(x - 1.003)), 2],
  ['a pole that throws', throwsAtZero, 2],
  ['a gap', (x) => Math.sqrt(x * x - 1), 2],
  ['a jump', (x) => Math.sign(x - 0.003), 2],
  ['no steep rise', (x) => Math.atan(1e6 * (x - 0.003)), 1],
  ['no narrow peak', (x) => 1 / (1e-6 + (x - 0.003) ** 2), 1],
  ['no cusp', (x) => Math.sqrt(Math.abs(x - 0.003)), 1],
  ['no oscillation', (x) => Math.sin(40 * x), 1],
  ['no constant', () => 3, 1],
  ['no saturation', (x) => Math.tanh(8 * x), 1],
])('breaks a curve at %s', (_, f, pieces) => expect(piecesOf(f, -5, 5)).toHaveLength(pieces));

test('poles do not flatten the rest of the curve', () => {
  const ticks = labels(plotSvg(Math.tan, { from: -5, to: 5 }))
    .map(Number)
    .filter(Number.isFinite);
  expect(Math.max(...ticks)).toBeLessThan(20);
});

test('logarithmic axes make a power law straight', () => {
  const svg = plotSvg({ f: (x) => x ** 3 }, { from: 1e-3, to: 1e3, logX: true, logY: true, samples: 3 });
  const [[[a, b, c]]] = shapes(svg, 'class="data".*\n<path');
  for (const axis of [0, 1]) expect(b[axis]).toBeCloseTo((a[axis] + c[axis]) / 2, 1);
});

test('extreme values make no bad coordinate', () => {
  for (const f of [(x) => x * 1.7e308, (x) => x * 1e-320, (x) => Math.exp(1000 * x), () => 0, () => 1.7e308]) {
    expect(plotSvg(f, { from: -1, to: 1 })).not.toMatch(/NaN|Infinity/);
  }
  expect(plotSvg(Math.abs, { from: 5e-324, to: 1.7e308, logX: true, logY: true })).not.toMatch(/NaN|Infinity/);
});

test('names and titles stay text', () => {
  const text = '</text><script a="1">&\0';
  const svg = plotSvg({ [text]: Math.sin }, { from: 0, to: 1, title: text, xLabel: text, yLabel: text });
  expect(svg).not.toContain('<script');
  expect(svg.split('&lt;/text&gt;&lt;script a=&quot;1&quot;&gt;&amp;\ufffd')).toHaveLength(6);
});

test.each([
  [{}, {}, 'at least one curve'],
  [Math.sin, {}, 'the range is undefined to undefined'],
  [Math.sin, { from: 0, to: 1, logX: true }, 'must be positive'],
  [Math.sin, { from: 0, to: 1, samples: 1e8 }, 'over the limit'],
  [Math.sin, { from: 0, to: 1, width: '"' }, 'pixels'],
  [Math.sqrt, { from: -2, to: -1 }, '"sqrt" has no value to draw'],
  [String, { from: 0, to: 1 }, 'not a number'],
  [() => JSON.parse('{'), { from: 0, to: 1 }, 'JSON'],
])('refuses bad input %#', (curves, options, message) => expect(() => plotSvg(curves, options)).toThrow(message));

test('a value that is beyond the range by more than any double is drawn outside the area', () => {
  const rows = [
    [0, 0],
    [1, 1e308],
    [2, -1e308],
  ];
  expect(plotSvg({ rows }, { yRange: [0, 1e-9] })).toMatch(/d="M0 [\d.]+L[\d.]+ -\d+L[\d.]+ \d+"/);
});
