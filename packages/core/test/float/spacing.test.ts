import { nextAfter, ulp, ulpDistance } from '@sf/core';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(ulp, [
  [[0], 5e-324],
  [[-1], 2 ** -52],
  [[Number.MAX_VALUE], 2 ** 971],
]);
testCases(nextAfter, [
  [[0, -1], -5e-324],
  [[1, 0], 1 - 2 ** -53],
  [[Infinity, 0], Number.MAX_VALUE],
]);
testCases(ulpDistance, [
  [[0, -0], 0],
  [[-5e-324, 5e-324], 2],
  [[2, 1], 2 ** 52],
]);

forAll('the next double up is an ulp, and one step, away', [logUniform(5e-324, 1e308)], (x) => {
  expect([nextAfter(x, Infinity) - x, ulpDistance(x, nextAfter(x, Infinity))]).toEqual([ulp(x), 1]);
});
