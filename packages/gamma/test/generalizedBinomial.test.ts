import { binomialCoefficient, generalizedBinomial } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(generalizedBinomial, [
  [[3, 4], 0],
  [[3, 400], 0],
  [[3, -1], 0],
  [[0, 0], 1],
  [[2.5, 2.5], 1],
  [[2.5, 3.5], 0],
  [[-6, 8], 1287],
  [[-1, 101], -1],
  [[-6, -3], 0],
  [[-6, -8], 21],
  [[-6, -9], -56],
  [[1e300, 1], 1e300],
  [[Infinity, 2], Infinity],
  [[-2, 0.5], 'PoleError', NaN],
  [[5000, 2500], 'OverflowError', Infinity],
  [[1e300, -2.5], 'UnderflowError', 0],
]);

const count = (to) => uniform(0, to).map(Math.round);

forAll('it is exact for integers', [count(28), count(28)], (j, k) => {
  expect(generalizedBinomial(j + k, k)).toBe(binomialCoefficient(j + k, k));
  expect(generalizedBinomial(-j - 1, k)).toBe((-1) ** k * binomialCoefficient(j + k, k));
});

const short = uniform(-40, 40).map((x) => Math.round(x * 64) / 64 + 1 / 256);

forAll('it is symmetric, and obeys k·C(x, k) = x·C(x - 1, k - 1)', [short, short], (x, k) => {
  expect(generalizedBinomial(x, x - k)).toBeWithinUlps(generalizedBinomial(x, k), 2);
  expect(k * generalizedBinomial(x, k) + 0).toBeWithinUlps(x * generalizedBinomial(x - 1, k - 1) + 0, 5);
});
