import { ellipticD, ellipticE, ellipticK, ellipticPi } from '@sf/elliptic';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(ellipticK, [
  [[0], Math.PI / 2],
  [[-1], 'PoleError', Infinity],
  [[1.5], 'DomainError', NaN],
]);
testCases(ellipticE, [
  [[-0], Math.PI / 2],
  [[-1], 1],
  [[Infinity], 'DomainError', NaN],
]);
testCases(ellipticD, [
  [[0], Math.PI / 4],
  [[1], 'PoleError', Infinity],
]);
testCases(ellipticPi, [
  [[0, 0.75], Math.PI],
  [[0.5, -Infinity], 0],
  [[0.5, 1], 'DomainError', NaN],
  [[2, 0], 'DomainError', NaN],
  [[1, 0.5], 'PoleError', Infinity],
]);

test('an error reminds the caller that the argument is the modulus', () => {
  expect(() => ellipticK(2)).toThrow(/not the parameter m/);
});

test("Legendre's relation: EK′ + E′K - KK′ = π/2", () => {
  fc.assert(
    fc.property(uniform(0.1, 1.47), (angle) => {
      const [k, c] = [Math.sin(angle), Math.cos(angle)];
      const sum = ellipticE(k) * ellipticK(c) + ellipticE(c) * ellipticK(k) - ellipticK(k) * ellipticK(c);
      expect(sum).toBeWithinUlps(Math.PI / 2, 64);
    }),
  );
});

test('K = E + k²D, and Π is K at n = 0', () => {
  fc.assert(
    fc.property(uniform(-0.999999, 0.999999), (k) => {
      expect(ellipticE(k) + k * k * ellipticD(k)).toBeWithinUlps(ellipticK(k), 4);
      expect(ellipticPi(k, 0)).toBeWithinUlps(ellipticK(k), 1);
    }),
  );
});
