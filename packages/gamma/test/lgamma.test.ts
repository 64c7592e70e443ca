import { gamma, lgamma } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(lgamma, [
  [[1], 0],
  [[2], 0],
  [[-2], 'PoleError', Infinity],
  [[1e308], 'OverflowError', Infinity],
  [[Infinity], Infinity],
]);

forAll('is the logarithm of Γ', [uniform(4, 170)], (x) => expect(lgamma(x)).toBeWithinUlps(Math.log(gamma(x)), 2));
