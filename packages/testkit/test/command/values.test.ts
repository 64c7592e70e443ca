/** Policies, complex values, columns and formats, across the commands. */
import { existsSync } from 'node:fs';
import { project } from '../project';

const { command, expectRefusal, path, read } = project({
  'f.js': `export const { sqrt } = Math;
    export const promoted = (x, policy) => Number(policy?.promoteDouble === true);
    export const turn = (x) => ({ re: x, im: 2 * x });
    export const conjugate = ({ re, im }) => ({ re, im: -im });`,
  'poles.csv': 'x,expected\n1,inf\n2,nan\n',
  'notes.csv': 'id,x,when,expected,note\na,4,2024-01-01,2,"so, so"\nb,9,,3,\n',
  'units.csv': 'x,y\nm,s\n4,2\n',
  'pandas.csv': ',z,expected\n0,(1+2j),(1-2j)\n1,3j,-3j\n',
  'parts.csv': 'a,b,c,d\n1,2,1,-2\n',
});

const isExact = (line) => expect(command(`accuracy ${line} --max-ulps=0`)).toMatchObject({ status: 0 });

test('--policy=ieee scores and tabulates poles, and --promote reaches the function', () => {
  expect(command('accuracy @sf/core atanh poles.csv --max-ulps=0')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('With --policy=ieee'),
  });
  isExact('@sf/core atanh poles.csv --policy=ieee');
  expectRefusal('table @sf/core atanh --values=1', '--policy=ieee tabulates such points');
  expect(command('table @sf/core atanh --values=1,2 --policy=ieee --promote').stdout).toBe('1,Infinity\n2,NaN\n');
  expect(command('table f.js promoted --values=5 --promote').stdout).toBe('5,1\n');
});

test('columns are chosen or ignored by name, and the others may hold anything', () => {
  isExact('f.js sqrt notes.csv --arguments=x');
  isExact('f.js sqrt notes.csv --ignore=id,when');
  expectRefusal('accuracy f.js sqrt notes.csv --ignore=idd', 'no column "idd"');
});

test('says which line it took for the header, and --header chooses', () => {
  expect(command('accuracy f.js sqrt units.csv --expected=y').stderr).toBe(
    'sf-testkit: units.csv: took line 1 ("x,y") for the header, and skipped line 2 ("m,s"); set --header to choose another\n',
  );
  isExact('f.js sqrt units.csv --header=2 --expected=s');
});

test('complex results are tabulated, scored and drawn', () => {
  command('table f.js turn --values=1,3 --columns=x,expected -o named.csv');
  expect(read('named.csv')).toBe('x,expected.re,expected.im\n1,1,2\n3,3,6\n');
  command('table f.js turn --values=1,3 -o bare.csv');
  for (const line of [
    'turn named.csv',
    'turn bare.csv',
    'conjugate pandas.csv',
    'conjugate parts.csv --arguments=a:b',
  ]) {
    isExact(`f.js ${line}`);
  }
  expect(command('accuracy f.js conjugate parts.csv --arguments=a:b --expected=d:c').stdout).toContain(
    'conjugate({ re: 1, im: 2 }) = { re: 1, im: -2 }; expected { re: -2, im: 1 }',
  );
  expect(command('plot f.js turn --from=0 --to=1').stdout).toMatch(/turn\.re[^]*turn\.im/);
  expect(command('plot f.js turn --table=bare.csv').stdout).toContain('at most 0 ulp');
  expect(command('plot f.js turn --reference=turn --from=1 --to=2').stdout).toContain('at most 0 ulp');
});

test('an extension decides the format, or is refused', () => {
  expectRefusal('plot f.js sqrt --from=0 --to=1 -o x.png', 'does not make .png files; it makes .svg');
  expectRefusal('table f.js sqrt --values=4 -o x.json', 'it makes .csv, .tsv');
  expectRefusal('table f.js sqrt --values=4 --format=csv -o x.xlsx', 'does not make .xlsx files');
  expect(['x.png', 'x.json', 'x.xlsx'].filter((name) => existsSync(path(name)))).toEqual([]);
  for (const flags of ['-o x.TSV', '-o x', '-o x.ref --format=csv']) command(`table f.js sqrt --values=4 ${flags}`);
  expect(['x.TSV', 'x', 'x.ref'].map(read)).toEqual(['4\t2\n', '4,2\n', '4,2\n']);
});
