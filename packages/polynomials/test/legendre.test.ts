import { assocLegendreP, legendreP, legendreQ } from '@sf/polynomials';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(legendreP, [
  [[2, 3], 13],
  [[1001, -1], -1],
  [[3, 0], 0],
  [[1001, -10], 'OverflowError', -Infinity],
]);
testCases(legendreQ, [
  [[1, 0], -1],
  [[0, -0], -0],
  [[2, 1], 'PoleError', Infinity],
  [[2, -1], 'PoleError', -Infinity],
  [[3, -1], 'PoleError', Infinity],
  [[2, 1.5], 'DomainError', NaN],
]);
testCases(assocLegendreP, [
  [[1, 1, 0], -1],
  [[1, -1, 0], 0.5],
  [[2, 3, 0.5], 0],
  [[5, 2, 1], 0],
  [[2, 0.5, 0.5], 'DomainError', NaN],
  [[2, 1, 1.5], 'DomainError', NaN],
  [[301, 301, 0.5], 'OverflowError', -Infinity],
  [[301, -301, 0.5], 'UnderflowError', 0],
]);

test('the Casoratian: n(PₙQₙ₋₁ - Pₙ₋₁Qₙ) = 1', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 300 }), uniform(-0.99, 0.99), (n, x) => {
      expect(n * (legendreP(n, x) * legendreQ(n - 1, x) - legendreP(n - 1, x) * legendreQ(n, x))).toBeWithinUlps(1, 16);
    }),
  );
});
