import * as sf from '@sf/polynomials';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(sf.hermiteNext, [
  [[2, 0.5, -1, 1], -5],
  [[3, 0, 1, 0], 0],
  // 2(1 + ε)² - 2(1 + 2ε) = 2ε².
  [[1, 1 + 2 ** -52, 1 + 2 ** -52, 1 + 2 ** -51], 2 ** -103],
  [[1, 1e300, 1e8, 1e308], 8.305139325152793e291],
  [[1, 1e300, -1e300, 1], 'OverflowError', -Infinity],
  [[1, Infinity, -1, 1], -Infinity],
  [[1, 1, Infinity, Infinity], 'DomainError', NaN],
  [[-1, 1, 1, 1], 'DomainError', NaN],
  [[0.5, 1, 1, 1], 'DomainError', NaN],
]);

test.each([
  ['hermite', 'hermiteNext'],
  ['legendreP', 'legendreNext'],
  ['legendreQ', 'legendreNext'],
  ['laguerre', 'laguerreNext'],
  ['chebyshevT', 'chebyshevNext'],
  ['chebyshevU', 'chebyshevNext'],
])('%s follows %s', (family, step) => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 100 }), uniform(-1, 1), (n, x) => {
      const [previous, current, next] = [n - 1, n, n + 1].map((degree) => sf[family](degree, x));
      const terms = Math.abs(sf[step](n, x, current, 0)) + Math.abs(sf[step](n, x, 0, previous));
      expect(Math.abs(sf[step](n, x, current, previous) - next)).toBeLessThanOrEqual(2 * Number.EPSILON * terms);
    }),
  );
});
