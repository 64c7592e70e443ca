import { hurwitzZeta, zeta } from '@sf/gamma';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

testCases(hurwitzZeta, [
  [[0, 0.5], 0],
  [[-4, 1], 0],
  [[-20, 2], -1],
  [[Infinity, 1], 1],
  [[2, Infinity], 0],
  [[1, 2], 'PoleError', NaN],
  [[2, 0], 'PoleError', Infinity],
  [[2, -0.5], 'DomainError', NaN],
  [[400, 0.01], 'OverflowError', Infinity],
  [[400, 100], 'UnderflowError', 0],
  [[-2001, 0.3], 'EvaluationError', NaN],
]);

forAll('ζ(s, 1) = ζ(s)', [uniform(1.01, 60)], (s) => expect(hurwitzZeta(s, 1)).toBeWithinUlps(zeta(s), 2));

forAll('ζ(s, a) = a⁻ˢ + ζ(s, a + 1)', [uniform(1.01, 30), logUniform(1e-3, 1e4).map(Math.fround)], (s, a) => {
  expect(hurwitzZeta(s, a)).toBeWithinUlps(a ** -s + hurwitzZeta(s, a + 1), 4);
});

forAll('ζ(-1, a) = -B₂(a)/2', [uniform(2, 100).map(Math.fround)], (a) => {
  expect(hurwitzZeta(-1, a)).toBeWithinUlps(-(a * (a - 1) + 1 / 6) / 2, 2);
});
