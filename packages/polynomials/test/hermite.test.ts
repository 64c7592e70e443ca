import { hermite } from '@sf/polynomials';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(hermite, [
  [[3, 0.5], -5],
  [[4, 0], 12],
  [[1, -0], -0],
  [[0, Infinity], 1],
  [[3, -Infinity], -Infinity],
  [[3, -1e200], 'OverflowError', -Infinity],
  [[1000, 0], 'OverflowError', Infinity],
  [[1002, 0], 'OverflowError', -Infinity],
]);

test('has the parity of its degree', () => {
  fc.assert(
    fc.property(fc.nat(100), uniform(-15, 15), (n, x) => {
      expect(hermite(n, -x)).toBe((-1) ** n * hermite(n, x));
    }),
  );
});
