import { expm1, log1p } from '@sf/core';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(log1p, [
  [[-0], -0],
  [[Infinity], Infinity],
  [[-1], 'PoleError', -Infinity],
  [[-2], 'DomainError', NaN],
]);

forAll('undoes expm1', [logUniform(1e-300, 700)], (x) => expect(log1p(expm1(x))).toBeWithinUlps(x, 2));
