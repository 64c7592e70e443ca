import { binomialCoefficient, fallingFactorial, risingFactorial } from '@sf/gamma';
import { testCases } from '@sf/tools-testing';

testCases(risingFactorial, [
  [[-3, 5], 0],
  [[-3, 3], -6],
  [[5, -2], 1 / 12],
  [[2, -3], 'PoleError', NaN],
  [[1, 0.5], 'DomainError', NaN],
  [[-0.5, 1e9], 'OverflowError', -Infinity],
  [[-1.5, 1e9], 'OverflowError', Infinity],
  [[1.5, -1001], 'UnderflowError', 0],
  [[-Infinity, 3], -Infinity],
]);
testCases(fallingFactorial, [
  [[5, 3], 60],
  [[5, 1e20], 0],
  [[1, -2], 1 / 6],
  [[-2, -2], 'PoleError', NaN],
  [[0.5, 1000], 'OverflowError', -Infinity],
  [[-1, 1001], 'OverflowError', -Infinity],
  [[1e300, 1001], 'OverflowError', Infinity],
]);
testCases(binomialCoefficient, [
  [[0, 0], 1],
  [[1e300, 1e300], 1],
  [[3, 4], 'DomainError', NaN],
  [[3.5, 1], 'DomainError', NaN],
  [[1030, 515], 'OverflowError', Infinity],
  [[1e18, 1e17], 'OverflowError', Infinity],
]);

test("is exact on Pascal's triangle wherever that is a safe integer", () => {
  for (let n = 0, row = [1n]; n < 200; n++, row = [...row.map((entry, k) => entry + (row[k - 1] ?? 0n)), 1n]) {
    const safe = [...row.keys()].filter((k) => row[k] <= Number.MAX_SAFE_INTEGER);
    expect(safe.map((k) => binomialCoefficient(n, k))).toEqual(safe.map((k) => Number(row[k])));
  }
});
