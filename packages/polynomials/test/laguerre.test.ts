import { assocLaguerre, laguerre } from '@sf/polynomials';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(laguerre, [
  [[1, 1], 0],
  [[500, 0], 1],
  [[3, Infinity], -Infinity],
  [[3, 1e200], 'OverflowError', -Infinity],
]);
testCases(assocLaguerre, [
  [[3, 2, 0], 10],
  [[5, -2, 0], 0],
  [[3, -Infinity, 1], -Infinity],
  [[3, Infinity, Infinity], 'DomainError', NaN],
  [[5000, -2, 1], 'EvaluationError', NaN],
]);

test('at α = -n only the highest power is left', () => {
  fc.assert(fc.property(uniform(-2, 2), (x) => expect(assocLaguerre(8, -8, x)).toBeWithinUlps(x ** 8 / 40320, 3)));
});
