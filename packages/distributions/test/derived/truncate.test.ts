import { ieee } from '@sf/core';
import { make, sf } from '../laws';

const { truncate } = sf;
const normal = make('Normal', 0, 1);
const refusal = (message) =>
  expect.objectContaining({ name: 'DomainError', message: expect.stringContaining(message) });

test.each([
  [normal, 1, 1, 'NormalDistribution(0, 1) has no mass from 1 to 1'],
  [normal, 2, 1, 'lower must be at most upper'],
  [normal, Infinity, Infinity, 'no mass'],
  [make('Exponential', 1), -3, 0, 'no mass'],
  [make('Poisson', 3), 1.2, 1.8, 'no mass'],
  [make('Poisson', 3), Infinity, Infinity, 'no mass'],
  [sf.mixture([make('Uniform', 0, 1), make('Uniform', 2, 3)], [1, 1]), 1.25, 1.75, 'no mass'],
])('%s from %p to %p is a domain error', (law, lower, upper, message) => {
  expect(() => truncate(law, lower, upper)).toThrow(refusal(message));
  expect(truncate(law, lower, upper, ieee).cdf(1)).toBeNaN();
  const handler = jest.fn(() => -7);
  expect(truncate(law, lower, upper, { domainError: handler }).mean()).toBe(-7);
  expect(handler).toHaveBeenCalledTimes(1);
});

test('NaN passes quietly, and what is not a number is a TypeError', () => {
  expect(truncate(normal, NaN, 1).pdf(0)).toBeNaN();
  expect(() => truncate(normal, 0)).toThrow('argument 3 is missing');
  expect(() => truncate(normal, '0', 1)).toThrow('argument 2 is not a number');
});

test('both ends are included, and the support is no wider than that of the law', () => {
  const single = truncate(make('Poisson', 3), 2, 2);
  expect([single.pdf(2), single.mean(), single.variance(), single.random(), single.entropy()]).toEqual([1, 2, 0, 2, 0]);
  expect(truncate(make('Binomial', 9, 0.5), 2.5, 20).support()).toEqual([3, 9]);
  expect(truncate(make('Uniform', 0, 8), 2, 4).pdf(4)).toBe(0.5);
});

test('an exponential law forgets, however far out', () => {
  const [whole, rest] = [make('Exponential', 2), truncate(make('Exponential', 2), 1e6, Infinity)];
  for (const method of ['pdf', 'cdf', 'survival', 'logSurvival', 'hazard'])
    for (const x of [2 ** -30, 0.5, 300]) expect(rest[method](1e6 + x)).toBeWithinUlps(whole[method](x), 4);
  expect(rest.variance()).toBeWithinRelative(0.25, 1e-13);
  expect(rest.hazard(Infinity)).toBe(2);
});

test('a heavy tail keeps the moments that it has, and no others', () => {
  const [rest, pareto] = [truncate(make('Pareto', 1, 4.01), 8, Infinity), make('Pareto', 8, 4.01)];
  for (const method of ['mean', 'variance', 'skewness', 'kurtosis'])
    expect(rest[method]()).toBeWithinRelative(pareto[method](), 1e-12);
  const half = truncate(make('Cauchy', 0, 1), 0, Infinity, ieee);
  expect([half.mean(), half.variance()]).toEqual([Infinity, NaN]);
  expect(half.entropy()).toBeWithinRelative(Math.log(2 * Math.PI), 1e-13);
  // Only the upper tail of this law is heavy.
  const landau = make('Landau', 0, 1);
  expect(truncate(landau, -Infinity, 3).kurtosis()).toBeWithinRelative(truncate(landau, -9, 3).kurtosis(), 1e-13);
  expect(() => truncate(landau, 3, Infinity).mean()).toThrow(refusal('lighter tail'));
});

test('the mode is that of the law, or an end', () => {
  expect([
    truncate(normal, -1, 2).mode(),
    truncate(normal, 3, 4).mode(),
    truncate(make('Arcsine', 0, 1), 0.2, 0.9).mode(),
  ]).toEqual([0, 3, 0.9]);
  expect(() => truncate(make('Uniform', 0, 8), 2, 4).mode()).toThrow(refusal('flat'));
});

test('a moment may come from where the tail has underflowed', () => {
  // The density is 3/x⁴, so the fourth raw moment is 3·(upper - 1), and the variance is 3/4.
  expect(truncate(make('Pareto', 1, 3), 1, 1e200).kurtosis()).toBeWithinRelative((16 / 3) * 1e200, 1e-13);
});
