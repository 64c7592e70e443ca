import { sphericalBesselI, sphericalBesselK } from '@sf/bessel';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

testCases(sphericalBesselI, [
  [[0, 0], 1],
  [[1, -0], -0],
  [[1, -Infinity], -Infinity],
  [[1, -800], 'OverflowError', -Infinity],
  [[-1, 1], 'DomainError', NaN],
]);
testCases(sphericalBesselK, [
  [[1, Infinity], 0],
  [[1, 0], 'PoleError', Infinity],
  [[1, -1], 'DomainError', NaN],
]);

forAll('iₙkₙ₊₁ + iₙ₊₁kₙ = π/(2x²)', [uniform(0, 40).map(Math.round), logUniform(0.01, 600)], (n, x) => {
  const sum = sphericalBesselI(n, x) * sphericalBesselK(n + 1, x) + sphericalBesselI(n + 1, x) * sphericalBesselK(n, x);
  expect(sum).toBeWithinUlps(Math.PI / (2 * x * x), 8);
});
