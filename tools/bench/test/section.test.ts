import { selector } from '../src/section';
import { WORKLOADS } from '../src/workloads';

const rows = (...filters) => WORKLOADS.filter(selector(filters, WORKLOADS));
const distinct = (key, ...filters) => [...new Set(rows(...filters).map((row) => row[key]))];

test('filters name functions and packages', () => {
  expect(rows()).toEqual(WORKLOADS);
  expect(distinct('name', 'gamma')).toEqual(['gamma']);
  expect(distinct('name', '@sf/gamma')).toEqual(expect.arrayContaining(['gamma', 'erf', 'ibeta']));
  expect(distinct('package', 'erf', 'core')).toEqual(['core', 'gamma']);
  expect(() => rows('erff')).toThrow(/no row or package is named erff; there are @sf\/core/);
});

test('filters name laws and their methods', () => {
  expect(distinct('name', 'Gamma')).toEqual(['GammaDistribution']);
  expect(rows('GammaDistribution')).toEqual(rows('Gamma'));
  expect(distinct('label', 'NormalDistribution.cdf')).toEqual(['Normal(1.5, 2.5).cdf(-8..11)']);
});
