import fc from 'fast-check';
import { powInt } from '@sf/core';
import { forAll, testCases } from '@sf/tools-testing';

testCases(powInt, [
  [[0, 0], 1],
  [[-1, 2 ** 53 - 1], -1],
  [[-0, -1], 'PoleError', -Infinity],
  [[2, 0.5], 'DomainError', NaN],
  [[-10, 309], 'OverflowError', -Infinity],
  [[-10, -401], 'UnderflowError', -0],
]);

forAll(
  'is exact where the result is a safe integer',
  [fc.integer({ min: -20, max: 20 }), fc.integer({ min: 0, max: 12 })],
  (x, n) => {
    expect(powInt(x, n)).toBe(Number(BigInt(x) ** BigInt(n)));
  },
);
