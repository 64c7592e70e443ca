import { acosh, asinh, atanh } from '@sf/core';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(acosh, [
  [[1], 0],
  [[Infinity], Infinity],
  [[0.5], 'DomainError', NaN],
]);
testCases(asinh, [
  [[-0], -0],
  [[-Infinity], -Infinity],
]);
testCases(atanh, [
  [[-0], -0],
  [[-1], 'OverflowError', -Infinity],
  [[2], 'DomainError', NaN],
]);

forAll('asinh and atanh are odd', [logUniform(1e-20, 0.999)], (x) => {
  expect([asinh(-1 / x), atanh(-x)]).toEqual([-asinh(1 / x), -atanh(x)]);
});
