import fc from 'fast-check';
import { digamma, factorial, polygamma } from '@sf/gamma';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(polygamma, [
  [[0, 2.5], digamma(2.5)],
  [[2, 0], 'PoleError', -Infinity],
  [[2, -1], 'PoleError', NaN],
  [[3, -1], 'PoleError', Infinity],
  [[1.5, 1], 'DomainError', NaN],
  [[200, 1], 'OverflowError', -Infinity],
  [[300, -0.25], 'OverflowError', Infinity],
  [[3, 1e200], 'UnderflowError', 0],
  [[2, Infinity], -0],
  [[1e13, 1], 'EvaluationError', NaN],
]);

forAll(
  'ψₙ(x) = ψₙ(x + 1) - (-1)ⁿn!/xⁿ⁺¹',
  [fc.integer({ min: 2, max: 40 }), logUniform(0.01, 1e3).map(Math.fround)],
  (n, x) => {
    expect(polygamma(n, x)).toBeWithinUlps(polygamma(n, x + 1) + factorial(n) / (-x) ** (n + 1), 6);
  },
);
