import { binomialCoefficient } from '@sf/gamma';
import { testCases } from '@sf/tools-testing';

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

test('is within an ulp on both sides of each change of method', () => {
  for (const n of [159, 160, 161, 1000, 1e6, 1e15 - 1, 1e15]) {
    for (let k = 1, exact = 1n; k <= 20; k++) {
      exact = (exact * BigInt(n - k + 1)) / BigInt(k);
      expect(Math.abs(binomialCoefficient(n, k) / Number(exact) - 1)).toBeLessThanOrEqual(Number.EPSILON);
    }
  }
});
