import { ieee, MathError } from '@sf/core';
import { hypergeometric1F1, hypergeometric2F1, hypergeometricPFQ as F } from '@sf/hypergeometric';
import { anyDouble, testCases } from '@sf/tools-testing';
import fc from 'fast-check';
import { expectZeroSum, relation, short } from './relations';

testCases(F, [
  [[[], [], 1], Math.E],
  [[[3], [3], -Infinity], 0],
  [[[-1, 2, 3, 4], [], 0.5], -11],
  [[[-1], [-1], 3], 4],
  [[[1, NaN], [2], 0.5], NaN],
  [[[1], [2, 3], Infinity], Infinity],
  [[[1], [2, -3], 1], 'PoleError', NaN],
  [[[1, 1, 1], [1.5, 1.5], 1], 'PoleError', Infinity],
  [[[1, 1, 1], [2, 2], 1.5], 'DomainError', NaN],
  [[[1, 1, 1], [], 0.1], 'DomainError', NaN],
  [[[1], [2, 3], -1e30], 'EvaluationError', NaN],
]);

test('an order with a function of its own has its domain, after common parameters are taken out', () => {
  expect(F([1.5, 7, 2], Float64Array.of(7, 4), -1e9)).toBe(hypergeometric2F1(1.5, 2, 4, -1e9));
  expect(F([1.5], [4], -1e9)).toBe(hypergeometric1F1(1.5, 4, -1e9));
});

// z·F is Li₂(z) for the first rows, and ζ(3) is Apéry's constant. The values are mpmath's, at 40 digits.
test.each([
  [[1, 1, 1], [2, 2], 1, 1.6449340668482264],
  [[1, 1, 1], [2, 2], 0.9999999999990905, 1.6449340668235966],
  [[1, 1, 1], [2, 2], -1, 0.8224670334241132],
  [[1, 1, 1], [2, 2], -1.01, 0.8211770995251748],
  [[1, 1, 1], [2, 2], -3, 0.646458473588903],
  [[1, 1, 1], [2, 2], -1e100, 2.6511135486458836e-96],
  [[1, 1, 1, 1], [2, 2, 2], 1, 1.2020569031595942],
  [[0.5, 1.25, -2.5], [3.5, -1.75], -7.5, 50.21822965289373],
  [[0.5, 1.5, 3], [1.25, 2], -1e30, 6.259701312555549e-16],
  [[2.5, 0.7, 1.1], [0.9, 1.25], 0.999, 1785076.6863246292],
])('with p = q + 1, F(%p; %p; %p) is continued', (as, bs, z, expected) => {
  expect(F(as, bs, z)).toBeWithinUlps(expected, 1);
});

test('what is not a list of numbers is a TypeError', () => {
  expect(() => F(1, [2], 3, ieee)).toThrow(/as must be an array of numbers/);
  expect(() => F([1], ['2'], 3, ieee)).toThrow(/bs must be an array of numbers/);
  expect(() => F([1], [2], '3', ieee)).toThrow(/z must be a number/);
});

test('any doubles give a number or a clear error', () => {
  const list = fc.array(anyDouble, { maxLength: 4 });
  for (const [as, bs, z] of fc.sample(fc.tuple(list, list, anyDouble), 200)) {
    let result;
    try {
      result = F(as, bs, z);
    } catch (error) {
      if (!(error instanceof MathError) || /did not converge/.test(error.message)) throw error;
    }
    expect([as, bs, z, Number.isNaN(result)]).toEqual([as, bs, z, [...as, ...bs, z].includes(NaN)]);
  }
});

relation("Clausen's formula, DLMF 16.12.2", [short(-9, 9), short(0, 9), short(-0.95, 0.95)], (a, b, z) => {
  const c = a + b + 0.5 + 2 ** -30;
  const moved = b + 2 ** -30;
  expectZeroSum(hypergeometric2F1(a, moved, c, z) ** 2, -F([2 * a, 2 * moved, a + moved], [c, 2 * (a + moved)], z));
});

relation("Ramanujan's product of Kummer functions", [short(-9, 9), short(0, 9), short(0, 60)], (a, b, z) =>
  expectZeroSum(
    hypergeometric1F1(a, b, z) * hypergeometric1F1(a, b, -z),
    -F([a, b - a], [b, b / 2, b / 2 + 0.5], (z * z) / 4),
  ),
);

relation(
  "Clausen's formula holds next to the circle and beyond it",
  [short(0, 2), short(0, 2), short(-1.01, -0.99)],
  (a, b, near) => {
    const [c, moved] = [a + b + 0.5 + 2 ** -30, b + 2 ** -30];
    const z = a < 1 ? near : 1000 * near;
    expectZeroSum(hypergeometric2F1(a, moved, c, z) ** 2, -F([2 * a, 2 * moved, a + moved], [c, 2 * (a + moved)], z));
  },
);

// The values are mpmath's, at 60 digits.
test.each([
  [[-2.7], [0.6, 4.2], 17.5, 6.7913500158365885],
  [[3.3], [0.6, 1.2], -90, -26.164002663307347],
  [[], [1.5, -2.25, 3], -400, -4378.109974894106],
  [[0.3, 1.7, 2.2], [2.9, 0.8], 0.95, 4.927009101467903],
  [[-7, 1.5, 2.5, 3.5], [4.25], 0.02, 0.7005149902430432],
  [[1e-12, 2], [-3.0000001, 5], 30, 257757820.3739084],
])('F(%p; %p; %p), of usual arguments', (as, bs, z, expected) => {
  expect(F(as, bs, z)).toBeWithinUlps(expected, 1);
  expect(F(Float64Array.from(as), Float64Array.from(bs), z)).toBe(F(as, bs, z));
});
