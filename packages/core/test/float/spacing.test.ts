import { nextAfter, ulp, ulpDistance } from '@sf/core';
import { forAll, hardArguments, logUniform, testCases } from '@sf/tools-testing';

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

describe('against the bits of a double', () => {
  const positionOf = (x) => new BigInt64Array(Float64Array.of(Math.abs(x)).buffer)[0] * (x < 0 ? -1n : 1n);
  const pairs = hardArguments(2).filter((pair) => !pair.includes(NaN));

  test('nextAfter moves one place', () => {
    const steps = pairs.map(([x, y]) => Number(positionOf(nextAfter(x, y)) - positionOf(x)));
    expect(steps).toEqual(pairs.map(([x, y]) => (x === y ? 0 : y > x ? 1 : -1)));
  });

  test('ulpDistance counts the places', () => {
    const expected = pairs.map(([x, y]) => Math.abs(Number(positionOf(x) - positionOf(y))));
    expect(pairs.map(([x, y]) => ulpDistance(x, y))).toEqual(expected);
  });
});
