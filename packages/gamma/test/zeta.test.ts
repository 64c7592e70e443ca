import { zeta } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(zeta, [
  [[0], -0.5],
  [[-1], -1 / 12],
  [[-4], 0],
  [[-1e300], 0],
  [[1], 'PoleError', NaN],
  [[-301], 'OverflowError', -Infinity],
  [[-1003], 'OverflowError', Infinity],
  [[Infinity], 1],
]);

forAll('falls towards 1', [uniform(1.001, 40)], (s) => {
  expect(zeta(s + 0.01)).toBeLessThan(zeta(s));
  expect(zeta(s)).toBeGreaterThan(1);
});
