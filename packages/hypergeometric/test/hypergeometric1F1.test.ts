import {
  hypergeometric1F1 as M,
  hypergeometric1F1Regularized as regularized,
  logHypergeometric1F1 as logM,
} from '@sf/hypergeometric';
import { testCases } from '@sf/tools-testing';
import fc from 'fast-check';
import { expectZeroSum, relation, short } from './relations';

testCases(M, [
  [[-1, -2, 1], 1.5],
  [[-2, -2, -4], 5],
  [[-1, 2, 2], 0],
  [[3, 2, -2], 0],
  [[0, 0, 5], 1],
  [[1, Infinity, 5], 1],
  [[1, 2, -Infinity], 0],
  [[-0.5, 2, Infinity], -Infinity],
  [[-3, 2, Infinity], -Infinity],
  [[-3, 2, -Infinity], Infinity],
  [[1, 1e300, 1e200], 1],
  [[1, -2, 1], 'PoleError', NaN],
  [[-3, -2, 1], 'PoleError', NaN],
  [[1, 2, 800], 'OverflowError', Infinity],
  [[-0.5, 2, 1e300], 'OverflowError', -Infinity],
  [[2, 2, -1e300], 'UnderflowError', 0],
  [[Infinity, 2, 1], 'DomainError', NaN],
  [[-1e12, 2, 1], 'EvaluationError', NaN],
]);

testCases(regularized, [
  [[-1, -2, 1], 0],
  [[1, -2, 0], 0],
  [[1, 4, 0], 1 / 6],
  [[-1, 0, 3], -3],
  [[1, Infinity, 1], 0],
  [[-1, 0, Infinity], -Infinity],
  [[1, 500, 1], 'UnderflowError', 0],
]);

testCases(logM, [
  [[1, 2, 0], 0],
  [[2, 2, -1e300], -1e300],
  [[2, 2, 1e308], 1e308],
  [[1, 2, -Infinity], -Infinity],
  [[-1, 2, 2], 'PoleError', -Infinity],
  [[1, -2, 1], 'PoleError', Infinity],
]);

test('an error past the limit names it', () => expect(() => M(-1e12, 2, 1)).toThrow(/at most 1e3 in size/));

const draws = [short(-60, 60), short(-60, 60), short(-250, 250)];

relation('the relation in a, DLMF 13.3.1', draws, (a, b, z) =>
  expectZeroSum((b - a) * M(a - 1, b, z), (2 * a - b + z) * M(a, b, z), -a * M(a + 1, b, z)),
);

relation(
  'the relation in b holds through the poles, DLMF 13.3.2',
  [short(-9, 9), fc.integer({ min: -9, max: 3 }), short(-30, 30)],
  (a, b, z) =>
    expectZeroSum(regularized(a, b - 1, z), (1 - b - z) * regularized(a, b, z), z * (b - a) * regularized(a, b + 1, z)),
);

relation("Kummer's transformation", draws, (a, b, z) => expectZeroSum(M(a, b, z), -Math.exp(z) * M(b - a, b, -z)));

relation(
  "Kummer's transformation far out of range",
  [short(-1e3, 1e3), short(-1e3, 1e3), short(700, 9000)],
  (a, b, z) => expectZeroSum(logM(a, b, z), -z, -logM(b - a, b, -z)),
);

// The values are mpmath's, at 60 digits.
test.each([
  [-8.3, 1.1, 6.5, 1.6474707249630007],
  [-30.98, 7.26, 19.4, -0.0027394354099349776],
  [-45, 2.5, 60, -1226365891.225388],
  [44.2, 3.1, -35, 4.96974418764994e-13],
  [0.5, 10.5, -600, 0.12654965489084596],
])('₁F₁(%p; %p; %p), whose series cancels', (a, b, z, expected) => {
  expect(M(a, b, z)).toBeWithinUlps(expected, 1);
});
