import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chart } from '../src/chart';
import { pageParts } from '../src/page';
import { byFamily, bySet, worstRows } from '../src/summary';
import { WORKLOADS } from '../src/workloads';

// It is an ES module alone, which Jest does not load.
jest.mock('markdown-table', () => ({ markdownTable: (rows) => rows.map((row) => row.join('|')).join('\n') }));

const row = (label, times) => ({
  workload: WORKLOADS.find((workload) => workload.label === label),
  times: new Map(Object.entries(times)),
});

const RUN = [
  row('erf(-4..4)', { scalar: 4, batch: 2, stdlib: 90, cephes: 72, jstat: 1, Boost: 16, SciPy: 20 }),
  row('erfc(-2..10)', { scalar: 10, batch: 5, stdlib: 5, Boost: 20, SciPy: 10 }),
  row('hankel2(0..20, 0.1..50)', { scalar: 100, Boost: 10 }),
  row('Normal(1.5, 2.5).cdf(-8..11)', { scalar: 8, batch: 4, Boost: 8 }),
  row('Normal(1.5, 2.5).survival(-8..11)', { scalar: 8, batch: 8, SciPy: 8 }),
  row('erf(-4..4)', { scalar: 4, promoted: 10, Boost: 30 }),
];

test('each set is judged by its geometric mean and its least row, against the fastest peer that counts', () => {
  expect(bySet(RUN).rows.map((cells) => cells.slice(0, -1).join(' '))).toEqual([
    'functions JS/scalar 2 3.00 2.2 0.50 1 1 MISSED',
    'functions native/batch 2 4.00 2.5 2.00 0.7 0 met',
    'functions scalar/batch 2 2.00 1.9 2.00 0.95 0 met',
    'other functions native/batch 1 0.10 1.5 0.10 0.4 1 MISSED',
    'laws native/batch 1 2.00 1.5 2.00 0.6 0 met',
    'laws scalar/batch 1 2.00 1.7 2.00 0.95 0 met',
    'logPdf and survival native/batch 1 1.00 1.2 1.00 0.4 0 MISSED',
    'promoted Boost/promoted 1 3.00 2 3.00 1 0 met',
  ]);
});

test('a family leaves out its promoted rows', () => {
  expect(byFamily(RUN).rows[0]).toEqual(['gamma', '2', '3.00 (0.50)', '4.00 (2.00)', '2.00 (2.00)']);
});

test('the worst rows are the furthest below what their set allows', () => {
  expect(worstRows(RUN, 2).rows).toEqual([
    ['hankel2(0..20, 0.1..50)', 'native/batch', '0.10', '0.4', '100', '10.0', 'Boost'],
    ['erfc(-2..10)', 'JS/scalar', '0.50', '1', '10.0', '5.0', 'stdlib'],
  ]);
});

test('the chart has a dot for each comparison, and its text stays text', () => {
  const odd = { ...RUN[0], workload: { ...RUN[0].workload, family: '<a> & b' } };
  const svg = chart([odd, ...RUN.slice(1)]);
  expect(svg.match(/<circle/g)).toHaveLength(2 + 5);
  expect(svg).toMatch('>&#60;a&#62; &#38; b</text>');
  expect(svg).not.toMatch('NaN');
});

test('a whole run gives every part of the page, with a line for each function and law', () => {
  const measurements = WORKLOADS.map(({ label }) => row(label, { scalar: 6, batch: 3, Boost: 12 }));
  const empty = { headings: [], rows: [] };
  const reports = new Map(
    Object.entries({ functions: { ...empty, measurements }, promote: empty, hankel: empty, complex: empty }),
  );
  const parts = pageParts(reports, ['A machine.']);
  const page = readFileSync(join(__dirname, '../../../docs/speed.md'), 'utf8');
  expect(page.match(/(?<=<!-- )(?!end)\w+(?= -->)/g).sort()).toEqual(Object.keys(parts).sort());
  expect(parts.functions.match(/^erf\|.*/gm)).toEqual(['erf|6.0 / 3.0|-|4.00 (4.00)|2.00 (2.00)']);
  expect(parts.laws.match(/^Gamma\|/gm)).toHaveLength(1);
});
