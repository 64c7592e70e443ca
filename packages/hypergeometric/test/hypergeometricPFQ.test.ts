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
  [[[1, 1, 1], [2, 2], -3], 'EvaluationError', NaN],
  [[[1], [2, 3], -1e30], 'EvaluationError', NaN],
]);

test('an order with a function of its own has its domain, after common parameters are taken out', () => {
  expect(F([1.5, 7, 2], Float64Array.of(7, 4), -1e9)).toBe(hypergeometric2F1(1.5, 2, 4, -1e9));
  expect(F([1.5], [4], -1e9)).toBe(hypergeometric1F1(1.5, 4, -1e9));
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
