import { plotSvg, ulpPlotSvg } from '@sf/testkit';
import { project } from '../project';

const { command, expectRefusal, read } = project({
  'f.js': 'export const { tan, sin, pow } = Math; export const naive = (x) => Math.exp(x) - 1;',
  'true.js': 'export const { expm1 } = Math;',
  'pow.csv': 'x,n,y\n2,2,4\n3,2,9.000000000000002\n2,3,0\n',
});

test('draws curves', () => {
  expect(command('plot f.js tan sin --from -5 --to 5 --y-range=-2,2 --title <T> -o out.svg').status).toBe(0);
  const { tan, sin } = Math;
  expect(read('out.svg')).toBe(plotSvg({ tan, sin }, { from: -5, to: 5, yRange: [-2, 2], title: '<T>' }));
});

test('draws the error against a function of another module', () => {
  expect(command('plot f.js naive --reference true.js:expm1 --from=-1 --to=1').stdout).toBe(
    ulpPlotSvg((x) => Math.exp(x) - 1, Math.expm1, { from: -1, to: 1, title: 'Error of naive' }),
  );
});

test('draws the error against the rows of a table that fit the fixed arguments', () => {
  expect(command('plot f.js pow --args x,2 --table pow.csv').stdout).toMatch(/Error of pow\(x, 2\)[^]*at most 1 ulp/);
});

test.each([
  ['plot f.js tan', '--from and --to'],
  ['plot f.js tan --from=0 --to=1 --samples=1e8', 'over the limit'],
  ['plot f.js pow --from=0 --to=1 --args=1,2', 'must be x'],
  ['plot f.js pow --table=pow.csv', 'give as many to --args'],
  ['plot f.js tan --from=0 --to=1 -o .', 'it is a folder'],
])('refuses %s', expectRefusal);
