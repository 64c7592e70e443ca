import { beta, lbeta } from '@sf/gamma';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(beta, [
  [[1, 4], 0.25],
  [[0, 1], 'DomainError', NaN],
  [[1, Infinity], 0],
  [[600, 600], 'UnderflowError', 0],
  [[1e-310, 1], 'OverflowError', Infinity],
]);
testCases(lbeta, [
  [[1, 1], 0],
  [[-1, 1], 'DomainError', NaN],
  [[1, Infinity], -Infinity],
  [[1.7e308, 1.7e308], 'OverflowError', -Infinity],
]);

const shape = logUniform(1e-3, 400).map(Math.fround);

forAll('B is symmetric, and B(a, b) = B(a + 1, b) + B(a, b + 1)', [shape, shape], (a, b) => {
  expect(beta(b, a)).toBeWithinUlps(beta(a, b), 1);
  expect(beta(a + 1, b) + beta(a, b + 1)).toBeWithinUlps(beta(a, b), 3);
});
