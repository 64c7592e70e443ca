import { chebyshevT, chebyshevU } from '@sf/polynomials';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(chebyshevT, [
  [[3, 2], 26],
  [[999_999, 0.5], -1],
  [[1e6, -1], 1],
  [[1001, -3], 'OverflowError', -Infinity],
]);
testCases(chebyshevU, [
  [[2, 0.5], 0],
  [[1e6, 1], 1e6 + 1],
  [[2, -Infinity], Infinity],
]);

test("Pell's equation: Tₙ² + (1 - x²)Uₙ₋₁² = 1", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e6 }), uniform(-1, 1), (n, x) => {
      expect(chebyshevT(n, x) ** 2 + (1 - x) * (1 + x) * chebyshevU(n - 1, x) ** 2).toBeWithinUlps(1, 4);
    }),
  );
});
