import { gamma, reciprocalGamma } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(reciprocalGamma, [
  [[-0], -0],
  [[1], 1],
  [[-3], 0],
  [[-1e300], 0],
  [[Infinity], 0],
  [[180], 'UnderflowError', 0],
  [[-172.5], 'OverflowError', -Infinity],
  [[-Infinity], 'DomainError', NaN],
]);

forAll('it is the reciprocal of gamma', [uniform(-170, 170)], (x) => {
  expect(reciprocalGamma(x)).toBeWithinUlps(1 / gamma(x), 2);
});
