import { gamma, gamma1pm1 } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(gamma1pm1, [
  [[0], 0],
  [[1], 0],
  [[3], 5],
  [[-1], 'PoleError', NaN],
  [[171], 'OverflowError', Infinity],
]);

forAll('is Γ(1 + x) - 1 where that does not cancel', [uniform(3, 100).map(Math.fround)], (x) => {
  expect(gamma1pm1(x)).toBeWithinUlps(gamma(1 + x) - 1, 2);
});
