import { DomainError, EvaluationError, ieee, log as strictLog } from '@sf/core';
import { derivative, gradient, hessian, jacobian } from '@sf/optimize';
import { forAll, logUniform, uniform } from '@sf/tools-testing';
import { DERIVATIVES } from './derivatives';

const { abs, cbrt, cos, exp, floor, fround, max, sign, sin, sqrt } = Math;

const UNITS = [1e-12, 1, 1e12].flatMap((unit) => [1e-12, 1, 1e12].map((size) => [unit, size]));

test.each(DERIVATIVES)('%s, in any units', (_, f, x, ...exact) => {
  for (const [unit, size] of UNITS) {
    for (const order of [1, 2]) {
      const { value, error, converged } = derivative((t) => size * f(t / unit), x * unit, { order });
      const expected = (size * exact[order - 1]) / unit ** order;
      expect({ unit, size, order, converged }).toMatchObject({ converged: true });
      expect(value).toBeWithinRelative(expected, order === 1 ? 1e-9 : 1e-7);
      // The change of units itself moves the point by an ulp.
      expect(abs(value - expected)).toBeLessThanOrEqual(error + 1e-12 * abs(expected));
    }
  }
});

test.each([
  ['a kink', abs, 0, 1],
  ['a kink on a slope', (x) => exp(x) + abs(x - 1) / 1000, 1, 1],
  ['a ramp', (x) => max(0, x), 0, 1],
  ['a jump', sign, 0, 1],
  ['a step of a staircase', floor, 2, 1],
  ['a faint jump', (x) => x + (x > 1 ? 1e-6 : 0), 1, 1],
  ['a vertical tangent', cbrt, 0, 1],
  ['one at the edge', sqrt, 0, 1],
  ['a cusp', (x) => sqrt(abs(x)), 0, 1],
  ['endless waves', (x) => (x === 0 ? 0 : x * sin(1 / x)), 0, 1],
  ['a kink of the slope', (x) => x * abs(x), 0, 2],
  ['a jump, for the second derivative', sign, 0, 2],
])('%s does not converge, in any units', (_, f, x, order) => {
  for (const [unit, size] of UNITS) {
    expect({ unit, size, ...derivative((t) => size * f(t / unit), x * unit, { order }) }).toMatchObject({
      converged: false,
    });
  }
});

test.each([
  ['a constant', () => 3, 1],
  ['a maximum', cos, 0],
  ['a point of inflection', (x) => x ** 3, 0],
  ['a tread of a staircase', floor, 2.5],
  ['the level side of a ramp', (x) => max(0, x - 1), 0.5],
])('%s has the derivative 0', (_, f, x) => {
  expect(derivative(f, x)).toMatchObject({ value: expect.closeTo(0, 13), converged: true });
});

test.each([3, 4, 5, 6])('order %i', (order) => {
  const { value, error, converged } = derivative((x) => exp(2 * x), 0.25, { order });
  expect(converged).toBe(true);
  expect(abs(value - 2 ** order * exp(0.5))).toBeLessThanOrEqual(error);
});

forAll('the error covers the noise of f', [logUniform(1e-14, 1e-5), uniform(0.1, 1.2)], (noise, x) => {
  const { value, error } = derivative((t) => sin(t) + noise * sin(1e17 * t), x);
  expect(abs(value - cos(x))).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(3000 * noise ** 0.9);
});

forAll('and that of single precision', [uniform(-3, 3)], (x) => {
  const { value, error } = derivative((t) => fround(exp(t)), x);
  expect(abs(value - exp(x))).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(1e-3 * exp(x));
});

test('counts its evaluations, and takes an error of f for the edge of its domain', () => {
  let calls = 0;
  const result = derivative((x) => (calls++, strictLog(x)), 1e-9);
  expect(result).toMatchObject({ evaluations: calls, converged: true });
  expect(() => derivative(strictLog, -1)).toThrow(DomainError);
});

test('refuses what it cannot take', () => {
  expect(() => derivative((x) => 1 / x, 0)).toThrow(/f\(0\) is Infinity/);
  expect(() => derivative(exp, Infinity)).toThrow(DomainError);
  expect(derivative(exp, NaN)).toMatchObject({ value: NaN, converged: false });
  expect(derivative(sqrt, -1, ieee)).toMatchObject({ value: NaN, converged: false });
  expect(() => derivative((x) => (x === 1 ? 1 : NaN), 1)).toThrow(EvaluationError);
  expect(() => derivative(exp, '1')).toThrow(TypeError);
  expect(() => derivative(String, 1)).toThrow(/must give a number/);
  expect(() => derivative(exp, 1, { order: 7 })).toThrow(RangeError);
  expect(() => derivative(exp, 1, { step: 1 })).toThrow(/step is unknown/);
});

describe.each(DERIVATIVES.map((problem, i) => [problem[0], problem, DERIVATIVES[(7 * i + 3) % DERIVATIVES.length]]))(
  'the product of "%s" and another',
  (_, [, f, x, f1, f2], [, g, y, g1, g2]) => {
    test.each([
      [1e-12, 1e12],
      [1e12, 1e-12],
    ])('has its partial derivatives in the units %p and %p', (u, v) => {
      const product = ([a, b]) => (f(a / u) + abs(f1 * (x || 1))) * (g(b / v) + abs(g1 * (y || 1)));
      const [fx, gy] = [f(x) + abs(f1 * (x || 1)), g(y) + abs(g1 * (y || 1))];
      const point = [x * u, y * v];
      const slopes = gradient(product, point);
      expect(slopes[0]).toBeWithinRelative((f1 * gy) / u, 1e-6);
      expect(slopes[1]).toBeWithinRelative((fx * g1) / v, 1e-6);
      expect(jacobian((p) => [product(p), p[1]], point)).toEqual([slopes, [0, expect.closeTo(1, 12)]]);
      const [[aa, ab], [ba, bb]] = hessian(product, point);
      expect(aa).toBeWithinRelative((f2 * gy) / u / u, 1e-4);
      expect(bb).toBeWithinRelative((fx * g2) / v / v, 1e-4);
      expect(ab).toBeWithinRelative((f1 * g1) / u / v, 1e-4);
      expect(ba).toBe(ab);
    });
  },
);

test('a mixed derivative is found where neither variable has an effect alone', () => {
  expect(hessian(([a, b]) => sin(a * b), [0, 0])).toEqual([
    [0, expect.closeTo(1, 9)],
    [expect.closeTo(1, 9), 0],
  ]);
});

test('an element that does not converge is an evaluation error that names it', () => {
  const kinked = ([a, b]) => a + abs(b);
  expect(() => gradient(kinked, [1, 0])).toThrow(/of f by x\[1\] did not converge/);
  expect(gradient(kinked, [1, 0], ieee)[0]).toBeCloseTo(1, 12);
  expect(() => hessian(kinked, [1, 0])).toThrow(EvaluationError);
  expect(() => jacobian(([a]) => [a, 1 / a], [0])).toThrow(/f\(x\)\[1\] by x\[0\].*not finite/);
  expect(() => jacobian(([a]) => (a === 1 ? [1] : [1, 2]), [1])).toThrow(RangeError);
  expect(() => jacobian(kinked, [1, 1])).toThrow(/must give an array/);
  expect(() => gradient(kinked, [1, NaN])).toThrow(DomainError);
});
