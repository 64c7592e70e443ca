import { beta, betaLower, betaUpper } from '@sf/gamma';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

testCases(betaLower, [
  [[2, 3, 0], 0],
  [[2, 3, 1], 1 / 12],
  [[Infinity, 3, 0.5], 0],
  [[0, 3, 0.5], 'DomainError', NaN],
  [[1e-310, 3, 0.5], 'OverflowError', Infinity],
  [[1e4, 1e4, 0.5], 'UnderflowError', 0],
]);
testCases(betaUpper, [
  [[2, 3, 0], 1 / 12],
  [[2, 3, 1], 0],
  [[2, 3, 1.5], 'DomainError', NaN],
]);

forAll('the two add up to B(a, b)', [logUniform(1e-3, 300), logUniform(1e-3, 300), uniform(0, 1)], (a, b, x) => {
  expect(betaLower(a, b, x) + betaUpper(a, b, x)).toBeWithinUlps(beta(a, b), 4);
});
