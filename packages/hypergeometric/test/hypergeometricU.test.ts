import { hypergeometricU as U } from '@sf/hypergeometric';
import { logUniform, testCases } from '@sf/tools-testing';
import fc from 'fast-check';
import { expectZeroSum, relation, short } from './relations';

testCases(U, [
  [[0, 3, 2], 1],
  [[-1, 3, -2], -5],
  [[-1, 3, 3], 0],
  [[3, 4, -2], -0.125],
  [[2, -1, 0], 1 / 6],
  [[-3, 2, 0], -24],
  [[1, 2, Infinity], 0],
  [[-3, 2, -Infinity], -Infinity],
  [[-0.5, 2, 0], 'PoleError', -Infinity],
  [[0.5, 2, -1], 'DomainError', NaN],
  [[500, 2, 1], 'UnderflowError', 0],
  [[1, 500, 1], 'OverflowError', Infinity],
]);

const lower = fc.oneof(short(-30, 30), fc.integer({ min: -9, max: 9 }));
const draws = [short(-30, 30), lower, logUniform(0.01, 500).map(Math.fround)];

relation('the relation in a, DLMF 13.3.7', draws, (a, b, z) =>
  expectZeroSum(U(a - 1, b, z), (b - 2 * a - z) * U(a, b, z), a * (a - b + 1) * U(a + 1, b, z)),
);

relation('the relation in b, DLMF 13.3.8', draws, (a, b, z) =>
  expectZeroSum((b - a - 1) * U(a, b - 1, z), (1 - b - z) * U(a, b, z), z * U(a, b + 1, z)),
);

relation("Kummer's transformation", draws, (a, b, z) =>
  expectZeroSum(U(a, b, z), -(z ** (1 - b)) * U(a - b + 1, 2 - b, z)),
);
