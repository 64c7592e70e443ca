import { DomainError, EvaluationError, halley, ieee, newton } from '@sf/core';
import fc from 'fast-check';

const square = (c) => (x) => [x * x - c, 2 * x, 2];
const logistic = (x) => 1 / (1 + Math.exp(-x));

describe.each([
  ['newton', newton, 7],
  ['halley', halley, 5],
])('%s', (_, solve, quick) => {
  test('converges at its order from a fair guess', () => {
    const { root, evaluations, converged } = solve(square(2), 1, 0, 2);
    expect(root).toBeWithinUlps(Math.SQRT2, 1);
    expect(evaluations).toBeLessThanOrEqual(quick);
    expect(converged).toBe(true);
  });

  test('confirms a guess that is already right at once', () => {
    expect(solve(square(2), Math.SQRT2).evaluations).toBeLessThanOrEqual(4);
    expect(solve((x) => [Math.sin(x), Math.cos(x), -Math.sin(x)], Math.PI)).toMatchObject({ root: Math.PI });
  });

  test('finds any square root from any guess, and stays inside the bounds', () => {
    const finds = (c, guess) => {
      const f = (x) => (x >= 0 && x < Infinity ? square(c)(x) : undefined);
      expect(solve(f, guess, 0, Infinity).root).toBeWithinUlps(Math.sqrt(c), 1);
    };
    const guesses = fc.double({ min: 0, max: Number.MAX_VALUE, noNaN: true });
    fc.assert(fc.property(fc.double({ min: 1e-300, max: 1e300, noNaN: true }), guesses, finds), { numRuns: 1000 });
  });

  test.each([
    ['a flat start', (x) => [x ** 3 - 8, 3 * x * x, 6 * x], 0, 2],
    ['a flat tail', (x) => [logistic(x - 5) - 0.5, logistic(x - 5) * logistic(5 - x), 0], -1e4, 5],
    ['a cycle', (x) => [x ** 3 - 2 * x + 2, 3 * x * x - 2, 6 * x], 0, '-1.7692923542386314152'],
    ['divergence', (x) => [Math.atan(x - 1), 1 / (1 + (x - 1) ** 2), 0], 10, 1],
    ['a step out of the domain', (x) => [Math.log(x), 1 / x, -1 / (x * x)], 50, 1],
    ['a crawl', (x) => [Math.exp(x) - 2, Math.exp(x), Math.exp(x)], 700, Math.LN2],
    ['an infinite slope', (x) => [Math.sqrt(x) - 2, 0.5 / Math.sqrt(x), 0], 0, 4],
    ['a start next to a pole', (x) => [1 / (x - 1) - 1, -1 / (x - 1) ** 2, 2 / (x - 1) ** 3], 1 + 2 ** -52, 2],
    ['a NaN derivative', (x) => [x - 3, NaN, NaN], 1, 3],
    ['a derivative far too large', (x) => [x - 3, 1e30, 0], 1, 3],
    ['a derivative of the wrong sign', (x) => [x - 3, -1, 0], 1, 3],
    ['a double root', (x) => [(x * x - 2) ** 2, 4 * x * (x * x - 2), 12 * x * x - 8], 3, Math.SQRT2],
    ['a double root at 0', square(0), 1, 0],
    ['a triple root at 0', (x) => [x ** 3, 3 * x * x, 6 * x], 1, 0],
  ])('survives %s', (_, f, guess, expected) => {
    expect(solve(f, guess).root).toBeWithinUlps(expected, 3);
  });

  test('finds a root at a bound', () => {
    expect(solve(square(4), 1, 0, 2).root).toBe(2);
    expect(solve((x) => [Math.sqrt(x), 0.5 / Math.sqrt(x), 0], 1, 0, 2).root).toBe(0);
  });

  test('ends quickly where rounding noise hides the root', () => {
    const finds = (r) => {
      const noisy = (x) => [x * x + 1000 - 1000 - r * r, 2 * x, 2];
      const { root, evaluations } = solve(noisy, 1, 0, Infinity, { tolerance: 1e-12 });
      expect(root).toBeWithinRelative(r, 1e-12);
      expect(evaluations).toBeLessThanOrEqual(12);
    };
    fc.assert(fc.property(fc.double({ min: 0.5, max: 3, noNaN: true }), finds));
  });

  test('never claims a root that is not there', () => {
    expect(() => solve(square(-1), 0.5)).toThrow(EvaluationError);
    expect(() => solve(square(9), 1, 0, 2)).toThrow(/no change of sign/);
    expect(solve(square(-1e-20), 1, -5, 5, ieee)).toMatchObject({ root: NaN, converged: false });
  });

  test('applies the policy, and checks its arguments', () => {
    expect(() => solve(square(2), 3, 0, 2)).toThrow(DomainError);
    expect(() => solve(square(2), Infinity)).toThrow(DomainError);
    expect(() => solve(() => [NaN, 1, 1], 1)).toThrow('f(1) is NaN');
    expect(solve(square(2), 1, 0, 2, { maxEvaluations: 3, ...ieee })).toEqual({
      root: expect.closeTo(Math.SQRT2, 2),
      evaluations: 3,
      converged: false,
    });
    expect(solve(square(2), NaN)).toEqual({ root: NaN, evaluations: 0, converged: false });
    expect(() => solve((x) => x, 1)).toThrow(/must give the numbers \[value, derivative/);
    expect(() => solve(square(2), '1')).toThrow(TypeError);
  });
});
