import { built, testCases } from '@sf/tools-testing';
import { gegenbauer } from '@sf/polynomials';

testCases(gegenbauer, [
  [[0, 0, 0.5], 1],
  [[3, 0, 0.5], 0],
  [[3, 2, 1], 20],
  [[2, -1, Infinity], 1],
  [[2, -0.25, Infinity], -Infinity],
  [[2, Infinity, 0], -Infinity],
  [[3, 1e200, -0.5], 'OverflowError', -Infinity],
]);

test.each([0.3, -0.999, 1 - 1e-11, 1 + 1e-9])('at the highest degree, λ = 1 gives Uₙ(%p)', (x) => {
  const sf = built('polynomials');
  expect(sf.gegenbauer(1e6, 1, x)).toBeWithinUlps(sf.chebyshevU(1e6, x), 1);
});
