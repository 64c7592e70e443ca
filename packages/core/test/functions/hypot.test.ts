import fc from 'fast-check';
import { hypot } from '@sf/core';
import { forAll, testCases } from '@sf/tools-testing';

testCases(hypot, [
  [[-0, -0], 0],
  [[-Infinity, 1], Infinity],
  [[1.5e308, 1.5e308], 'OverflowError', Infinity],
]);

forAll('is exact on a Pythagorean triple at any scale', [fc.integer({ min: -1074, max: 1019 })], (e) => {
  expect(hypot(5 * 2 ** e, -12 * 2 ** e)).toBe(13 * 2 ** e);
});
