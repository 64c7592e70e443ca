import { hypergeometric2F1 as F } from '@sf/hypergeometric';
import { logUniform, testCases } from '@sf/tools-testing';
import fc from 'fast-check';
import { expectZeroSum, relation, short } from './relations';

testCases(F, [
  [[1, 2, 5, 1], 2],
  [[-1, 4, -2, 3], 7],
  [[-2, 3, 1, 1], 1],
  [[-1, 4, 2, 0.5], 0],
  [[1, 1, 1, 2], -1],
  [[1, 2, Infinity, 0.5], 1],
  [[1, 2, 3, -Infinity], 0],
  [[-0.5, 2, 3, -Infinity], Infinity],
  [[-0.5, 2, -0.25, -Infinity], -Infinity],
  [[-0.5, 1.25, 0.25, -Infinity], Infinity],
  [[-1, 2, 3, Infinity], -Infinity],
  [[1, 1, 2, 1], 'PoleError', Infinity],
  [[-0.5, 3, 2, 1], 'PoleError', -Infinity],
  [[1, 1, -2, 0.5], 'PoleError', NaN],
  [[0.5, 0.5, 1, 2], 'DomainError', NaN],
  [[900, 900, 1, 0.9], 'OverflowError', Infinity],
  [[-1e9 - 0.5, 1e9, 1, 0.5], 'EvaluationError', NaN],
]);

test("a zero that is no polynomial's, by Kummer's theorem", () => expect(Math.abs(F(0.5, 2.25, -0.75, -1))).toBe(0));

const place = fc.oneof(
  short(-4, 1),
  logUniform(1e-6, 0.1).map((x) => 1 - Math.fround(x)),
  short(-1e4, -4),
);
const draws = [short(-15, 15), short(-15, 15), short(-15, 15), place];

function expectRelationInA(a, b, c, z) {
  const value = F(a, b, c, z);
  expectZeroSum((c - a) * F(a - 1, b, c, z), (2 * a - c) * value, (b - a) * z * value, a * (z - 1) * F(a + 1, b, c, z));
}

relation('the relation in a, DLMF 15.5.11', draws, expectRelationInA);

relation(
  'the same with an integer c - a - b',
  [short(-15, 15), short(-15, 15), fc.integer({ min: -5, max: 5 }), place],
  (a, b, m, z) => expectRelationInA(a, b + 2 ** -22, a + b + 2 ** -22 + m, z),
);

relation(
  'the same with an integer a - b',
  [short(-15, 15), fc.integer({ min: -5, max: 5 }), short(-15, 15), place],
  (a, m, c, z) => expectRelationInA(a, a + m, c, z),
);

relation("Euler's transformation", draws, (a, b, c, z) =>
  expectZeroSum(F(a, b, c, z), -((1 - z) ** (c - a - b)) * F(c - a, c - b, c, z)),
);

relation(
  "Pfaff's transformation",
  [short(-30, 30), short(-30, 30), short(-30, 30), fc.integer({ min: 1, max: 10 })],
  (a, b, c, n) => expectZeroSum(F(a, b, c, 1 - 2 ** n), -((2 ** n) ** -a) * F(a, c - b, c, 1 - 2 ** -n)),
);
