import { selector } from '../src/section';
import { WORKLOADS } from '../src/workloads';

const select = (...filters) => WORKLOADS.filter(selector(filters, WORKLOADS)).map(({ name }) => name);

test('filters name functions and packages', () => {
  expect(select()).toHaveLength(33);
  expect(select('gamma')).toEqual(['gamma']);
  expect(select('@sf/gamma')).toHaveLength(12);
  expect(select('erf', 'core')).toEqual(['sinPi', 'log1p', 'expm1', 'erf']);
  expect(() => select('erff')).toThrow(/no row or package is named erff; there are @sf\/core/);
});
