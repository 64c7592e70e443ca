import { cosPi, sinPi } from '@sf/core';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(sinPi, [
  [[-0], -0],
  [[-3], -0],
  [[1e300], 0],
  [[2.5], 1],
  [[5e-324], 1.5e-323],
  [[Infinity], 'DomainError', NaN],
]);
testCases(cosPi, [
  [[0.5], 0],
  [[2 ** 53 - 1], -1],
  [[-Infinity], 'DomainError', NaN],
]);

forAll('cos πx = sin π(x + ½), and sin πx is odd', [uniform(-100, 100).map(Math.fround)], (x) => {
  expect(cosPi(x)).toBeWithinUlps(sinPi(x + 0.5), 1);
  expect(sinPi(-x)).toBe(-sinPi(x));
});
