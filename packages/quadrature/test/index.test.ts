/** What every integrator promises. */
import { DomainError, EvaluationError, ieee } from '@sf/core';
import * as quadrature from '@sf/quadrature';
import { built, SPECIAL_DOUBLES } from '@sf/tools-testing';
import { expectHonest, expectSolved } from './honesty';
import { INTEGRALS } from './integrals';

const { abs, cos, exp, log, PI, sin, sqrt, tan } = Math;

describe.each(['integrate', 'tanhSinh', 'gaussKronrod', 'trapezoidal'])('%s', (name) => {
  const method = quadrature[name];

  test('flips the sign for reversed bounds, and gives 0 for equal ones', () => {
    expect(method(exp, 1, 0).value).toBe(-method(exp, 0, 1).value);
    expect(method(exp, 2, 2)).toEqual({ value: 0, error: 0, l1Norm: 0, levels: 0, evaluations: 0, converged: true });
  });

  test('counts its evaluations, and measures |f|', () => {
    let calls = 0;
    const result = method((x) => (calls++, sin(x)), 0, 2 * PI);
    expect(result.evaluations).toBe(calls);
    expect(result.l1Norm).toBeWithinRelative(4, 0.05);
    expectSolved(result, 0);
  });

  test('takes a complex integrand', () => {
    const { value, converged } = method((x) => ({ re: cos(x), im: sin(x) }), 0, 1);
    expect(converged).toBe(true);
    expect(value.re).toBeWithinRelative(sin(1), 1e-8);
    expect(value.im).toBeWithinRelative(1 - cos(1), 1e-8);
  });

  test('may be called by its integrand', () => {
    const options = { tolerance: 1e-4 };
    expectSolved(
      method((x) => method((y) => x + y, 0, 1, options).value, 0, 1, options),
      1,
      1e-4,
    );
  });

  test('lets the errors of the integrand through', () => {
    expect(() => method(() => JSON.parse('{'), 0, 1)).toThrow(/JSON/);
  });

  test('applies the policy', () => {
    expect(() => method(exp, NaN, 1)).toThrow(DomainError);
    expect(() => method(sqrt, -1, 1)).toThrow(EvaluationError);
    expect(() => method(sqrt, -1, 1)).toThrow(/f\(x\) is NaN at x = -/);
    expect(method(sqrt, -1, 1, ieee)).toMatchObject({ value: NaN, error: Infinity, converged: false });
    expect(method(exp, NaN, 1, { domainError: () => 7 })).toMatchObject({ value: 7, converged: false });
  });

  test.each([
    [[1, 0, 1], TypeError, /f must be a function/],
    [[exp, '0', 1], TypeError, /argument 2 is not a number/],
    [[() => undefined, 0, 1], TypeError, /must give a number or \{ re, im \}, not undefined/],
    [[exp, 0, 1, 1e-9], TypeError, /options must be an object/],
    [[exp, 0, 1, { tol: 1e-9 }], TypeError, /options.tol is unknown/],
    [[exp, 0, 1, { tolerance: NaN }], RangeError, /tolerance/],
    [[exp, 0, 1, { tolerance: 0 }], RangeError, /tolerance/],
    [[exp, 0, 1, { maxLevels: 1e4 }], RangeError, /maxLevels must be an integer from 0 to/],
    [[exp, 0, 1, { minComplement: -1 }], RangeError, /minComplement/],
    [[exp, 0, 1, { breakpoints: [NaN] }], RangeError, /breakpoints\[0\]/],
  ])('refuses %p', (args, kind, message) => {
    expect(() => method(...args)).toThrow(kind);
    expect(() => method(...args)).toThrow(message);
  });

  test('does not claim a tolerance below the rounding', () => {
    expect(method(exp, 0, 1, { tolerance: 1e-20 }).converged).toBe(false);
  });

  test('is honest on the known integrals', () => {
    // Only `integrate` looks for a second, distant peak.
    for (const [, f, a, b, value] of INTEGRALS.filter(([title]) => !/Kahaner 21|peaks/.test(title))) {
      expectHonest(built('quadrature')[name](f, a, b, ieee), value);
    }
  });

  test.each([
    ['1/x', (x) => 1 / x, 0, 1],
    ['1/x across 0', (x) => 1 / x, -1, 1],
    ['1/(1 - x)', (x) => 1 / (1 - x), 0, 1],
    ['tan', tan, 0, 3],
    ['1', () => 1, 0, Infinity],
    ['sin', sin, 0, Infinity],
    ['x/(1 + x²), which overflows to 0', (x) => x / (1 + x * x), 0, Infinity],
    ['the same on the whole line', (x) => x / (1 + x * x), -Infinity, Infinity],
    ['1/(x log x)', (x) => 1 / (x * log(x)), 2, Infinity],
    ['a sum that overflows', () => 1e308, 0, 10],
  ])('does not converge on %s', (_, f, a, b) => {
    for (const tolerance of [1e-3, 1e-8]) {
      expect(built('quadrature')[name](f, a, b, { ...ieee, tolerance }).converged).toBe(false);
    }
  });

  test('is honest between any two doubles', () => {
    const bounds = SPECIAL_DOUBLES.filter((x, i) => x === x && i % 3 === 0);
    for (const a of bounds) {
      for (const b of bounds.filter((x) => x > a)) {
        const result = built('quadrature')[name](() => 0.5, a, b, { ...ieee, maxLevels: 8 });
        if (abs(b - a) > 1e-300) expectHonest(result, b / 2 - a / 2);
      }
    }
  });
});
