import { legendreFunctionP as P, legendreFunctionQ as Q } from '@sf/hypergeometric';
import { logUniform, testCases } from '@sf/tools-testing';
import fc from 'fast-check';
import { expectZeroSum, relation, short } from './relations';

testCases(P, [
  [[0.3, 1], 1],
  [[2, -3], 13],
  [[3, -1], -1],
  [[-3, -1], 1],
  [[-4, -Infinity], -Infinity],
  [[999, 0], 0],
  [[5, 5e-324], 1e-323],
  [[-0.5, Infinity], 0],
  [[0.5, -1], 'PoleError', -Infinity],
  [[1.5, -1], 'PoleError', Infinity],
  [[0.5, -2], 'DomainError', NaN],
]);

testCases(Q, [
  [[0.5, Infinity], 0],
  [[-1.5, Infinity], 0],
  [[-1.25, Infinity], -Infinity],
  [[0.5, 1], 'PoleError', Infinity],
  [[-2, 3], 'PoleError', NaN],
  [[0.5, 0.5], 'DomainError', NaN],
]);

const aboveOne = logUniform(1e-12, 30).map((x) => 1 + x);
const degree = fc.oneof(
  short(-40, 40),
  fc.integer({ min: -9, max: 9 }).map((n) => n + 0.5),
);

const recurrence = (f) => (v, x) => expectZeroSum((v + 1) * f(v + 1, x), -(2 * v + 1) * x * f(v, x), v * f(v - 1, x));

relation('the recurrence of P, DLMF 14.10.3', [degree, fc.oneof(short(-1, 1), aboveOne)], recurrence(P));

relation('the recurrence of Q', [degree, aboveOne], recurrence(Q));

relation('the cross product, DLMF 14.2.11', [short(0, 40), aboveOne], (v, x) =>
  expectZeroSum(P(v + 1, x) * Q(v, x), -P(v, x) * Q(v + 1, x), -1 / (v + 1)),
);
