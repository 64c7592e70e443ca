import { trigamma } from '@sf/gamma';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(trigamma, [
  [[-2], 'PoleError', Infinity],
  [[1e-200], 'OverflowError', Infinity],
  [[Infinity], 0],
]);

forAll('ψ₁(x) = ψ₁(x + 1) + 1/x²', [logUniform(1e-3, 1e6).map(Math.fround)], (x) => {
  expect(trigamma(x)).toBeWithinUlps(trigamma(x + 1) + 1 / (x * x), 4);
});
