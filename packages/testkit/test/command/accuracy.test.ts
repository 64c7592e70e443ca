import { truncateSync } from 'node:fs';
import { project } from '../project';

const { command, expectRefusal, path } = project({
  'f.js': 'export const same = (x) => x; export const sqrt = Math.sqrt;',
  // The errors are 0, 0.4 and 2 ulp.
  'same.csv': 'x,y\n1,1\n0.1,0.1000000000000000000000\n1.0000000000000004,1\n',
  'saved.csv': Buffer.from('\ufeffWerte\r\nY;Notiz;X\r\n1,5D+00;gut;2,25\r\n', 'utf16le'),
  'scaled.tsv': 'x\tExpected\tSCALE\n1e-17\t0\t1\n',
  'negative.csv': '4,2\n-4,2\n',
  'broken.csv': 'x,y\n1,2\n3,four\n',
  'unclear.csv': 'x;y\n1;1.234\n',
  'commas.csv': 'x\n1,5\n',
  'indexed.csv': ',x,y\n0,4,2\n',
  'huge.csv': '',
});
truncateSync(path('huge.csv'), 2 ** 28 + 1);

test('prints the statistics and the worst rows', () => {
  expect(command('accuracy f.js same same.csv --worst 2 --max-ulps 2')).toEqual({
    status: 0,
    stderr: '',
    stdout: `same: 3 rows, error in ulps
  max  2
  min  0
  mean 0.8
  rms  1.18
  sd   0.864
Worst rows:
  row 3: same(1.0000000000000004) = 1.0000000000000004; expected 1 (2 ulp)
  row 2: same(0.1) = 0.1; expected 0.1000000000000000000000 (0.4 ulp)
Within the limit of 2 ulp\n`,
  });
});

test('exits with 1 over the limit, which a NaN always is', () => {
  expect(command('accuracy f.js same same.csv --max-ulps=1.9').status).toBe(1);
  const { status, stdout } = command('accuracy f.js sqrt negative.csv --max-ulps=1e300');
  expect([status, stdout]).toEqual([1, expect.stringContaining('1 failure')]);
});

test('reads saved files, and finds columns by name in any case', () => {
  expect(command('accuracy f.js sqrt saved.csv --ignore=2 --expected=y --arguments=x --max-ulps=0').status).toBe(0);
  expect(command('accuracy f.js same scaled.tsv').stdout).toContain('max  0.045');
});

test('an index is no argument, but keeps its number', () => {
  expect(command('accuracy f.js sqrt indexed.csv --max-ulps=0')).toMatchObject({
    status: 0,
    stderr: 'sf-testkit: indexed.csv: took column 1 for an index, and left it out\n',
  });
  expect(command('accuracy f.js sqrt indexed.csv --arguments=2 --expected=3 --max-ulps=0').status).toBe(0);
});

test.each([
  ['accuracy f.js same broken.csv', 'broken.csv: line 3, column 2: "four" is not a number'],
  ['accuracy f.js same unclear.csv', 'set --decimal'],
  ['accuracy f.js same saved.csv', 'set --ignore'],
  ['accuracy f.js same commas.csv', 'set --separator or --decimal'],
  ['accuracy f.js same missing.csv', 'missing.csv: no such file'],
  ['accuracy f.js same huge.csv', 'over the limit of 256 MB'],
  ['accuracy f.js same same.csv --expected=z', 'no column "z"'],
  ['accuracy f.js same same.csv --max-ulps=few', '"few" is not a finite number'],
])('refuses %s', expectRefusal);
