/** Points beyond the reach of the generated tables. */
import { ieee } from '@sf/core';
import { forAll, logUniform, uniform } from '@sf/tools-testing';
import { make } from './laws';

// From mpmath: integrals over the normal or the chi variable, the Euler-Maclaurin formula, and roots of the slope.
test.each([
  ['NoncentralT', [2308.069091796875, -11540.345703125], 'cdf', -11799.05078125, '0.0687260819371482114'],
  ['NoncentralT', [5, 1e6], 'cdf', 9e5, '0.28976238788937389'],
  ['NoncentralT', [3.3, 1e12], 'cdf', 1e11, '6.763633781319374818e-71'],
  ['NoncentralT', [10, 1e20], 'cdf', 2e20, '0.990875720781604727'],
  ['NoncentralT', [2, 1e200], 'cdf', 3e199, '0.0000149453385247814644'],
  ['NoncentralT', [1e6, 500], 'logCdf', -300, '-306733.245144776917'],
  ['NoncentralT', [30, 1e4], 'logCdf', -50, '-50000316.4204672616'],
  ['NoncentralT', [1e18, 3], 'logCdf', -30, '-548.916362269737869'],
  ['NoncentralF', [1, 7, 1e18], 'cdf', 3e17, '0.00149101929331797731'],
  ['Hypergeometric', [1e15, 3e14, 4e14], 'cdf', 119999995000000, '0.240624495865623552'],
  ['Hypergeometric', [1e15, 3e14, 4e14], 'cdf', 119999800000000, '6.47817008052401069e-175'],
  ['Hypergeometric', [1e20, 3e19, 1e13], 'cdf', 2999990000000, '2.58811545112174263e-12'],
  ['NoncentralChiSquared', [3, 7], 'mode', undefined, '7.00002328230078330'],
  ['NoncentralBeta', [2.5, 4, 7], 'mode', undefined, '0.637434636421795422'],
  ['NoncentralF', [5, 14, 7], 'mode', undefined, '1.57338783305300439'],
  ['NoncentralT', [7, 1.5], 'mode', undefined, '1.36477848470839372'],
])('%s(%j).%s(%p)', (name, args, method, x, expected) => {
  expect(make(name, ...args)[method](x)).toBeWithinUlps(expected, 16);
});

// From the leading term of each tail, where the next is below an ulp.
test.each([
  ['Normal', [0, 2], 1e200, 2.5e199],
  ['Gamma', [3, 2], 1e300, 0.5],
  ['Gamma', [3, 1e-100], 1e300, 1e100],
  ['StudentT', [5], 1e200, 5e-200],
  ['FisherF', [4, 10], 1e200, 5e-200],
  ['InverseGamma', [5, 1], 1e200, 5e-200],
  ['InverseGaussian', [2, 4], 1e100, 0.5],
  ['Beta', [1, 1e100], 0.75, 4e100],
  ['Poisson', [2], 1e30, 5e29],
  ['NegativeBinomial', [3, 0.75], 1e100, 3],
  ['NoncentralChiSquared', [3, 7], 1e200, 0.5],
  ['NoncentralF', [4, 10, 3], 1e200, 5e-200],
  ['NoncentralT', [5, 2], 1e200, 5e-200],
  ['NoncentralT', [5, -2], 1e200, 5e-200],
  ['Logistic', [0, 4], Infinity, 0.25],
  ['Weibull', [2, 1], Infinity, Infinity],
])('the hazard of %s(%j) at %p, where density and tail underflow', (name, args, x, expected) => {
  expect(make(name, ...args).hazard(x)).toBeWithinUlps(expected, 8);
});

test('probabilities that are short binary fractions are exact, so quantiles at them are too', () => {
  const law = make('Binomial', 9, 0.5);
  const counts = [1, 10, 46, 130, 256, 382, 466, 502, 511, 512];
  expect(counts.map((_, k) => law.cdf(k) * 512)).toEqual(counts);
  expect(counts.map((count) => law.quantile(count / 512))).toEqual([...counts.keys()]);
  expect(make('Binomial', 100001, 0.5).median()).toBe(50000);
  expect(make('Hypergeometric', 10, 5, 3).median()).toBe(1);
});

test('the median of a noncentral t law keeps its digits for a small delta', () => {
  // To first order it is δ/E[S], and E[S] is √(2/π) for one degree of freedom and √π/2 for two.
  expect(make('NoncentralT', 1, 1e-20).median()).toBeWithinUlps(1e-20 * Math.sqrt(Math.PI / 2), 4);
  expect(make('NoncentralT', 2, -1e-200).median()).toBeWithinUlps(-2e-200 / Math.sqrt(Math.PI), 4);
  expect(make('NoncentralT', Infinity, 1e-20).median()).toBe(1e-20);
});

test.each([1e-300, 1e-100, 1e-20, 1e-18])('the entropy of an F law with both df %p', (df) => {
  // ln X is a Laplace variable of scale 2/df. A noncentrality λ moves its mean by λ/df.
  const expected = 1 + Math.log(4 / df);
  expect(make('FisherF', df, df).entropy()).toBeWithinUlps(expected, 2);
  expect(make('NoncentralF', df, df, 0).entropy()).toBeWithinUlps(expected, 2);
  expect(make('NoncentralF', df, df, 3 * df).entropy()).toBeWithinUlps(expected + 3, 2);
});

test('a quantile whose odds are beyond the doubles keeps its digits', () => {
  expect(make('StudentT', 1).quantile(1e-300)).toBeWithinUlps(-1 / (Math.PI * 1e-300), 4);
  // From MPFR. The tail is so flat that an ulp of p moves the point by 1e-11.
  expect(make('StudentT', 0.000016201146799852547).quantile(0.4944022956417815)).toBeWithinRelative(
    -1.2733730159619278e299,
    1e-10,
  );
});

forAll(
  'without noncentrality each law is its central one',
  [logUniform(1e-25, 1e12), logUniform(2.5, 1e12), uniform(0.01, 0.99)],
  (a, b, p) => {
    for (const [name, central, args] of [
      ['ChiSquared', 'ChiSquared', [a]],
      ['Beta', 'Beta', [a, b]],
      ['F', 'FisherF', [a, b]],
      ['T', 'StudentT', [a]],
    ]) {
      const [law, expected] = [make(`Noncentral${name}`, ...args, 0, ieee), make(central, ...args, ieee)];
      const x = expected.quantile(p);
      for (const method of ['pdf', 'cdf', 'survival', 'entropy', 'mode'])
        expect(law[method](x)).toBeWithinRelative(expected[method](x), 1e-12);
    }
  },
);

forAll(
  'an F law with one infinite df is a chi-squared law, or the reciprocal of one',
  [logUniform(1e-3, 1e300), uniform(0.01, 0.99), logUniform(0.01, 100)],
  (size, p, lambda) => {
    // A power of two scales the point exactly.
    const df = 2 ** Math.round(Math.log2(size));
    const pairs = [
      [make('FisherF', df, Infinity, ieee), make('ChiSquared', df, ieee)],
      [make('NoncentralF', df, Infinity, lambda, ieee), make('NoncentralChiSquared', df, lambda, ieee)],
    ];
    for (const [law, scaled] of pairs) {
      const x = Math.max(scaled.quantile(p), 1e-200);
      expect(law.cdf(x / df)).toBeWithinUlps(scaled.cdf(x), 2);
      expect(law.pdf(x / df) / df).toBeWithinUlps(scaled.pdf(x), 2);
      expect(law.variance() * df).toBeWithinUlps(scaled.variance() / df, 2);
      expect(law.mode() * df).toBeWithinUlps(scaled.mode(), 16);
      expect(law.entropy()).toBeWithinRelative(scaled.entropy() - Math.log(df), 1e-12);
      expect(law.hazard(Infinity)).toBe(df / 2);
    }
    const [law, inverse] = [make('FisherF', Infinity, df, ieee), make('InverseGamma', df / 2, df / 2, ieee)];
    const x = Math.min(inverse.quantile(p), 1e200);
    for (const method of ['pdf', 'cdf', 'hazard', 'variance', 'kurtosis', 'mode', 'median', 'entropy'])
      expect(law[method](x)).toBeWithinUlps(inverse[method](x), 4);
  },
);

forAll(
  'the square of a noncentral t variable is a noncentral F variable',
  [logUniform(0.1, 1e6), logUniform(0.01, 1e6), logUniform(0.2, 5)],
  (df, size, ratio) => {
    // Short numbers have exact squares.
    const [delta, t] = [size, (size + 1) * ratio].map(Math.fround);
    const law = make('NoncentralT', df, delta);
    const outside = make('NoncentralF', 1, df, delta * delta).survival(t * t);
    expect(law.survival(t) + law.cdf(-t)).toBeWithinUlps(outside, 32);
  },
);
