import { besselJPrimeZero, besselJZero, besselYPrimeZero, besselYZero } from '@sf/bessel';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(besselJPrimeZero, [
  [[0, 2], besselJZero(1, 2)],
  [[1, Infinity], Infinity],
  [[-1, 1], 'DomainError', NaN],
  [[1, 0], 'DomainError', NaN],
]);
testCases(besselYPrimeZero, [[[0, 1], besselYZero(1, 1)]]);

forAll(
  'the four kinds of zero interlace (DLMF 10.21.3)',
  [logUniform(1e-6, 1e6), logUniform(1, 1e3).map(Math.round)],
  (v, m) => {
    const zeros = [besselJPrimeZero, besselYZero, besselYPrimeZero, besselJZero].map((zero) => zero(v, m));
    const chain = [v, ...zeros, besselJPrimeZero(v, m + 1)];
    expect(chain).toEqual([...new Set(chain)].sort((a, b) => a - b));
  },
);
