import * as sf from '@sf/elliptic';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

const { ellipticDInc, ellipticEInc, ellipticF, ellipticPiInc } = sf;

testCases(ellipticF, [
  [[0.5, -0], -0],
  [[Infinity, 0], 0],
  [[0.5, 5e-324], 5e-324],
  [[0.5, -Infinity], -Infinity],
  [[1, -2], 'PoleError', -Infinity],
  [[2, 1], 'DomainError', NaN],
  [[2, Math.PI], 'DomainError', NaN],
  [[0.99, 1.7e308], 'OverflowError', Infinity],
]);
testCases(ellipticEInc, [
  [[1, Math.PI / 2], 1],
  [[-1, 1.5 * Math.PI], 3],
  [[1, Infinity], Infinity],
]);
testCases(ellipticDInc, [
  [[0.5, -1e-200], 'UnderflowError', -0],
  [[1, 2], 'PoleError', Infinity],
]);
testCases(ellipticPiInc, [
  [[0.5, -Infinity, -1], -0],
  [[0.5, 3, 1], 'DomainError', NaN],
  [[0.5, 1, 2], 'PoleError', Infinity],
  [[0.5, 2, Infinity], 'DomainError', NaN],
]);

const kinds = {
  F: [ellipticF, sf.ellipticK],
  E: [ellipticEInc, sf.ellipticE],
  D: [ellipticDInc, sf.ellipticD],
  Π: [(k, phi) => ellipticPiInc(k, -0.5, phi), (k) => sf.ellipticPi(k, -0.5)],
};

describe.each(Object.entries(kinds))('%s', (_, [incomplete, complete]) => {
  test('each half turn adds twice the complete integral', () => {
    fc.assert(
      fc.property(uniform(-0.9, 0.9), uniform(-1.5, 1.5), fc.integer({ min: 1, max: 1e7 }), (k, phi, turns) => {
        expect(incomplete(k, phi + turns * Math.PI)).toBeWithinUlps(incomplete(k, phi) + 2 * turns * complete(k), 16);
      }),
    );
  });

  test('is odd and rising in phi, and even in k', () => {
    fc.assert(
      fc.property(uniform(0, 1), uniform(0.01, 10), (k, phi) => {
        expect(incomplete(-k, -phi)).toBe(-incomplete(k, phi));
        expect(incomplete(k, phi + 0.001)).toBeGreaterThan(incomplete(k, phi));
      }),
    );
  });
});

test('for n > 1 the third kind has period π', () => {
  fc.assert(
    fc.property(uniform(0, 1), uniform(1.1, 2), uniform(0.2, 0.5), (k, n, phi) => {
      expect(ellipticPiInc(k, n, phi + Math.PI)).toBeWithinUlps(ellipticPiInc(k, n, phi), 32);
    }),
  );
});
