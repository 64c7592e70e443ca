import { ieee } from '@sf/core';
import { logUniform, testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';
import { besselJ, besselJZero, besselY, besselYZero } from '@sf/bessel';
import { holds, order } from './identities';

testCases(besselJZero, [
  [[0.5, 1], Math.PI],
  [[-0.5, 1], Math.PI / 2],
  [[1e300, 1], 1e300],
  [[1, Infinity], Infinity],
  [[1, 0], 'DomainError', NaN],
  [[1, 1.5], 'DomainError', NaN],
  [[1, 1e308], 'OverflowError', Infinity],
]);
testCases(besselYZero, [
  [[0.5, 1], Math.PI / 2],
  [[-0.5, 1], Math.PI],
  [[-Infinity, 1], 'DomainError', NaN],
]);

test(
  'zeros interlace (DLMF 10.21.2, 10.21.3)',
  holds(fc.tuple(order, logUniform(1, 1e6).map(Math.floor)), ([v, m]) => {
    const chain = [v, besselYZero(v, m), besselJZero(v, m), besselYZero(v, m + 1), besselJZero(v, m + 1)];
    chain.slice(1).forEach((x, i) => expect(x).toBeGreaterThan(chain[i]));
    expect(besselJZero(v + 1, m)).toBeGreaterThan(chain[2]);
    expect(besselJZero(v + 1, m)).toBeLessThan(chain[4]);
  }),
);

describe.each([
  [besselJ, besselJZero],
  [besselY, besselYZero],
])('%p', (f, zero) => {
  const nearHalves = fc.tuple(fc.integer({ min: -20, max: 0 }), uniform(-1, 1)).map(([n, t]) => n / 2 + t ** 9);

  test('a walk along x finds the same zeros, with none skipped', () => {
    const walk = (v) => {
      let sign = Math.sign(f(v, 1e-20, ieee)) || Math.sign(1 / f(v, 1e-20));
      for (let m = 1, x = 1e-20; m <= 6;) {
        const next = Math.min(4 * x, x + 0.5);
        const y = f(v, next, ieee);
        if (y * sign < 0) {
          expect(zero(v, m)).toBeGreaterThanOrEqual(x);
          expect(zero(v, m++)).toBeLessThanOrEqual(next);
          sign = -sign;
        }
        x = next;
      }
    };
    fc.assert(fc.property(fc.noBias(fc.oneof(uniform(-150, 150), uniform(-3, 3), nearHalves)), walk), { numRuns: 150 });
  });
});
