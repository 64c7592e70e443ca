import { CASES, isSlow, make, NAMES } from '../laws';
import { classOf, drawn, fit, sum } from './fitting';

const { abs, log, sqrt } = Math;
const named = (name, message) => expect.objectContaining({ name, message: expect.stringContaining(message) });

/** What must be fixed. The likelihood of the arcsine law has no maximum, and a hyperexponential law takes arrays. */
const KNOWN = {
  BetaBinomial: { trials: 20 },
  StudentizedRange: { groups: 3 },
  Hypergeometric: { population: 60, draws: 45 },
};
const FITTED = NAMES.filter((name) => name !== 'Arcsine' && name !== 'Hyperexponential');

const likelihood = (law, data, censored = []) => sum([...data].map(law.logPdf)) + sum(censored.map(law.logSurvival));

/** No law beside the fitted one is more likely, and the log-likelihood is that of the law. */
function expectMaximum(name, { law, logLikelihood, standardErrors, converged }, data, censored) {
  expect(converged).toBe(true);
  expect(likelihood(law, data, censored)).toBeWithinRelative(logLikelihood, 1e-11);
  for (const [key, value] of Object.entries(law.parameters)) {
    const step = Number.isInteger(value) && CASES[name].discrete ? 1 : (standardErrors[key] || abs(value)) / 1000;
    for (const moved of standardErrors[key] === 0 ? [] : [value - step, value + step]) {
      const other = make(name, ...Object.values({ ...law.parameters, [key]: moved }), { domainError: 'ignore' });
      expect(likelihood(other, data, censored) > logLikelihood + 1e-10).toBe(false);
    }
  }
}

describe.each(FITTED)('%s', (name) => {
  const truth = CASES[name].named;
  const [Law, args, fixed] = [classOf(name), Object.values(truth), KNOWN[name]];
  const count = isSlow(name) ? 300 : 1000;

  test('recovers its parameters from a sample, within their standard errors', () => {
    const data = drawn(name, args, count);
    const found = fit(Law, data, { fixed });
    expectMaximum(name, found, data);
    for (const [key, value] of Object.entries(truth)) {
      // An end of the support has no standard error, and is found to about 1/n of the width.
      const isEnd =
        /Uniform/.test(name) ||
        ['Pareto scale', 'GeneralizedPareto location', 'VonMises location'].includes(`${name} ${key}`);
      const error = isEnd ? (name === 'VonMises' ? 50 : 8) / count : found.standardErrors[key];
      expect(abs(found.law.parameters[key] - value)).toBeLessThanOrEqual(3.5 * error);
    }
    expect(found.aic).toBe(2 * (args.length - Object.keys(fixed ?? {}).length - found.logLikelihood));
  });

  test.each(Object.keys(truth).slice(fixed || args.length === 1 ? -1 : 0))(
    'takes censored values, with %s fixed if it can be',
    (key) => {
      const known = fixed ?? (args.length > 1 ? { [key]: truth[key] } : {});
      const all = [...drawn(name, args, 40, 2)];
      const limit = make(name, ...args).quantile(name === 'Bernoulli' ? 0.5 : 0.8);
      const isCensored = (x, i) => x > limit && i % 2 === 0;
      const [data, rightCensored] = [all.filter((x, i) => !isCensored(x, i)), all.filter(isCensored).map(() => limit)];
      expectMaximum(name, fit(Law, data, { fixed: known, rightCensored }), data, rightCensored);
      expectMaximum(name, fit(Law, all, { fixed: known }), all);
    },
  );

  if (!isSlow(name)) {
    test('takes weights as counts', () => {
      // The shape of a small skew normal sample is often infinite.
      const data = [...drawn(name, args, name === 'SkewNormal' ? 200 : 40, 3)];
      const weights = data.map((_, i) => i % 3);
      const weighted = fit(Law, data, { fixed, weights });
      const repeated = fit(
        Law,
        data.flatMap((x, i) => new Array(weights[i]).fill(x)),
        { fixed },
      );
      expect(weighted.converged).toBe(repeated.converged);
      expect(weighted.logLikelihood).toBeWithinRelative(repeated.logLikelihood, 1e-10);
      for (const [key, error] of Object.entries(repeated.standardErrors).filter(([, error]) => error > 0)) {
        expect(abs(weighted.law.parameters[key] - repeated.law.parameters[key])).toBeLessThan(1e-7 * error);
        expect(weighted.standardErrors[key]).toBeWithinRelative(error, 1e-4);
      }
    });
  }
});

// The others take their errors from differences already.
test.each([
  'Exponential',
  'Gamma',
  'Gumbel',
  'InverseGamma',
  'InverseGaussian',
  'LogNormal',
  'Normal',
  'Rayleigh',
  'Weibull',
  'Poisson',
  'Geometric',
  'Bernoulli',
  'Beta',
])('the standard errors of the %s law invert the observed information', (name) => {
  const data = drawn(name, Object.values(CASES[name].named), 30);
  const { law, standardErrors } = fit(classOf(name), data);
  const [values, errors] = [law.parameters, standardErrors].map(Object.values);
  const at = (...shifts) =>
    likelihood(make(name, ...values.map((value, i) => value + 1e-3 * (shifts[i] ?? 0) * errors[i])), data);
  const [a, c] = [2 * at() - at(1) - at(-1), 2 * at() - at(0, 1) - at(0, -1)].map((bend) => 1e6 * bend);
  const b = (1e6 * (at(1, -1) + at(-1, 1) - at(1, 1) - at(-1, -1))) / 4;
  for (const variance of values.length === 1 ? [1 / a] : [c / (a * c - b * b), a / (a * c - b * b)])
    expect(variance).toBeCloseTo(1, 4);
});

/** For each law, the power of the unit in each parameter. The first is a location in those that can be shifted. */
const POWERS = {
  Exponential: [-1],
  Gamma: [0, 1],
  InverseChiSquared: [0, 1],
  InverseGamma: [0, 1],
  InverseGaussian: [1, 1],
  Pareto: [1, 0],
  Rayleigh: [1],
  Weibull: [0, 1],
};
const SHIFTED = [
  'Cauchy',
  'Gumbel',
  'Holtsmark',
  'Laplace',
  'Logistic',
  'MapAiry',
  'Normal',
  'SasPoint5',
  'Triangular',
  'Uniform',
];

describe.each([...Object.keys(POWERS), ...SHIFTED])('the fit of the %s law', (name) => {
  // On a grid, so that an offset rounds nothing.
  const all = drawn(name, Object.values(CASES[name].named), 24).map((x) => Math.ceil(x * 256) / 256);
  const changes = [[1e-12, 0], [1e200, 0], [1e-300, 0], ...(SHIFTED.includes(name) ? [[1, 1e12]] : [])];

  test.each(changes.flatMap((change) => [0, 2].map((censored) => [...change, censored])))(
    'follows the unit %p and the offset %p, with %p values censored',
    (unit, offset, censored) => {
      const fitOf = (xs) => fit(classOf(name), xs.slice(censored), { rightCensored: xs.slice(0, censored) });
      const [plain, moved] = [fitOf(all), fitOf(all.map((x) => offset + unit * x))];
      expect([plain.converged, moved.converged]).toEqual([true, true]);
      Object.entries(plain.law.parameters).forEach(([key, value], i) => {
        const [factor, shift] = [unit ** (POWERS[name]?.[i] ?? 1), /scale|sd/.test(key) ? 0 : offset];
        expect(moved.law.parameters[key]).toBeWithinRelative(shift + factor * value, shift ? 1e-15 : 1e-8);
        const error = factor * plain.standardErrors[key];
        if (error > 0) expect(moved.standardErrors[key]).toBeWithinRelative(error, /Lap|Tri/.test(name) ? 0.03 : 1e-5);
      });
      expect(moved.logLikelihood).toBeWithinRelative(plain.logLikelihood - (24 - censored) * log(unit), 1e-9);
    },
  );
});

test.each([1e-12, 1e12, 1e200])('the fit of the Landau law follows the unit %p, which also moves it', (unit) => {
  const data = drawn('Landau', [1, 2], 50);
  const [plain, moved] = [1, unit].map((factor) =>
    fit(
      classOf('Landau'),
      data.map((x) => factor * x),
    ),
  );
  expect(moved.converged).toBe(true);
  expect(moved.law.scale).toBeWithinRelative(unit * plain.law.scale, 1e-7);
  expect(moved.law.median()).toBeWithinRelative(unit * plain.law.median(), 1e-7);
  expect(moved.standardErrors.scale).toBeWithinRelative(unit * plain.standardErrors.scale, 1e-3);
});

test('a hyperexponential law is fitted through a subclass that takes numbers', () => {
  const data = drawn('Hyperexponential', [0.25, 0.75, 0.5, 4], 2000);
  expect(() => fit(classOf('Hyperexponential'), data)).toThrow('fit a subclass that takes numbers');
  class TwoPhases extends classOf('Hyperexponential') {
    constructor(p, slow, fast) {
      super([p, 1 - p], [slow, fast]);
    }
    get parameters() {
      return { p: this.probabilities[0], slow: this.rates[0], fast: this.rates[1] };
    }
  }
  const { law, standardErrors, converged } = fit(TwoPhases, data, { start: [0.5, 1, 2] });
  expect(converged).toBe(true);
  for (const [key, value] of Object.entries({ p: 0.25, slow: 0.5, fast: 4 }))
    expect(abs(law.parameters[key] - value)).toBeLessThan(3.5 * standardErrors[key]);
});

// From mpmath at 40 digits, with the likelihood summed term by term.
test.each([
  [[1, 2], '8.65349143152786387', '0.173340438581235113', 1e-14],
  [[1e-300, 1, 1e300], '0.00143751088927546088', '2.31882301428228588e302', 1e-14],
  [[1e308, 1.7e308, 5e307], '4.37164767249241179', '2.43996485210466866e307', 1e-14],
  [[99, 100, 101, 100.5], '18291.5517364555845', '0.00547383849345312888', 1e-13],
])('the gamma law of %p', (data, shape, scale, tolerance) => {
  const { law } = fit(classOf('Gamma'), data);
  expect(law.shape).toBeWithinRelative(Number(shape), tolerance);
  expect(law.scale).toBeWithinRelative(Number(scale), tolerance);
});

test.each(['Gamma', 'InverseGamma', 'InverseGaussian', 'LogNormal', 'Beta'])(
  'narrow data gives a %s law its spread',
  (name) => {
    const data = [1, 2, 4, 9].map((k) => 0.5 + k / 2 ** 30);
    const { law, converged } = fit(classOf(name), data);
    expect(converged).toBe(true);
    expect(law.standardDeviation()).toBeWithinRelative(sqrt(9.5) / 2 ** 30, 1e-5);
  },
);

test.each([
  ['Gamma', 0.05, 3],
  ['Gamma', 300, 3],
  ['LogNormal', 5, 2],
  ['Beta', 0.4, 9],
])('many values of %s(%p, %p) fit as their weighted halves do', (name, ...args) => {
  const half = drawn(name, args, 10_000);
  const [whole, weighted] = [
    fit(classOf(name), [...half, ...half]),
    fit(classOf(name), half, { weights: half.map(() => 2) }),
  ];
  for (const key in whole.law.parameters)
    expect(whole.law.parameters[key]).toBeWithinRelative(weighted.law.parameters[key], 1e-10);
  expect(whole.logLikelihood).toBeWithinRelative(likelihood(whole.law, half) * 2, 1e-11);
});

test.each([1, 2, 3])('the mode of a triangular law is the best of all the values (seed %p)', (seed) => {
  const data = drawn('Triangular', [0, 0.3, 1], 80, seed);
  const each = [...data].map((mode) => fit(classOf('Triangular'), data, { fixed: { mode } }).logLikelihood);
  expect(fit(classOf('Triangular'), data).logLikelihood).toBeCloseTo(Math.max(...each), 9);
});

test.each([
  ['Uniform', [1, 5, 2], { lower: 1, upper: 5 }],
  ['Pareto', [2, 5, 3], { scale: 2 }],
  ['Poisson', [0, 0, 0], { mean: 0 }],
  ['Bernoulli', [1, 1], { p: 1 }],
  ['StudentT', [-1, -0.5, 0.1, 0.6, 1], { df: Infinity }],
  ['NoncentralChiSquared', [4, 5, 5.5, 6], { lambda: 0 }],
])('the %s law of %j is on a boundary, where it has no standard error', (name, data, expected) => {
  const { law, standardErrors, converged } = fit(classOf(name), data);
  expect({ converged, ...law.parameters }).toMatchObject({ converged: true, ...expected });
  for (const key in expected) expect(standardErrors[key]).toBe(NaN);
});

test.each([
  ['Arcsine', [0.1, 0.4, 0.9], {}],
  ['NegativeBinomial', [2, 3, 3, 4], {}],
  ['NegativeBinomial', [2, 3, 3, 4, 3], { rightCensored: [1] }],
  ['Binomial', [0, 1, 1, 9], {}],
  ['Cauchy', [1, 1, 1, 1, 2, 5], {}],
  ['Hypergeometric', [0, 0], { fixed: { successes: 5, draws: 5 } }],
])('the likelihood of the %s law of %j has no maximum', (name, data, options) => {
  const { converged, standardErrors } = fit(classOf(name), data, options);
  expect(converged).toBe(false);
  expect(Object.values(standardErrors).some((error) => error > 0)).toBe(false);
});

test("the caller's arrays are not changed, and a weight of 0 hides a value", () => {
  const [data, weights] = [Float64Array.of(3e20, -1, 1e20, 2e20), Float64Array.of(1, 0, 1, 1)];
  expect(fit(classOf('Laplace'), data, { weights }).law.location).toBe(2e20);
  expect(fit(classOf('Exponential'), data, { weights }).law.rate).toBeWithinUlps(5e-21, 2);
  expect([...data, ...weights]).toEqual([3e20, -1, 1e20, 2e20, 1, 0, 1, 1]);
});

test.each([
  ['Normal', [], {}, 'DomainError', 'the data is empty'],
  ['Normal', [2, 2, 2], {}, 'DomainError', 'the data is constant: every value is 2'],
  ['Normal', [1, NaN], {}, 'DomainError', 'data[1] is NaN'],
  ['Normal', [1, 2, -Infinity], {}, 'DomainError', 'data[2] is -Infinity'],
  ['Gamma', [1, 2, -3], {}, 'DomainError', 'data[2] is -3, which is outside the support'],
  ['Beta', [0.5, 1], {}, 'DomainError', 'data[1] is 1, which is outside the support'],
  ['Poisson', [1, 2.5, 3], {}, 'DomainError', 'data[1] is 2.5, which is outside the support; it must be an integer'],
  ['Binomial', [1, 6], { fixed: { trials: 5 } }, 'DomainError', 'data[1] is 6'],
  ['Uniform', [1, 6], { fixed: { lower: 2 } }, 'DomainError', 'data[0] is 1'],
  ['Weibull', [1, 2], { rightCensored: [3, -1] }, 'DomainError', 'rightCensored[1] is -1'],
  ['Weibull', [1, 2], { fixed: { shape: -1 } }, 'DomainError', 'options.fixed.shape is -1'],
  ['Weibull', [1, 2], { weights: [1, -1] }, 'DomainError', 'weights[1] is -1'],
  ['Weibull', [1, 2], { weights: [0, 0] }, 'DomainError', 'every weight is 0'],
  ['Weibull', [1, 2], { weights: [1] }, 'RangeError', '1 weights for 2 values'],
  ['Weibull', [1, '2'], {}, 'TypeError', 'data[1] must be a number'],
  ['Weibull', [1, 2], { fixed: { k: 1 } }, 'TypeError', 'options.fixed.k is unknown; the law has shape, scale'],
  ['Weibull', [1, 2], { censored: [] }, 'TypeError', 'options.censored is unknown'],
  ['Hypergeometric', [1, 2], {}, 'TypeError', 'all but one of population, successes, draws'],
])('the %s law refuses %j with %j', (name, data, options, error, message) => {
  expect(() => fit(classOf(name), data, options)).toThrow(named(error, message));
});
