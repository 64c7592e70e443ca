import { hypergeometric0F1 as F } from '@sf/hypergeometric';
import { logUniform, testCases } from '@sf/tools-testing';
import { expectZeroSum, relation, short } from './relations';

testCases(F, [
  [[2.5, 0], 1],
  [[Infinity, 3], 1],
  [[1, -Infinity], 0],
  [[-0.5, Infinity], -Infinity],
  [[-2, 1], 'PoleError', NaN],
  [[0.5, -Infinity], 'DomainError', NaN],
  [[-0.5, 1e300], 'OverflowError', -Infinity],
  [[1e9, -1e18], 'EvaluationError', NaN],
]);

relation('the contiguous relation', [short(-60, 60), short(-5000, 5000)], (b, z) =>
  expectZeroSum(F(b - 1, z), -F(b, z), (-z * F(b + 1, z)) / (b * (b - 1))),
);

relation('b = 1/2 gives the cosine, at any size', [logUniform(1e-3, 1e30).map(Math.fround)], (x) =>
  expectZeroSum(F(0.5, (-x * x) / 4), -Math.cos(x)),
);
