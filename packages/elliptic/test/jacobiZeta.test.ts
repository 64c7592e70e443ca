import { ellipticE, ellipticEInc, ellipticF, ellipticK, jacobiZeta } from '@sf/elliptic';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(jacobiZeta, [
  [[0, Infinity], 0],
  [[0.5, -0], -0],
  [[1, 2], -0.9092974268256817],
  [[1e-200, 1], 'UnderflowError', 0],
  [[1.5, 1], 'DomainError', NaN],
  [[0.5, Infinity], 'DomainError', NaN],
]);

test('Z = E(φ) - E·F(φ)/K', () => {
  fc.assert(
    fc.property(uniform(-1, 1), uniform(-7, 7), (k, phi) => {
      expect(jacobiZeta(k, phi)).toBeCloseTo(
        ellipticEInc(k, phi) - (ellipticE(k) * ellipticF(k, phi)) / ellipticK(k),
        13,
      );
    }),
  );
});
