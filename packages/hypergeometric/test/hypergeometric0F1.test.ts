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

// The values are mpmath's, at 60 digits.
test.each([
  [1.5, -49.5, 0.07091255422787872],
  [0.75, -120.25, -0.34100396318486853],
  [2.3, -310.5, 0.001972928244567817],
  [-7.4, -1800, -1133572620.7864363],
  [40.5, -5900, -2.20926757591977e-30],
])('₀F₁(%p; %p), whose series cancels', (b, z, expected) => {
  expect(F(b, z)).toBeWithinUlps(expected, 1);
});
