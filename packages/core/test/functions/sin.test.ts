import { cos, sin } from '@sf/core';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(sin, [
  [[-0], -0],
  [[5e-324], 5e-324],
  [[Infinity], 'DomainError', NaN],
]);
testCases(cos, [
  [[0], 1],
  [[-Infinity], 'DomainError', NaN],
]);

forAll('sin is odd, cos is even, and sin 2x = 2 sin x cos x', [logUniform(1e-10, 1e30)], (x) => {
  expect([sin(-x), cos(-x)]).toEqual([-sin(x), cos(x)]);
  expect(sin(2 * x)).toBeWithinUlps(2 * sin(x) * cos(x), 3);
});
