import { DomainError, EvaluationError } from '@sf/core';
import { brentMinimize } from '@sf/optimize';
import { forAll, uniform } from '@sf/tools-testing';

forAll('finds a smooth minimum quickly, and a kink', [uniform(0.1, 9)], (c) => {
  const smooth = brentMinimize((x) => x - c * Math.log(x), 10, 0);
  expect(smooth.x).toBeWithinRelative(c, 2e-7);
  expect(smooth.evaluations).toBeLessThan(40);
  expect(brentMinimize((x) => Math.abs(x - c), 0, 10).x).toBeWithinRelative(c, 2e-8);
});

test('bounds, huge ranges and NaN', () => {
  expect(brentMinimize(Math.exp, 1, 2)).toMatchObject({ x: 1, objectiveValue: Math.E, converged: true });
  expect(brentMinimize(Math.exp, 1, 1).x).toBe(1);
  expect(brentMinimize((x) => Math.abs(x - 3), -1.7e308, 1.7e308).x).toBeWithinRelative(3, 2e-8);
  expect(brentMinimize((x) => x - Math.log(x), -10, 4).x).toBeWithinRelative(1, 1e-7);
});

test('says when it has failed', () => {
  expect(brentMinimize(Math.log, 0, 1).converged).toBe(false);
  expect(brentMinimize(Math.cos, 2, 5, { maxIterations: 2 })).toMatchObject({ converged: false, iterations: 2 });
  expect(() => brentMinimize(() => NaN, 0, 1)).toThrow(EvaluationError);
  expect(() => brentMinimize(Math.cos, 0, Infinity)).toThrow(DomainError);
});

test.each([
  ['a dip at the lower bound', (x) => (x < 0.2 ? 5 * x - 1 : 0), 0, 1, -1],
  ['a dip at the upper bound', (x) => (x > 0.9 ? -x : (x - 0.3) ** 2), 0, 1, -1],
  ['a step', (x) => (x < 0 ? -1 : 1), -1, 2, -1],
  ['a dip next to NaN', (x) => (x === 0 ? NaN : x < 0.2 ? 5 * x - 1 : 0), 0, 1, -1],
])('is no worse than %s', (_, f, a, b, least) => {
  expect(brentMinimize(f, a, b)).toMatchObject({ converged: true, objectiveValue: expect.closeTo(least, 10) });
});

test('passes over an error at the bounds, and not over one inside', () => {
  const throwingOutside = (from, to) => (x) => {
    if (x <= from || x >= to) throw new RangeError('outside');
    return x - 2 * Math.log(x);
  };
  expect(brentMinimize(throwingOutside(0, 171), 0, 200).x).toBeWithinRelative(2, 1e-7);
  expect(() => brentMinimize(throwingOutside(50, 171), 0, 200)).toThrow('outside');
});

test('narrows a short range that is far from 0', () => {
  expect(brentMinimize((x) => Math.cosh(x - 1e9 - 0.3), 1e9, 1e9 + 1).x - 1e9).toBeCloseTo(0.3, 5);
});
