import { EvaluationError } from '@sf/core';
import { integrate } from '@sf/quadrature';
import { forAll, logUniform, uniform } from '@sf/tools-testing';
import { expectHonest, expectSolved } from './honesty';
import { BAILEY, INTEGRALS, KAHANER } from './integrals';

const { abs, exp, log, PI, sin, sqrt } = Math;

test.each(INTEGRALS)('%s', (_, f, a, b, value) => {
  expectSolved(integrate(f, a, b), value);
  for (const tolerance of [1e-3, 1e-6, 1e-12]) {
    expectHonest(integrate(f, a, b, { tolerance, maxEvaluations: 600_000 }), value, tolerance);
  }
});

forAll('solves a jump anywhere', [uniform(0.001, 0.999)], (c) => {
  expectSolved(
    integrate((x) => (x > c ? exp(x) : 0), 0, 1),
    Math.E - exp(c),
  );
});

forAll('solves a power of the distance from any point', [uniform(0.01, 0.99), uniform(-0.5, 2)], (c, p) => {
  expectSolved(
    integrate((x) => abs(x - c) ** p, 0, 1),
    (c ** (p + 1) + (1 - c) ** (p + 1)) / (p + 1),
  );
});

forAll('is honest about a singularity just outside', [logUniform(1e-25, 1e-5), uniform(-0.7, 0)], (gap, p) => {
  expectHonest(
    integrate((x) => (1 - x + gap) ** p, 0, 1),
    ((1 + gap) ** (p + 1) - gap ** (p + 1)) / (p + 1),
  );
});

forAll('finds a second peak', [logUniform(30, 1e4)], (c) => {
  expectSolved(
    integrate((x) => exp(-x * x) + exp(-((x - c) ** 2)), -Infinity, Infinity),
    2 * sqrt(PI),
  );
});

test('is not sure of a zero on a wide range, and takes a breakpoint for the peak', () => {
  const f = (x) => exp(-(((x - 3e9) / 100) ** 2));
  expect(integrate(f, 0, Infinity).converged).toBe(false);
  expectSolved(integrate(f, 0, Infinity, { breakpoints: [3e9] }), 100 * sqrt(PI));
  expect(integrate(() => 0, 0, 1)).toMatchObject({ value: 0, converged: true });
});

test('never calls f at a bound or a breakpoint, and passes over breakpoints outside', () => {
  const seen = new Set();
  const result = integrate((x) => (seen.add(x), log(abs(x - 2))), 3, 1, { breakpoints: Float64Array.of(7, 2, 2, 1) });
  expectSolved(result, 2);
  expect([...seen].filter((x) => x <= 1 || x === 2 || x >= 3)).toEqual([]);
});

test('steps over a lone NaN, but not a stretch of them', () => {
  expectSolved(
    integrate((x) => sin(x - 1) / (x - 1), 0, 2),
    2 * 0.946083070367183,
  );
  expect(() => integrate((x) => (x > 0.3 && x < 0.31 ? NaN : 1), 0, 1)).toThrow(/f\(x\) is NaN at x = 0\.30/);
  expect(() => integrate(exp, 0, Infinity)).toThrow(EvaluationError);
  expectSolved(
    integrate((x) => x ** 12 * exp(-x), 0, 1e300),
    479001600,
  );
});

test('stops at maxEvaluations', () => {
  const result = integrate((x) => sin(1 / x), 0, 1, { maxEvaluations: 5000 });
  expect(result.converged).toBe(false);
  expect(result.evaluations).toBeLessThan(6000);
});

describe('without the survey', () => {
  // The third peak of Kahaner's last integrand is what the survey is for.
  test.each([...BAILEY, ...KAHANER.slice(0, -1)])('%s, in any units', (name, f, a, b, value) => {
    for (const unit of /Bailey (9|10)/.test(name) ? [1] : [1, 2 ** -40, 2 ** 40]) {
      expectSolved(
        integrate((x) => f(x / unit) / unit, a * unit, b * unit, { survey: false }),
        value,
      );
    }
  });

  test('a smooth integrand takes one panel, and a breakpoint one more', () => {
    expect(integrate(Math.exp, 0, 1, { survey: false }).evaluations).toBe(21);
    expect(integrate(Math.abs, -1, 2, { survey: false, breakpoints: [0] })).toMatchObject({
      value: 2.5,
      evaluations: 42,
    });
  });

  test('the survey takes over where f seems to vanish, or is not finite', () => {
    expectSolved(
      integrate((x) => Math.exp(-((x - 5000) ** 2)), 0, Infinity, { survey: false }),
      Math.sqrt(Math.PI),
    );
    expectSolved(
      integrate((x) => x / x, -1, 1, { survey: false }),
      2,
    );
    expect(integrate((x) => 1 / x, 0, 1, { survey: false }).converged).toBe(false);
    expect(() => integrate(Math.exp, 0, 1, { survey: 0 })).toThrow(/survey must be a boolean/);
  });
});
