import { ieee } from '@sf/core';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';
import { BetaDistribution } from '@sf/distributions';

const { findAlpha, findBeta, findAlphaFromCdf, findBetaFromCdf, fromModeAndQuantile } = BetaDistribution;

testCases(findAlpha, [
  [[0.25, 0.015625], 2.75],
  [[0.25, 0.1875], 'DomainError', NaN],
  [[0.25, 0], 'DomainError', NaN],
  [[1, 0.1], 'DomainError', NaN],
  [[0.5, 5e-324], 'OverflowError', Infinity],
  [[NaN, 0.1], NaN],
]);
testCases(findBeta, [[[0.25, 0.015625], 8.25]]);
testCases(findAlphaFromCdf, [
  [[5, 0, 0.5], 'DomainError', NaN],
  [[5, 0.5, 1], 'DomainError', NaN],
  [[0, 0.5, 0.5], 'DomainError', NaN],
]);

forAll('the estimators give back the parameters', [logUniform(0.1, 50), logUniform(0.1, 50)], (alpha, beta) => {
  const law = new BetaDistribution(alpha, beta);
  expect(findAlpha(law.mean(), law.variance())).toBeWithinRelative(alpha, 1e-12);
  expect(findBeta(law.mean(), law.variance())).toBeWithinRelative(beta, 1e-12);
  const x = law.mean();
  expect(findAlphaFromCdf(beta, x, law.cdf(x))).toBeWithinRelative(alpha, 1e-12);
  expect(findBetaFromCdf(alpha, x, law.cdf(x))).toBeWithinRelative(beta, 1e-12);
});

forAll(
  'a mode and a quantile that some law has are met, by the narrowest',
  [uniform(0, 1), logUniform(0.01, 1e5), uniform(0.01, 0.99)],
  (mode, size, p) => {
    const x = new BetaDistribution(1 + mode * size, 1 + (1 - mode) * size).quantile(p);
    const law = fromModeAndQuantile(mode, x, p);
    expect(law.mode()).toBeWithinRelative(mode, 1e-9);
    expect(law.cdf(x)).toBeWithinRelative(p, 1e-11);
    expect(law.alpha + law.beta - 2).toBeGreaterThan(size * (1 - 1e-6));
  },
);

test('a mode may be an end of the support, or the quantile itself', () => {
  // 1 - (1 - x)^3 and x^3.
  expect(fromModeAndQuantile(0, 0.5, 0.875).beta).toBeWithinUlps(3, 16);
  expect(fromModeAndQuantile(1, 0.5, 0.125).alpha).toBeWithinUlps(3, 16);
  // The law (2, 5) has cdf(0.2) = 0.34464.
  expect(fromModeAndQuantile(0.2, 0.2, 0.34464).beta).toBeWithinRelative(5, 1e-13);
});

test.each([
  [[0.2, 0.5, 0.3], /with mode 0.2, cdf\(0.5\) is above 0.5$/],
  [[0.2, 0.19, 0.6], /cdf\(0.19\) is below 0.3/],
  [[0.2, 0.2, 0.6], /between 0.2 and 0.5/],
  [[0.5, 0.5, 0.5], /x must be another point/],
  [[2, 0.5, 0.5], /the mode must be between 0 and 1/],
])('no law has the mode and quantile %j', (args, reason) => {
  expect(() => fromModeAndQuantile(...args)).toThrow(reason);
  expect(fromModeAndQuantile(...args, ieee).alpha).toBeNaN();
});

test('an impossible variance is told its bound', () => {
  expect(() => findAlpha(0.5, 0.3)).toThrow('below mean·(1 - mean) = 0.25');
});

test('the mode of a one-sided density is an end, and a flat or U-shaped one has none', () => {
  const modeOf = (args) => new BetaDistribution(...args).mode();
  expect(
    [
      [0.5, 2],
      [0.5, 1],
      [1, 2],
      [2, 0.5],
      [1, 0.5],
      [2, 1],
    ].map(modeOf),
  ).toEqual([0, 0, 0, 1, 1, 1]);
  expect(() => modeOf([0.5, 0.7])).toThrow('U-shaped');
  expect(() => modeOf([1, 1])).toThrow('flat');
});
