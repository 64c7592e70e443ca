import { ibeta, ibetac, ibetaDerivative } from '@sf/gamma';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

testCases(ibeta, [
  [[2, 3, 0], 0],
  [[2, 3, 1], 1],
  [[0, 3, 0.5], 1],
  [[2, 0, 0.5], 0],
  [[2, Infinity, 0.5], 1],
  [[1.7e308, 1.7e308, 0.5], 0.5],
  [[1e-320, 3e-320, 0.1], 0.75],
  [[2000, 3, 0.5], 'UnderflowError', 0],
  [[0, 0, 0.5], 'DomainError', NaN],
  [[2, 3, 1.5], 'DomainError', NaN],
]);
testCases(ibetac, [
  [[2, 3, 0], 1],
  [[2, 3, 1], 0],
  [[-1, 3, 0.5], 'DomainError', NaN],
]);
testCases(ibetaDerivative, [
  [[1, 3, 0], 3],
  [[2, 1, 1], 2],
  [[2, 3, 1], 0],
  [[0.5, 3, 0], 'PoleError', Infinity],
  [[0, 3, 0.5], 'DomainError', NaN],
]);

const shape = logUniform(1e-3, 1e7).map(Math.fround);
const draws = [shape, shape, uniform(-8, 8)];

/** So many deviations from the mean in the logit, at a point where 1 - x is exact. */
function pointAt(a, b, z) {
  const x = 1 / (1 + (b / a) * Math.exp(-z * Math.sqrt(1 / (a + 1) + 1 / (b + 1))));
  return 1 - (1 - Math.min(Math.max(x, 1e-15), 1 - 1e-15));
}

forAll('the tails add up to 1, and each is the other of the mirrored law', draws, (a, b, z) => {
  const x = pointAt(a, b, z);
  expect(ibeta(a, b, x) + ibetac(a, b, x)).toBeWithinUlps(1, 8);
  expect(ibetac(b, a, 1 - x)).toBeWithinUlps(ibeta(a, b, x), 8);
});

forAll('the recurrences DLMF 8.17.12 and 8.17.20', draws, (a, b, z) => {
  const x = pointAt(a, b, z);
  expect((a * ibeta(a + 1, b, x) + b * ibeta(a, b + 1, x)) / (a + b)).toBeWithinUlps(ibeta(a, b, x), 16);
  expect(ibeta(a + 1, b, x) + (x * (1 - x) * ibetaDerivative(a, b, x)) / a).toBeWithinUlps(ibeta(a, b, x), 16);
});

forAll('the smaller tail is monotonic in x, a and b', draws, (a, b, z) => {
  const x = pointAt(a, b, z);
  const [tail, factor] = ibeta(a, b, x) < 0.5 ? [ibeta, 1 - 1e-7] : [ibetac, 1 + 1e-7];
  const further = [tail(a, b, Math.min(x * factor, 1)), tail(a / factor, b, x), tail(a, b * factor, x)];
  expect(Math.max(...further)).toBeLessThanOrEqual(tail(a, b, x));
});
