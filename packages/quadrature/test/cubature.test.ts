import { DomainError, EvaluationError, ieee } from '@sf/core';
import { cubature } from '@sf/quadrature';
import { genz } from './genz';
import { expectHonest, expectSolved } from './honesty';

const { abs, exp, PI, sqrt } = Math;
const filled = (n, x) => Array(n).fill(x);

describe.each([
  [1, 1e-8],
  [2, 1e-4],
  [3, 1e-2],
  [6, 0.05],
  [9, 0.05],
])("Genz's families in %i dimensions, to %p", (n, tolerance) => {
  test.each(genz(n, 0))('%s, in mixed units', (_, f, __, value) => {
    const units = Array.from({ length: n }, (_, i) => (i % 2 === 0 ? 1e-12 : 1e12));
    const size = n % 2 === 0 ? 1e-12 : 1e12;
    const result = cubature((x) => size * f(x.map((xi, i) => xi / units[i])), filled(n, 0), units, { tolerance });
    const expected = units.reduce((product, unit) => product * unit, size * value);
    expectSolved(result, expected, tolerance);
    expect(abs(result.value - expected)).toBeLessThanOrEqual(result.error + 1e-14 * result.l1Norm);
  });
});

test.each([
  ['a Gaussian', ([x, y]) => exp(-x * x - y * y), [-Infinity, 0], [Infinity, Infinity], PI / 2],
  [
    'one off the origin',
    ([x, y]) => exp(-((x + 5) ** 2) - (y - 3) ** 2),
    filled(2, -Infinity),
    filled(2, Infinity),
    PI,
  ],
  ['a zero on the axes', ([x, y]) => x * x * y * y * exp(x - y), [-Infinity, 0], [0, Infinity], 4],
  ['algebraic decay', ([x, y]) => 1 / (x * x * (1 + y * y)), [1, -Infinity], filled(2, Infinity), PI],
  ['NaN far out', ([x, y]) => (y * exp(x)) / (1 + exp(x)) ** 2, [-Infinity, 0], [Infinity, 1], 0.5],
  ['a singular corner', ([x, y]) => 1 / sqrt(x + y), [0, 0], [1, 1], (8 / 3) * (sqrt(2) - 1)],
  [
    'a singular point inside',
    ([x, y]) => 1 / sqrt(abs(x - 0.25) + abs(y - 0.25)),
    [0, 0],
    [0.5, 0.5],
    (4 / 3) * (sqrt(2) - 1),
  ],
  ['a disc', ([x, y]) => Number(x * x + y * y < 1), [-1, -1], [1.3, 1.1], PI],
  ['a small corner', ([x, y]) => Number(x > 0.98 && y > 0.97), [0, 0], [1, 1], 6e-4],
])('%s, in any units', (_, f, lower, upper, value) => {
  for (const units of [
    [1, 1],
    [1e-12, 1e12],
    [1e12, 1e12],
    [1e-12, 1e-12],
  ]) {
    const scaled = (xs) => xs.map((x, i) => x * units[i]);
    const result = cubature(([x, y]) => f([x / units[0], y / units[1]]), scaled(lower), scaled(upper), {
      tolerance: 1e-3,
    });
    expectSolved(result, value * units[0] * units[1], 1e-3);
  }
});

test('the rule is exact to degree 7', () => {
  const f = ([x, y, z]) => x ** 7 + x ** 3 * y ** 4 + x * x * y * y * z ** 3;
  expect(cubature(f, [0, 0, 0], [1, 1, 1], { tolerance: 0.5 }).value).toBeWithinUlps(1 / 8 + 1 / 20 + 1 / 36, 8);
});

test.each([
  ['a divergent corner', ([x, y]) => 1 / (x * x + y * y), [0, 0], [1, 1]],
  ['no decay', () => 1, [0, 0], [1, Infinity]],
  ['nothing but zeros', () => 0, [0, 0], [1, 1]],
  [
    'a narrow peak in many dimensions',
    (x) => exp(-1e3 * x.reduce((s, v) => s + (v - 0.3) ** 2, 0)),
    filled(12, 0),
    filled(12, 1),
  ],
])('%s does not converge', (_, f, lower, upper) => {
  expect(cubature(f, lower, upper, { ...ieee, maxEvaluations: 5e4 }).converged).toBe(false);
});

test.each([1, 100, 5000, 20_000])('never takes more than %i evaluations', (maxEvaluations) => {
  for (const n of [2, 7, 10]) {
    let calls = 0;
    const f = (x) => (calls++, exp(-x.reduce((s, v) => s + abs(v - 0.3), 0)));
    const result = cubature(f, filled(n, -Infinity), filled(n, Infinity), { maxEvaluations, tolerance: 1e-7 });
    expect(result.evaluations).toBe(calls);
    expect(calls).toBeLessThanOrEqual(maxEvaluations);
    expectHonest(result, 2 ** n, 1e-7);
  }
});

test('a seed fixes the result, and the volume may be beyond the range of doubles', () => {
  const run = (seed) => cubature((x) => 1e300 * (x[0] / 1e-20), filled(20, 0), filled(20, 1e-20), { seed });
  expect(run(1)).toEqual(run(1));
  expect(run(1).value).not.toBe(run(2).value);
  expectSolved(run(1), 5e-101, 1e-3);
});

test('flips the sign for each reversed side, and gives 0 for an empty one', () => {
  expect(cubature(() => 2, [1, 0], [0, 3]).value).toBe(-6);
  expect(cubature(() => 2, [1, 3], [0, 0]).value).toBe(6);
  expect(cubature(() => 2, [1, 3], [0, 3])).toMatchObject({ value: 0, evaluations: 0, converged: true });
});

test('refuses what it cannot take', () => {
  const root = ([x]) => sqrt(x);
  for (const n of [2, 9]) expect(() => cubature(root, filled(n, -1), filled(n, 1))).toThrow(/f\(x\) is NaN at x = \[-/);
  expect(() => cubature(root, [-1], [1])).toThrow(EvaluationError);
  expect(cubature(root, [-1], [1], ieee)).toMatchObject({ value: NaN, converged: false });
  expect(() => cubature(root, [NaN], [1])).toThrow(DomainError);
  expect(() => cubature(root, [0, 0], [1])).toThrow(/lower has length 2, and upper has length 1/);
  expect(() => cubature(root, [], [])).toThrow(RangeError);
  expect(() => cubature(root, 0, 1)).toThrow(/lower must be an array/);
  expect(() => cubature(String, [0], [1])).toThrow(/must give a number/);
  expect(() => cubature(root, [0], [1], { maxLevels: 3 })).toThrow(/maxLevels is unknown/);
});
