import { CASES, make, NAMES } from '../laws';
import { classOf, fromQuantiles } from './fitting';

const PS = [[0.7], [0.05, 0.9], [0.05, 0.4, 0.95]];

const NOT_ALL_REAL = ['Hyperexponential', 'StudentizedRange'];

test.each(NAMES.filter((name) => !CASES[name].discrete && !NOT_ALL_REAL.includes(name)))(
  'gives the %s law back',
  (name) => {
    const args = Object.values(CASES[name].named);
    const pairs = PS[args.length - 1].map((p) => [p, make(name, ...args).quantile(p)]);
    const found = Object.values(fromQuantiles(classOf(name), pairs.reverse()).parameters);
    args.forEach((value, i) => expect(found[i]).toBeWithinRelative(value, 1e-8));
  },
);

test.each([
  ['Normal', [1e12, 3], [1e-200, 0.5]],
  ['Gumbel', [2e-200, 1e-200], [1e-9, 1 - 1e-9]],
  ['Gamma', [0.05, 1e100], [0.01, 0.02]],
  ['Gamma', [1e6, 1e-9], [0.25, 0.75]],
  ['Beta', [3000, 0.4], [0.001, 0.6]],
  ['Weibull', [0.1, 7], [0.5, 0.999999]],
])('finds %s(%j) from the probabilities %j', (name, args, ps) => {
  const pairs = ps.map((p) => [p, make(name, ...args).quantile(p)]);
  const law = fromQuantiles(classOf(name), pairs);
  for (const [p, x] of pairs) expect(law.quantile(p)).toBeWithinRelative(x, 1e-9);
});

test('gives a studentized range its degrees of freedom', () => {
  const pair = [0.95, make('StudentizedRange', 3, 12).quantile(0.95)];
  expect(fromQuantiles(classOf('StudentizedRange'), [pair], { fixed: { groups: 3 } }).df).toBeWithinRelative(12, 1e-8);
});

test('gives a law of counts its quantile, with a parameter fixed', () => {
  const law = fromQuantiles(classOf('Binomial'), [[0.9, 7]], { fixed: { trials: 20 } });
  expect(law.quantile(0.9)).toBe(7);
  expect(law.cdf(7)).toBeCloseTo(0.9, 11);
});

test.each([
  ['Normal', [[0.5, 1]], 'one quantile for each of mean, sd'],
  [
    'Normal',
    [
      [0.1, 2],
      [0.9, 1],
    ],
    'x must rise with p',
  ],
  [
    'Normal',
    [
      [0, 1],
      [0.9, 2],
    ],
    'quantiles[0] has p = 0',
  ],
  [
    'Gamma',
    [
      [0.1, -1],
      [0.9, 2],
    ],
    'x = -1 is outside the support',
  ],
  ['StudentT', [[0.975, 1.5]], 'no law of this kind was found'],
])('refuses the %s law with %j', (name, pairs, message) => {
  expect(() => fromQuantiles(classOf(name), pairs)).toThrow(
    expect.objectContaining({ name: 'DomainError', message: expect.stringContaining(message) }),
  );
});
