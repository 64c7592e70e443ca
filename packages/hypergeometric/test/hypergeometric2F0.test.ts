import { hypergeometric2F0 as F } from '@sf/hypergeometric';
import { testCases } from '@sf/tools-testing';
import { expectZeroSum, relation, short } from './relations';

testCases(F, [
  [[-3, 1.5, 0.25], 0.373046875],
  [[1.5, 2.5, 0], 1],
  [[1.5, 2.5, -Infinity], 0],
  [[-1.5, -0.5, -Infinity], -Infinity],
  [[-1, 2, Infinity], -Infinity],
  [[1.5, 2.5, 0.1], 'DomainError', NaN],
]);

relation('the contiguous relation', [short(-40, 40), short(-40, 40), short(-2, 0)], (a, b, z) =>
  expectZeroSum(F(a + 1, b, z), -F(a, b, z), -b * z * F(a + 1, b + 1, z)),
);
