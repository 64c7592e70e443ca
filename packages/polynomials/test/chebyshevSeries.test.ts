import { chebyshevSeries, chebyshevT } from '@sf/polynomials';
import { forAll, uniform } from '@sf/tools-testing';

test.each([
  [[], 0.3, 0],
  [[5], Infinity, 5],
  [[1, 2, 3], 0.25, -1.125],
  [Float32Array.of(1, 0, 1), 2 ** -30, 2 ** -59],
  [[1, -2, 0], Infinity, -Infinity],
  [[0, 0, 2 ** -1000], 2 ** 600, 2 ** 201],
  [[1e308, 1e308, -1e308], 1, 1e308],
  [[0, 5e-324], 3, 1.5e-323],
  [[1, NaN], 0.3, NaN],
])('chebyshevSeries(%p, %p) is %p', (c, x, expected) => expect(chebyshevSeries(c, x)).toBe(expected));

test.each([
  [[1, Infinity], 0.3, /coefficients must be finite/],
  [[0, 0, 1], 1e200, /too large/],
  [[1, '2'], 0.3, /coefficients\[1\] must be a number/],
  [null, 0.3, /must be an array of numbers/],
  [{}, 0.3, /must be an array of numbers/],
  [[1, 2], '0.3', /x must be a number/],
])('chebyshevSeries(%p, %p) throws', (c, x, message) => expect(() => chebyshevSeries(c, x)).toThrow(message));

forAll('one term is that polynomial, to its last bit', [uniform(0, 2000).map(Math.round), uniform(-1, 1)], (n, x) => {
  expect(chebyshevSeries([...Array(n).fill(0), 1], x)).toBeWithinUlps(chebyshevT(n, x), 1);
});
