import { built, testCases } from '@sf/tools-testing';
import { jacobiP } from '@sf/polynomials';

testCases(jacobiP, [
  [[3, 2, 1e300, 1], 10],
  [[3, 1e300, 2, -1], -10],
  [[3, 2, 2, 0], 0],
  [[2, -1, -1, 3], 2],
  [[3, 1, 2, -Infinity], -Infinity],
  [[3, Infinity, 2, -1], -10],
  [[3, 1, 1e200, 0], 'OverflowError', -Infinity],
]);

test.each([0.3, -0.999, 1 - 1e-11, 1 + 1e-9])('at the highest degree, α = β = 0 gives Pₙ(%p)', (x) => {
  const sf = built('polynomials');
  expect(sf.jacobiP(1e6, 0, 0, x)).toBeWithinUlps(sf.legendreP(1e6, x), 1);
});

test.each([0.1, -0.7, 1 / 3, 123.456])('at the highest degree, α = 0 and β = %p give 1 at x = 1', (beta) => {
  expect(built('polynomials').jacobiP(1e6, 0, beta, 1)).toBeWithinUlps(1, 1);
});
