import { sphericalBesselJ, sphericalBesselJPrime, sphericalBesselY, sphericalBesselYPrime } from '@sf/bessel';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

testCases(sphericalBesselJPrime, [
  [[0, 0], -0],
  [[1, 0], 1 / 3],
  [[2, 0], 0],
  [[2, Infinity], 0],
  [[0.5, 1], 'DomainError', NaN],
]);
testCases(sphericalBesselYPrime, [
  [[0, 0], 'PoleError', Infinity],
  [[1, -0], 'PoleError', -Infinity],
]);

forAll(
  'the Wronskian is 1/x², on both sides of zero',
  [uniform(0, 40).map(Math.round), logUniform(0.01, 1e4)],
  (n, size) => {
    for (const x of [size, -size]) {
      const wronskian =
        sphericalBesselJ(n, x) * sphericalBesselYPrime(n, x) - sphericalBesselJPrime(n, x) * sphericalBesselY(n, x);
      expect(wronskian).toBeWithinUlps(1 / (x * x), 10);
    }
  },
);
