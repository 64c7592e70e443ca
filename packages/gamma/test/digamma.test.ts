import { digamma } from '@sf/gamma';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(digamma, [
  [[0], 'PoleError', -Infinity],
  [[-1], 'PoleError', NaN],
  [[1e-320], 'OverflowError', -Infinity],
  [[Infinity], Infinity],
]);

forAll('ψ(x + 1) = ψ(x) + 1/x', [logUniform(2, 1e6).map(Math.fround)], (x) => {
  expect(digamma(x + 1)).toBeWithinUlps(digamma(x) + 1 / x, 2);
});
