import { DomainError } from '@sf/core';
import { gaussLegendre } from '@sf/quadrature';

test.each([1, 2, 3, 4, 7, 20, 37, 38, 101])('%i points are exact below twice that degree', (points) => {
  for (let k = 0; k < 2 * points; k++) {
    const { value, evaluations } = gaussLegendre((x) => x ** k, 0, 1, points);
    expect(value).toBeWithinRelative(1 / (k + 1), (k + 2) * Number.EPSILON);
    expect(evaluations).toBe(points);
  }
});

test('has the nodes and weights of the closed form for 5 points', () => {
  const xs = [];
  const { value } = gaussLegendre((x) => (xs.push(x), x === 0 ? 1 : 0), -1, 1, 5);
  expect(value).toBe(128 / 225);
  expect(xs[4]).toBeWithinUlps(Math.sqrt(5 + 2 * Math.sqrt(10 / 7)) / 3, 1);
});

test('keeps its precision at a high order', () => {
  const { value, converged } = gaussLegendre((x) => 1 + Math.cos(1000 * x), 1, -1, 5000);
  expect(value).toBeWithinRelative(-2 - Math.sin(1000) / 500, 1e-14);
  expect(converged).toBe(true);
});

test('does not claim what its points cannot show', () => {
  expect(gaussLegendre(Math.abs, -1, 1, 100).converged).toBe(false);
  expect(gaussLegendre(Math.exp, 0, 1, 2).converged).toBe(false);
});

test('refuses a bad order and an infinite bound', () => {
  for (const points of [0, 2.5, NaN, 1e7]) expect(() => gaussLegendre(Math.exp, 0, 1, points)).toThrow(RangeError);
  expect(() => gaussLegendre(Math.exp, -Infinity, 1, 5)).toThrow(DomainError);
});
