import { heumanLambda } from '@sf/elliptic';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(heumanLambda, [
  [[0.5, -0], -0],
  [[1, Math.PI], 2],
  [[0.5, -Infinity], -Infinity],
  [[1.5, 1], 'DomainError', NaN],
]);

test('each quarter turn adds 1', () => {
  fc.assert(
    fc.property(uniform(-1, 1), fc.integer({ min: 1, max: 1000 }), (k, quarters) => {
      expect(heumanLambda(k, (quarters * Math.PI) / 2)).toBeWithinUlps(quarters, 3);
    }),
  );
});

test('at k = 0 it is the sine', () => {
  fc.assert(fc.property(uniform(-1.57, 1.57), (phi) => expect(heumanLambda(0, phi)).toBeWithinUlps(Math.sin(phi), 1)));
});
