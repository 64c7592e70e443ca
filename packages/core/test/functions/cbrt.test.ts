import fc from 'fast-check';
import { cbrt } from '@sf/core';
import { forAll, testCases } from '@sf/tools-testing';

testCases(cbrt, [
  [[-0], -0],
  [[-Infinity], -Infinity],
  [[2 ** -1074], 2 ** -358],
]);

forAll('is exact for a perfect cube', [fc.integer({ min: -208000, max: 208000 })], (n) =>
  expect(cbrt(n * n * n)).toBe(n),
);
