import { logGammaP, logGammaQ } from '@sf/gamma';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(logGammaP, [
  [[2, Infinity], 0],
  [[Infinity, 2], -Infinity],
  [[2, 0], 'PoleError', -Infinity],
  [[2, 800], 'UnderflowError', -0],
  [[1e308, 1e-300], 'OverflowError', -Infinity],
  [[0, 1], 'DomainError', NaN],
]);
testCases(logGammaQ, [
  [[2, 0], 0],
  [[2, Infinity], -Infinity],
  [[2, -1], 'DomainError', NaN],
]);

forAll('ln Q(1, x) = -x', [logUniform(1e-300, 1e300)], (x) => expect(logGammaQ(1, x)).toBeWithinUlps(-x, 3));

forAll('ln P(a, x) is the first term of its series at a tiny x', [logUniform(1e-300, 1e-20)], (x) => {
  expect(logGammaP(3, x)).toBeWithinUlps(3 * Math.log(x) - Math.log(6), 3);
});
