import { built, forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

const { voigt } = built('gamma');

testCases(voigt, [
  [[1, 0, 0], 0],
  [[0, 0, 0], 'PoleError', Infinity],
  [[-Infinity, 1, 1], 0],
  [[1, -1, 1], 'DomainError', NaN],
  [[1, 1, -1], 'DomainError', NaN],
  [[50, 1, 0], 'UnderflowError', 0],
  [[0, 1e-310, 0], 'OverflowError', Infinity],
]);

forAll('it is even, and a density in any units', [uniform(0, 20), logUniform(1e-3, 10)], (x, gamma) => {
  expect(voigt(-x, 1, gamma)).toBe(voigt(x, 1, gamma));
  const unit = 2 ** -700;
  expect((unit * voigt(x * unit, unit, gamma * unit)) / voigt(x, 1, gamma)).toBeCloseTo(1, 14);
});

test('its area is 1', () => {
  // The trapezoidal rule in t, with x = sinh t.
  const ts = Array.from({ length: 1601 }, (_, i) => (i - 800) / 20);
  expect(ts.reduce((sum, t) => sum + (voigt(Math.sinh(t), 0.75, 0.125) * Math.cosh(t)) / 20, 0)).toBeCloseTo(1, 14);
});
