import { expintE, expintEn } from '@sf/gamma';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

testCases(expintE, [
  [[1.5, 0], 2],
  [[0.5, Infinity], 0],
  [[0.5, 0], 'PoleError', Infinity],
  [[0.5, -1], 'DomainError', NaN],
  [[0.5, 800], 'UnderflowError', 0],
  [[-300.5, 1], 'OverflowError', Infinity],
  [[-1e13, 1], 'EvaluationError', NaN],
]);

forAll('a whole order is expintEn', [uniform(1, 30).map(Math.round), logUniform(1e-3, 100)], (n, x) => {
  expect(expintE(n, x)).toBe(expintEn(n, x));
});

forAll('v·Eᵥ₊₁ + x·Eᵥ = e⁻ˣ', [uniform(0, 30).map(Math.fround), logUniform(1e-3, 100)], (v, x) => {
  expect(v * expintE(v + 1, x) + x * expintE(v, x)).toBeWithinUlps(Math.exp(-x), 5);
});
