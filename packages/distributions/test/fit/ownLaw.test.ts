/** A user's law knows nothing but its formulas. Each here copies a law of the package, whose closed form checks the search. */
import { sf } from '../laws';
import { classOf, drawn, fit, fromQuantiles, ownLaw, sum } from './fitting';

const { abs, exp, log, PI } = Math;
const [LINE, HALF_LINE] = [() => [-Infinity, Infinity], () => [0, Infinity]];

const Normal = ownLaw(
  ['mean', 'sd'],
  (_, s) => s > 0,
  LINE,
  (x, m, s) => -(((x - m) / s) ** 2) / 2 - log(s) - log(2 * PI) / 2,
);
const Laplace = ownLaw(
  ['location', 'scale'],
  (_, s) => s > 0,
  LINE,
  (x, m, s) => -abs(x - m) / s - log(2 * s),
);
const Pareto = ownLaw(
  ['scale', 'shape'],
  (s, a) => s > 0 && a > 0,
  (s) => [s, Infinity],
  (x, s, a) => log(a / x) - a * log(x / s),
);
const Uniform = ownLaw(
  ['lower', 'upper'],
  (a, b) => a < b,
  (a, b) => [a, b],
  (_, a, b) => -log(b - a),
);
const logWeibull = (x, k, s) => log(k / s) + (k - 1) * log(x / s) - (x / s) ** k;
const Weibull = ownLaw(
  ['shape', 'scale'],
  (k, s) => k > 0 && s > 0,
  HALF_LINE,
  logWeibull,
  (x, k, s) => exp(-((x / s) ** k)),
);

test.each([
  ['Normal', Normal, [1, 2], [0, 1]],
  ['Normal', Normal, [5e-12, 1e-12], [0, 1]],
  ['Normal', Normal, [3e12, 1e12], [1e12, 1e11]],
  ['Normal', Normal, [1e9, 1], [1e9 + 5, 10]],
  ['Normal', Normal, [1e4, 1], [0, 1]],
  ['Weibull', Weibull, [1.5, 2e6], [1, 1]],
  ['Weibull', Weibull, [12, 3e-9], [1, 1e-8]],
  ['Laplace', Laplace, [1, 2], [0, 1]],
  ['Laplace', Laplace, [1e-9, 2e-9], [0, 1e-8]],
  ['Pareto', Pareto, [2, 3], [1, 1]],
  ['Uniform', Uniform, [-1, 3], [-10, 10]],
])('a copy of the %s law finds its fit (%#)', (name, Own, args, start) => {
  const data = drawn(name, args, 101);
  const [own, known] = [fit(Own, data, { start }), fit(classOf(name), data)];
  expect(own.converged).toBe(true);
  for (const [key, value] of Object.entries(known.law.parameters)) {
    const error = known.standardErrors[key];
    expect(abs(own.law.parameters[key] - value)).toBeLessThanOrEqual(error > 0 ? 2e-6 * error : 0);
    if (error > 0) expect(own.standardErrors[key]).toBeWithinRelative(error, key === 'location' ? 0.5 : 1e-4);
    else expect(own.standardErrors[key]).toBe(NaN);
  }
});

test('a level top between two values is a maximum', () => {
  const { law, converged } = fit(Laplace, [1, 2, 4, 9], { start: { location: 0, scale: 1 } });
  expect([converged, law.parameters.location >= 2 && law.parameters.location <= 4]).toEqual([true, true]);
  expect(law.parameters.scale).toBeWithinRelative(2.5, 1e-8);
});

test('an edge that depends on two parameters is followed to its corner', () => {
  const Window = ownLaw(
    ['from', 'width'],
    (_, w) => w > 0,
    (a, w) => [a, a + w],
    (x, a, w) => -log(w),
  );
  const { law, converged } = fit(Window, [1, 2, 4, 9], { start: { from: -5, width: 30 } });
  expect(converged).toBe(true);
  expect(law.parameters.width).toBeWithinRelative(8, 1e-6);
});

test('takes censoring, weights and fixed parameters, and a start in any order', () => {
  const data = [...drawn('Weibull', [2, 3], 20)];
  const options = { rightCensored: [4, 4, 1], weights: data.map((_, i) => i % 4) };
  for (const fixed of [{}, { shape: 2 }]) {
    const own = fit(Weibull, data, { ...options, fixed, start: { scale: 1, shape: 1 } });
    const known = fit(sf.WeibullDistribution, data, { ...options, fixed });
    expect(own.law.parameters.scale).toBeWithinRelative(known.law.scale, 1e-9);
    expect(own.standardErrors.scale).toBeWithinRelative(known.standardErrors.scale, 1e-6);
  }
});

test.each([
  [
    'a pole at its threshold',
    ownLaw(
      ['k', 's', 'from'],
      (k, s) => k > 0 && s > 0,
      (k, s, a) => [a, Infinity],
      (x, k, s, a) => logWeibull(x - a, k, s),
    ),
    [0.8, 1, -0.1],
    drawn('Weibull', [0.5, 1], 50),
  ],
  [
    'its best at infinity',
    ownLaw(
      ['a', 's'],
      (a, s) => a > 0 && s > 0,
      HALF_LINE,
      (x, a, s) => log(a / s) - (a + 1) * Math.log1p(x / s),
    ),
    [2, 2],
    drawn('Weibull', [2, 1], 50),
  ],
  [
    'two parameters with one effect',
    ownLaw(
      ['a', 'b'],
      (a, b) => a > 0 && b > 0,
      HALF_LINE,
      (x, a, b) => log(a * b) - a * b * x,
    ),
    [1, 2],
    [1, 2, 4],
  ],
  [
    'a parameter with no effect',
    ownLaw(
      ['a', 'b'],
      (a) => a > 0,
      HALF_LINE,
      (x, a) => log(a) - a * x,
    ),
    [1, 2],
    [1, 2, 4],
  ],
])('a likelihood with %s has not converged', (_, Own, start, data) => {
  expect(fit(Own, data, { start }).converged).toBe(false);
});

test("a law that borrows the name and the parameters of the package's is fitted by its own density", () => {
  class Halved extends sf.ExponentialDistribution {
    constructor(rate) {
      super(rate);
    }
    logDensity(x) {
      return log(this.rate / 2) - (this.rate * x) / 2;
    }
  }
  expect(fit(Halved, [1, 2, 4], { start: [1] }).law.rate).toBeWithinRelative(6 / sum([1, 2, 4]), 1e-9);
});

test('is found from its quantiles', () => {
  const law = fromQuantiles(
    Weibull,
    [
      [0.1, 20],
      [0.9, 70],
    ],
    { start: [1, 30] },
  );
  expect(law.cdf(20)).toBeCloseTo(0.1, 12);
  expect(law.cdf(70)).toBeCloseTo(0.9, 12);
});

test('says what is wrong with a start', () => {
  expect(() => fit(Pareto, [3, 2])).toThrow('a law of your own needs options.start');
  expect(() => fit(Pareto, [3, 2], { start: { scale: 1 } })).toThrow('options.start must give shape');
  expect(() => fit(Pareto, [3, 2], { start: [2.5, 1] })).toThrow('data[1] is 2, where Own(2.5, 1) has a density of 0');
  expect(() => fit(Pareto, [3, 2], { start: [-1, 1] })).toThrow('invalid');
});
