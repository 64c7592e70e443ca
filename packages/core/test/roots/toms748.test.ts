import { DomainError, EvaluationError, ieee, toms748 } from '@sf/core';
import fc from 'fast-check';

const MAX = Number.MAX_VALUE;
const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });

describe('toms748', () => {
  test.each([
    ['√2', (x) => x * x - 2, 0, 2, Math.SQRT2],
    ['the Dottie number', (x) => Math.cos(x) - x, 0, 1, '0.73908513321516064166'],
    ["Wallis's cubic", (x) => x ** 3 - 2 * x - 5, 2, 3, '2.0945514815423265915'],
    ['the omega constant', (x) => x * Math.exp(x) - 1, -1, 4, '0.56714329040978387300'],
    ['π', Math.sin, 2, 4, Math.PI],
  ])('finds %s in a few steps', (_, f, lower, upper, expected) => {
    const { root, evaluations, converged } = toms748(f, lower, upper);
    expect(root).toBeWithinUlps(expected, 1);
    expect(evaluations).toBeLessThanOrEqual(15);
    expect(converged).toBe(true);
  });

  test.each([
    ['a line', (x, r) => x - r],
    ['a step', (x, r) => Math.sign(x - r)],
    ['a lopsided step', (x, r) => (x > r ? 1e300 : x < r ? -1e-300 : 0)],
    ['a cube root', (x, r) => Math.cbrt(r - x)],
  ])('finds any double as the root of %s, from the widest brackets', (_, f) => {
    const finds = (r, bound) => {
      const { root, evaluations } = toms748((x) => f(x, r), -bound, bound);
      expect(root + 0).toBe(r + 0);
      expect(evaluations).toBeLessThanOrEqual(325);
    };
    // The tolerance is subnormal here.
    finds(-8.884269378156364e-308, Infinity);
    fc.assert(fc.property(anyDouble, fc.constantFrom(MAX, Infinity), finds), { numRuns: 500 });
  });

  test('finds roots at 0 and at the bounds', () => {
    expect(toms748((x) => x ** 3, -1, 2).root).toBe(0);
    expect(toms748((x) => x - 1, 1, 2)).toEqual({ root: 1, evaluations: 1, converged: true });
    expect(toms748((x) => x - 2, 1, 2).root).toBe(2);
  });

  test('copes with infinite values, a hole at 0 and a domain that ends', () => {
    expect(toms748(Math.log, 0, 1e300).root).toBe(1);
    const sinc = (x) => Math.sin(x) / x - 2 / Math.PI;
    expect(toms748(sinc, -1, 1e5).root).toBeWithinUlps(Math.PI / 2, 4);
    expect(Math.abs(toms748(sinc, -Infinity, Infinity).root)).toBeWithinUlps(Math.PI / 2, 4);
    expect(toms748((x) => Math.sqrt(100 - x) - 1, 0, Infinity).root).toBe(99);
  });

  test('stops early at a looser tolerance', () => {
    const step = (x) => (x < 0.3 ? -1 : 1);
    for (const options of [{ tolerance: 1e-3 }, { absoluteTolerance: 3e-4 }]) {
      const { root, evaluations } = toms748(step, 0, 1, options);
      expect(Math.abs(root - 0.3)).toBeLessThanOrEqual(3e-4);
      expect(evaluations).toBeLessThan(toms748(step, 0, 1).evaluations / 2);
    }
  });

  test('applies the policy', () => {
    const positive = (x) => x * x + 1;
    expect(() => toms748(positive, 0, 1)).toThrow('f must change sign between the bounds, but is 1 and 2');
    expect(() => toms748(positive, -Infinity, Infinity)).toThrow(DomainError);
    expect(() => toms748(Math.sin, 4, 2)).toThrow(DomainError);
    expect(toms748(positive, 0, 1, ieee)).toEqual({ root: NaN, evaluations: 2, converged: false });
    expect(() => toms748(Math.log, -1, 2)).toThrow('f(-1) is NaN');
    expect(() => toms748((x) => (Math.abs(x - 2) < 1 ? NaN : x - 2), 0, 5)).toThrow(EvaluationError);
    expect(() => toms748(Math.sin, 2, 4, { maxEvaluations: 5 })).toThrow(/no convergence in 5 evaluations/);
    const { root, converged } = toms748(Math.sin, 2, 4, { maxEvaluations: 5, ...ieee });
    expect([root.toFixed(2), converged]).toEqual(['3.14', false]);
  });

  test('passes NaN on, and rejects what is not a number', () => {
    expect(toms748(Math.sin, NaN, 1)).toEqual({ root: NaN, evaluations: 0, converged: false });
    expect(() => toms748(Math.sin, 1)).toThrow('toms748(sin, 1, undefined): argument 3 is missing');
    expect(() => toms748(() => undefined, 0, 1, ieee)).toThrow(TypeError);
    expect(() => toms748(Math.sin, 2, 4, { tolerance: -1 })).toThrow(RangeError);
  });
});
