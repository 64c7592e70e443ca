import { ieee } from '@sf/core';
import { make, sf } from '../laws';

const { mixture } = sf;
const normal = make('Normal', 0, 1);

test.each([
  [[normal, make('Poisson', 1)], [1, 1], 'laws[1] is discrete and laws[0] is continuous'],
  [[], [], 'from 1 to 10000 laws'],
  [[normal], [1, 1], 'as many weights as laws'],
  [[normal, normal], [1, -1], 'weights[1] must be finite and at least 0'],
  [[normal, normal], [0, 0], 'must not all be 0'],
])('%s with the weights %p is a domain error', (laws, weights, message) => {
  expect(() => mixture(laws, weights)).toThrow(
    expect.objectContaining({ name: 'DomainError', message: expect.stringContaining(message) }),
  );
  expect(mixture(laws, weights, ieee).cdf(1)).toBeNaN();
});

test('the lists are checked and copied, and a weight of 0 leaves its law out', () => {
  expect(() => mixture(normal, [1])).toThrow('laws must be an array');
  expect(() => mixture([normal], ['1'])).toThrow('weights[0] must be a number');
  expect(mixture([normal], [NaN]).cdf(0)).toBeNaN();
  const weights = Float64Array.of(5, 0);
  const law = mixture([make('Uniform', 0, 2), make('Cauchy', 0, 1)], weights);
  weights[1] = 1;
  expect([law.support(), law.mean(), law.cdf(0.5)]).toEqual([[0, 2], 1, 0.25]);
});

test('a quantile between parts that are far apart is where their tails balance', () => {
  // With equal weights, that is as many deviations from each mean.
  for (const unit of [1e-12, 1, 1e12]) {
    const law = mixture([make('Normal', 0, unit), make('Normal', 4000 * unit, 3 * unit)], [1, 1]);
    expect(law.median()).toBeWithinUlps(1000 * unit, 4);
    expect(law.quantile(0.5 - 2 ** -50)).toBeWithinUlps(unit * normal.inverseSurvival(2 ** -49), 4);
    expect(law.quantile(0.5 + 2 ** -50)).toBeWithinUlps(unit * (4000 + 3 * normal.quantile(2 ** -49)), 4);
  }
});

test('in a gap with no mass, the quantile is the least point that reaches p', () => {
  const law = mixture([make('Uniform', 0, 1), make('Uniform', 5, 6)], [1, 3]);
  expect(law.quantile(0.25)).toBeWithinUlps(1, 4);
  expect(law.inverseSurvival(0.75)).toBeWithinUlps(1, 4);
  expect(mixture([make('DiscreteUniform', 1, 2), make('DiscreteUniform', 50, 51)], [1, 1]).median()).toBe(2);
});

test('the mode may be that of no part', () => {
  expect(mixture([normal, make('Normal', 1, 1)], [1, 1]).mode()).toBeWithinRelative(0.5, 1e-12);
});

test('a moment is missing where a part lacks it', () => {
  const laws = [normal, make('StudentT', 2)];
  expect(() => mixture(laws, [1, 1]).variance()).toThrow('StudentTDistribution(2) has none');
  const law = mixture(laws, [1, 1], ieee);
  expect([law.mean(), law.variance(), law.standardDeviation(), law.skewness()]).toEqual([0, Infinity, Infinity, NaN]);
});

test('a part with one value inflates the zeros', () => {
  const law = mixture([make('Poisson', 0), make('Poisson', 4)], [1, 1]);
  expect([law.mean(), law.variance(), law.mode()]).toEqual([2, 6, 0]);
  expect(law.pdf(0)).toBeWithinUlps((1 + Math.exp(-4)) / 2, 2);
});

test('far out, the hazard is that of the heaviest tail', () => {
  const law = mixture([make('Exponential', 3), make('Exponential', 2)], [1, 1]);
  for (const x of [1e3, 1e100, Infinity]) expect(law.hazard(x)).toBeWithinUlps(2, 2);
});
