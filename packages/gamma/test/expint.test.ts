import fc from 'fast-check';
import { expintEi, expintEn } from '@sf/gamma';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(expintEi, [
  [[0], 'PoleError', -Infinity],
  [[717], 'OverflowError', Infinity],
  [[-745], 'UnderflowError', -0],
  [[-Infinity], -0],
]);
testCases(expintEn, [
  [[5, 0], 0.25],
  [[1, 0], 'PoleError', Infinity],
  [[1, -1], 'DomainError', NaN],
  [[0.5, 1], 'DomainError', NaN],
  [[0, 1e-320], 'OverflowError', Infinity],
  [[3, 800], 'UnderflowError', 0],
]);

forAll('nEₙ₊₁(x) + xEₙ(x) = exp(-x)', [fc.integer({ min: 1, max: 60 }), logUniform(1e-5, 600)], (n, x) => {
  expect(n * expintEn(n + 1, x) + x * expintEn(n, x)).toBeWithinUlps(Math.exp(-x), 8);
});
