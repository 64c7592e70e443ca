import { logAddExp, logSumExp } from '@sf/core';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(logAddExp, [
  [[-Infinity, -Infinity], -Infinity],
  [[Infinity, Infinity], Infinity],
  [[-Infinity, 3], 3],
  [[1e308, -1e308], 1e308],
  [[0, -745], 5e-324],
]);

test.each([
  [[], -Infinity],
  [[-Infinity, -Infinity], -Infinity],
  [[1, Infinity], Infinity],
  [[Infinity, NaN, 1], NaN],
  [[-1e308, 1e308], 1e308],
  [Float32Array.of(7), 7],
])('logSumExp(%p) is %p', (xs, expected) => expect(logSumExp(xs)).toBe(expected));

test('logSumExp of a long array loses nothing', () => {
  // ln(1e5) - 1000, from mpmath.
  expect(logSumExp(new Float64Array(1e5).fill(-1000))).toBeWithinUlps(-988.4870745350298, 1);
  const geometric = Array.from({ length: 1e5 }, (_, k) => -k / 1024);
  expect(logSumExp(geometric)).toBeWithinUlps(-Math.log(-Math.expm1(-1 / 1024)), 2);
});

test.each([
  [3, /xs must be an array, not 3/],
  ['12', /xs must be an array/],
  [[1, '2'], /xs\[1\] must be a number/],
  [new BigInt64Array(1), /xs\[0\] must be a number/],
])('logSumExp(%p) is a TypeError', (xs, message) => expect(() => logSumExp(xs)).toThrow(message));

forAll('the two agree on a pair', [uniform(1, 50), uniform(-50, 50)], (x, y) => {
  expect(logSumExp([x, y])).toBeWithinUlps(logAddExp(y, x), 1);
});
