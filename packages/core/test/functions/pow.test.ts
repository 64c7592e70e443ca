import { pow } from '@sf/core';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(pow, [
  [[0, 0], 1],
  [[1, Infinity], 1],
  [[1, 1e308], 1],
  [[-1, 1e308], 1],
  [[-2, 3], -8],
  [[-0, 3], -0],
  [[2, -1074], 5e-324],
  [[0.5, Infinity], 0],
  [[-Infinity, -3], -0],
  [[-0, -3], 'PoleError', -Infinity],
  [[-8, 1 / 3], 'DomainError', NaN],
  [[-10, 309], 'OverflowError', -Infinity],
  [[10, -400], 'UnderflowError', 0],
]);

forAll('a power that is a double is exact', [uniform(1, 40).map(Math.round), uniform(0, 9).map(Math.round)], (x, n) => {
  expect(pow(x, n)).toBe(Number(BigInt(x) ** BigInt(n)));
  expect(pow(x * x, n / 2)).toBe(Number(BigInt(x) ** BigInt(n)));
});
