import { cosPi, sinPi } from '@sf/core';
import { testCases, uniform } from '@sf/tools-testing';
import { besselJ, besselJ0, besselJ1, besselJPrime, besselY } from '@sf/bessel';
import { expectBalance, holds, inRange, point } from './identities';

testCases(besselJ, [
  [[0, 0], 1],
  [[2.5, 0], 0],
  [[3, -0], -0],
  [[-3, 0], -0],
  [[2, Infinity], 0],
  [[Infinity, 2], 0],
  [[-0.5, 0], 'PoleError', Infinity],
  [[-1.5, 0], 'PoleError', -Infinity],
  [[0.5, -1], 'DomainError', NaN],
  [[-Infinity, 1], 'DomainError', NaN],
  [[1e9, 1], 'UnderflowError', 0],
  [[-201.5, 1], 'OverflowError', -Infinity],
]);
testCases(besselJPrime, [
  [[1, 0], 0.5],
  [[-1, 0], -0.5],
  [[2, 0], 0],
  [[-5e-324, 5e-324], -1],
  [[0, 1e-300], -5e-301],
  [[0.5, 0], 'PoleError', Infinity],
]);
testCases(besselJ0, [
  [[0], 1],
  [[-Infinity], 0],
]);
testCases(besselJ1, [
  [[-0], -0],
  [[-1e-300], -5e-301],
]);

test('a complex result points to the Hankel functions', () => {
  expect(() => besselJ(0.5, -1)).toThrow(/complex.*integer.*hankel1/);
});

test('at the turning point of a huge order, J is 2^⅓ Ai(0)/v^⅓', () => {
  expect(besselJ(1e300, 1e300)).toBeWithinUlps(0.4473073183964723e-100, 4);
});

test(
  'orders 0 and 1 are the kernels of their own',
  holds(uniform(-100, 100), (x) => {
    expect([besselJ(0, x), besselJ(1, x), besselJPrime(0, x)]).toEqual([besselJ0(x), besselJ1(x), -besselJ1(x)]);
  }),
);

test(
  'the recurrence and the derivative',
  holds(point, ([v, x]) => {
    const [below, at, above, slope] = inRange(
      [besselJ, v - 1, x],
      [besselJ, v, x],
      [besselJ, v + 1, x],
      [besselJPrime, v, x],
    );
    const size = Math.abs(at) + Math.abs(slope);
    expectBalance([below, above, (-2 * v * at) / x, size, -size]);
    expectBalance([below, -above, -2 * slope, size, -size]);
  }),
);

test(
  'reflection in the order',
  holds(point, ([v, x]) => {
    const [mirrored, j, y] = inRange([besselJ, -v, x], [besselJ, v, x], [besselY, v, x]);
    expectBalance([mirrored, -cosPi(v) * j, sinPi(v) * y]);
  }),
);

test(
  'parity at an integer order',
  holds(point, ([v, x]) => {
    const n = Math.round(v);
    const sign = n % 2 ? -1 : 1;
    expect([besselJ(n, -x), besselJ(-n, x)]).toEqual([sign * besselJ(n, x), sign * besselJ(n, x)]);
    expect(besselJPrime(n, -x)).toBe(-sign * besselJPrime(n, x));
  }),
);
