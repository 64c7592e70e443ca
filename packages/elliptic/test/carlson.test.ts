import { carlsonRC, carlsonRD, carlsonRF, carlsonRG, carlsonRJ } from '@sf/elliptic';
import { logUniform, testCases } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(carlsonRC, [
  [[0, 0.25], Math.PI],
  [[0, -1], 0],
  [[1, 0], 'PoleError', Infinity],
  [[-1, 1], 'DomainError', NaN],
]);
testCases(carlsonRF, [
  [[4, 4, 4], 0.5],
  [[1, Infinity, 0], 0],
  [[0, 1, -0], 'PoleError', Infinity],
  [[1, 1, -1], 'DomainError', NaN],
]);
testCases(carlsonRD, [
  [[1, 1, 0], 'PoleError', Infinity],
  [[1, 1, -1], 'DomainError', NaN],
  [[1e-300, 1e-300, 1e-300], 'OverflowError', Infinity],
  [[1e300, 1e300, 1e300], 'UnderflowError', 0],
]);
testCases(carlsonRG, [
  [[0, 0, 0], 0],
  [[0, 16, 0], 2],
  [[1, 1, Infinity], Infinity],
]);
testCases(carlsonRJ, [
  [[1, 2, 3, 0], 'PoleError', Infinity],
  [[0, 0, 3, -1], 'PoleError', -Infinity],
  [[1, 2, 3, -Infinity], 0],
]);

test('principal values agree with their closed forms', () => {
  expect(carlsonRC(0.25, -2)).toBeWithinUlps(Math.LN2 / 3, 1);
  // R_J(x, x, x, p) = 3(R_C(x, p) - 1/√x)/(x - p) (DLMF 19.20.6).
  expect(carlsonRJ(0.25, 0.25, 0.25, -2)).toBeWithinUlps((Math.LN2 - 6) / 2.25, 2);
});

const size = logUniform(1e-20, 1e20);

test('the integrals are symmetric, and homogeneous across the range of exponents', () => {
  fc.assert(
    fc.property(size, size, size, size, fc.integer({ min: -250, max: 250 }), (x, y, z, p, e) => {
      const [root, t] = [2 ** e, 4 ** e];
      expect(carlsonRF(t * z, t * x, t * y) * root).toBeWithinUlps(carlsonRF(x, y, z), 1);
      expect(carlsonRG(t * z, t * x, t * y) / root).toBeWithinUlps(carlsonRG(x, y, z), 1);
      expect(carlsonRJ(t * z, t * x, t * y, t * p) * root * t).toBeWithinUlps(carlsonRJ(x, y, z, p), 1);
    }),
  );
});

test('R_D summed over the three orders is 3/√(xyz)', () => {
  fc.assert(
    fc.property(size, size, size, (x, y, z) => {
      expect(carlsonRD(x, y, z) + carlsonRD(y, z, x) + carlsonRD(z, x, y)).toBeWithinUlps(3 / Math.sqrt(x * y * z), 5);
    }),
  );
});
