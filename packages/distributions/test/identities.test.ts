/** Laws that are other laws for some parameters, where the reference tables do not reach. */
import { ieee } from '@sf/core';
import { make, sf } from './laws';

test.each([1e-3, 1, 23.9, 24, 1020, 1e7, 1e300, Infinity])(
  "the studentized range of two groups is Student's law, at %p",
  (df) => {
    const [range, student] = [make('StudentizedRange', 2, df), make('StudentT', df)];
    for (const t of [2 ** -100, 0.25, 4, 16, 64, 2 ** 300]) {
      expect(range.logSurvival(t * Math.SQRT2) - Math.LN2).toBeWithinRelative(student.logSurvival(t), 1e-14);
      expect(range.hazard(t * Math.SQRT2) * Math.SQRT2).toBeWithinRelative(student.hazard(t), 1e-13);
    }
    expect(range.entropy()).toBeWithinRelative(student.entropy() - Math.LN2 / 2, 1e-13);
  },
);

test.each([
  [1000, 500],
  [1e6, 10],
])('the density of the studentized range of %p groups is the slope of each tail', (groups, df) => {
  const law = make('StudentizedRange', groups, df);
  for (const [tail, from, to] of [
    [law.cdf, law.quantile(1e-50), law.quantile(1.01e-50)],
    [law.survival, law.inverseSurvival(1e-9), law.inverseSurvival(1.01e-9)],
  ]) {
    const [a, b, c] = [from, (from + to) / 2, to].map(law.pdf);
    expect((Math.abs(to - from) * (a + 4 * b + c)) / 6).toBeWithinRelative(tail(to) - tail(from), 1e-9);
  }
});

test.each([1e6, 1e12, 2 ** 53 - 1])('a beta-binomial law of %p trials has the tails of its simple cases', (n) => {
  const [flat, ramp] = [make('BetaBinomial', n, 1, 1), make('BetaBinomial', n, 2, 1)];
  for (const k of [3, 999, Math.floor(0.3 * n), n - 5000]) {
    expect([flat.cdf(k), flat.survival(k), flat.pdf(k)]).toBeWithinUlps(
      [(k + 1) / (n + 1), (n - k) / (n + 1), 1 / (n + 1)],
      4,
    );
    expect(ramp.cdf(k)).toBeWithinUlps(((k + 1) / (n + 1)) * ((k + 2) / (n + 2)), 8);
  }
  expect(flat.entropy()).toBeWithinUlps(Math.log(n + 1), 4);
});

test('a beta-binomial law of huge shapes is binomial', () => {
  const [law, binomial] = [make('BetaBinomial', 1e8, 2 ** 700, 3 * 2 ** 700), make('Binomial', 1e8, 0.25)];
  for (const k of [-1e5, -300, 4000, 1e6].map((step) => 2.5e7 + step))
    for (const method of ['logPdf', 'logCdf', 'logSurvival', 'hazard'])
      expect(law[method](k)).toBeWithinUlps(binomial[method](k), 16);
});

test.each([
  ['GeneralizedPareto', (shape) => [0, 1, shape], make('Exponential', 1)],
  ['GeneralizedExtremeValue', (shape) => [0, 1, shape], make('Gumbel', 0, 1)],
  ['SkewNormal', (shape) => [0, 1, shape], make('Normal', 0, 1)],
])('the %s law passes smoothly through a shape of 0', (name, argsOf, limit) => {
  for (const shape of [-1e-20, -5e-324, 0, 1e-300, 1e-20]) {
    const law = make(name, ...argsOf(shape));
    for (const method of ['pdf', 'cdf', 'survival', 'quantile', 'variance', 'kurtosis', 'entropy'])
      expect(law[method](0.7)).toBeWithinUlps(limit[method](0.7), 4);
  }
});

test('a von Mises law is uniform at 0, and normal at a huge kappa', () => {
  const [flat, narrow] = [make('VonMises', 0, -0, ieee), make('VonMises', 0, 2 ** 1020)];
  expect([flat.cdf(1), flat.variance(), flat.kurtosis()]).toBeWithinUlps(
    [0.5 + 0.5 / Math.PI, Math.PI ** 2 / 3, 1.8],
    4,
  );
  expect(flat.mode()).toBeNaN();
  const normal = make('Normal', 0, 2 ** -510);
  for (const method of ['pdf', 'cdf', 'survival', 'standardDeviation', 'entropy'])
    expect(narrow[method](2 ** -508)).toBeWithinUlps(normal[method](2 ** -508), 4);
});

test('a hyperexponential law checks its lists, and keeps copies', () => {
  const Law = sf.HyperexponentialDistribution;
  expect(() => new Law(1, [1])).toThrow('probabilities must be an array');
  expect(() => new Law([1], [1, 2])).toThrow('as many probabilities as rates');
  const rates = [2, 3];
  const law = new Law(Float64Array.of(4, 0), rates);
  rates[0] = 5;
  expect([law.mean(), law.hazard(Infinity), String(law)]).toEqual([
    0.5,
    2,
    'HyperexponentialDistribution([4, 0], [2, 3])',
  ]);
});
