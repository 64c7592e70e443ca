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

// With x = 1/2 + d and θ = π/3 - 2d/√3, Uₙ = sin((n + 1)θ)/sin θ is ∓4(n + 1)d/3 to first order, where 3 divides n + 1.
test.each([2, 5, 29, 32, 35, 998])('U of degree %p keeps its digits right next to its zero at 1/2', (n) => {
  const d = 2 ** -53;
  const slope = ((-1) ** ((n + 1) / 3 + 1) * 4 * (n + 1)) / 3;
  expect(chebyshevU(n, 0.5 + d) / (slope * d)).toBeCloseTo(1, 11);
});
