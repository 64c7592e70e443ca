import { make } from '../laws';
import { findParameter } from './fitting';

test.each([
  ['degrees of freedom', (t) => make('StudentT', t), 7, 0.99, [0, Infinity]],
  ['degrees of freedom', (t) => make('ChiSquared', t), 12.5, 1e-100, [0, Infinity]],
  ['noncentrality', (t) => make('NoncentralChiSquared', 3, t), 9, 0.2, [0, 100]],
  ['noncentrality', (t) => make('NoncentralT', 8, t), -2, 0.975, [-50, 50]],
  ['location', (t) => make('Normal', t, 2), -3e9, 0.3, [-Infinity, Infinity]],
  ['scale', (t) => make('Weibull', 2, t), 4e-30, 1 - 2 ** -40, [0, 1]],
])('finds %s (%#)', (_, law, t, p, range) => {
  expect(findParameter(law, law(t).quantile(p), p, range)).toBeWithinRelative(t, 1e-11);
});

test('finds the least number of trials', () => {
  const least = Math.ceil(Math.log(0.05) / Math.log(0.99));
  for (const upper of [1000, Infinity])
    expect(findParameter((n) => make('Binomial', n, 0.01), 0, 0.05, [0, upper])).toBe(least);
});

test('refuses a range over which the cdf does not pass p, or jumps over it', () => {
  expect(() => findParameter((t) => make('Normal', t, 1), 0, 0.9, [0, 1])).toThrow('the cdf goes from 0.5 to 0.158');
  expect(() => findParameter((t) => make('Normal', Math.round(t), 1), 0, 0.3, [0, 3])).toThrow('jumps over p');
  expect(() => findParameter((t) => make('Normal', t, 1), 0, 2, [0, 1])).toThrow('p must be between 0 and 1');
  expect(findParameter((t) => make('Normal', t, 1), NaN, 0.5, [0, 1])).toBe(NaN);
});
