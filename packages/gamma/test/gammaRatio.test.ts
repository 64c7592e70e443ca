import { gammaDeltaRatio, gammaRatio } from '@sf/gamma';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(gammaRatio, [
  [[5, 3], 12],
  [[-1, 2], 'PoleError', NaN],
  [[2, -1], 0],
  [[500, 1], 'OverflowError', Infinity],
  [[1, 1e300], 'UnderflowError', 0],
  [[1e300, 1e300], 1],
  [[Infinity, -0.5], -Infinity],
  [[Infinity, Infinity], 'DomainError', NaN],
]);
testCases(gammaDeltaRatio, [
  [[7, 0], 1],
  [[2, -3], 0],
  [[Infinity, 1], 0],
  [[1e308, 1e308], 'UnderflowError', 0],
  [[1, -Infinity], 'DomainError', NaN],
]);

forAll('Γ(a)/Γ(a + 1) = 1/a, however large a is', [logUniform(1e-300, 1e300)], (a) => {
  expect(gammaDeltaRatio(a, 1)).toBeWithinUlps(1 / a, 1);
  expect(gammaDeltaRatio(-Math.min(a, 1e4 + 0.5), 1) * Math.min(a, 1e4 + 0.5)).toBeWithinUlps(-1, 2);
});
