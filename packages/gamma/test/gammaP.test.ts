import { gamma, gammaLower, gammaP, gammaPDerivative, gammaQ, gammaUpper } from '@sf/gamma';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

testCases(gammaP, [
  [[2, 0], 0],
  [[2, Infinity], 1],
  [[Infinity, 2], 0],
  [[1e300, 1e300], 0.5],
  [[1e300, 7e260], 'UnderflowError', 0],
  [[0, 1], 'DomainError', NaN],
  [[1, -1], 'DomainError', NaN],
  [[Infinity, Infinity], 'DomainError', NaN],
]);
testCases(gammaQ, [
  [[2, 0], 1],
  [[2, Infinity], 0],
  [[2, 800], 'UnderflowError', 0],
]);
testCases(gammaLower, [
  [[3, 0], 0],
  [[3, Infinity], 2],
  [[200, 300], 'OverflowError', Infinity],
]);
testCases(gammaUpper, [
  [[3, 0], 2],
  [[3, Infinity], 0],
  [[1e5, 1], 'OverflowError', Infinity],
]);
testCases(gammaPDerivative, [
  [[1, 0], 1],
  [[2, 0], 0],
  [[0.5, 0], 'PoleError', Infinity],
  [[1e-5, 5e-324], 'OverflowError', Infinity],
]);

const shape = logUniform(1e-3, 1e7).map(Math.fround);
const score = uniform(-12, 12);
const pointAt = (a, z) => a * Math.exp(z / Math.sqrt(a + 1));

forAll('P + Q = 1', [shape, score], (a, z) => {
  expect(gammaP(a, pointAt(a, z)) + gammaQ(a, pointAt(a, z))).toBeWithinUlps(1, 8);
});

forAll('P(a, x) = P(a + 1, x) + xᵃe⁻ˣ/a!, and likewise Q', [shape, score], (a, z) => {
  const x = pointAt(a, z);
  const term = gammaPDerivative(a + 1, x);
  expect(gammaP(a + 1, x) + term).toBeWithinUlps(gammaP(a, x), 16);
  expect(gammaQ(a, x) + term).toBeWithinUlps(gammaQ(a + 1, x), 16);
});

forAll('the smaller tail is monotonic in x and in a', [shape, score], (a, z) => {
  const x = pointAt(a, z);
  const [tail, outwards] = z < 0 ? [gammaP, 1 - 1e-9] : [gammaQ, 1 + 1e-9];
  expect(tail(a, x * outwards)).toBeLessThanOrEqual(tail(a, x));
  expect(tail(a / outwards, x)).toBeLessThanOrEqual(tail(a, x));
});

forAll('γ + Γ = Γ(a)', [logUniform(1e-10, 170), score], (a, z) => {
  expect(gammaLower(a, pointAt(a, z)) + gammaUpper(a, pointAt(a, z))).toBeWithinUlps(gamma(a), 16);
});

test('a result does not depend on the calls before it', () => {
  const calls = [
    [0.3, 1],
    [0.3, 2],
    [70, 71],
    [500, 100],
    [500, 501],
    [3, 2],
    [1e-300, 2],
  ];
  const forwards = calls.map(([a, x]) => gammaQ(a, x));
  expect(calls.toReversed().map(([a, x]) => gammaQ(a, x))).toEqual(forwards.toReversed());
});
