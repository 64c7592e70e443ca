import { DomainError, EvaluationError } from '@sf/core';
import { cosineIntegral, dawson, expintEi, sineIntegral } from '@sf/gamma';
import { principalValue } from '@sf/quadrature';
import { expectSolved } from './honesty';

const { abs, cos, exp, log, PI, sin, sqrt } = Math;

const ofCosine = (c) =>
  cos(c) * (cosineIntegral(9 - c) - cosineIntegral(c + 9)) - sin(c) * (sineIntegral(9 - c) + sineIntegral(c + 9));

/** Hilbert transforms in closed form, each at several poles. */
const PROBLEMS = [
  ['a constant', () => 1, -1, 1, (c) => log(abs((1 - c) / (1 + c))), [0, 0.3, 1 - 2 ** -20, 3]],
  ['exp', exp, -1, 1, (c) => exp(c) * (expintEi(1 - c) - expintEi(-1 - c)), [0, -0.9, 1e-9]],
  ['cos', cos, -9, 9, ofCosine, [0, 2]],
  ['a semicircle', (x) => sqrt(1 - x * x), -1, 1, (c) => -PI * c, [0.2, -0.99]],
  ['a Lorentzian', (x) => 1 / (1 + x * x), -Infinity, Infinity, (c) => (-PI * c) / (1 + c * c), [0, 0.5, -300]],
  ['a Gaussian', (x) => exp(-x * x), -Infinity, Infinity, (c) => -2 * sqrt(PI) * dawson(c), [1e-6, 1, 40]],
  ['decay', (x) => exp(-x), 0, Infinity, (c) => -exp(-c) * expintEi(c), [1e-8, 2, -1]],
  ['a singular bound', (x) => x ** -0.25, 0, Infinity, (c) => PI * c ** -0.25, [1, 7]],
].flatMap(([name, f, a, b, exact, poles]) => poles.map((pole) => [name, pole, f, a, b, exact(pole)]));

test.each(PROBLEMS)('%s with the pole %p, in any units', (_, pole, f, a, b, value) => {
  for (const [unit, size] of [
    [1, 1],
    [1e-12, 1e12],
    [1e12, 1e-12],
  ]) {
    expectSolved(
      principalValue((x) => size * f(x / unit), a * unit, b * unit, pole * unit),
      size * value,
    );
  }
});

test('takes a complex integrand, reversed bounds, and a formula with a hole at the pole', () => {
  const { value } = principalValue((x) => ({ re: cos(x), im: sin(x) }), 1, -1, 0);
  expect(value).toEqual({ re: expect.closeTo(0, 12), im: expect.closeTo(-2 * sineIntegral(1), 12) });
  expectSolved(
    principalValue((x) => (x * (x + 1)) / x, -1, 2, 0),
    3 + log(2),
  );
});

test('claims nothing where f jumps at the pole, and refuses a pole at a bound', () => {
  expect(principalValue((x) => (x < 0.5 ? 0 : 1), 0, 2, 0.5).converged).toBe(false);
  for (const pole of [0, 1, Infinity, NaN]) expect(() => principalValue(exp, 0, 1, pole)).toThrow(DomainError);
  expect(() => principalValue(sqrt, -2, 1, -1)).toThrow(EvaluationError);
  expect(() => principalValue(exp, 0, 1)).toThrow(/argument 4 is missing/);
  expect(() => principalValue(String, 0, 1, 0.5)).toThrow(/must give a number/);
});
