import { cosPi, sinPi } from '@sf/core';
import { logUniform, testCases } from '@sf/tools-testing';
import { besselJ, besselJPrime, besselY, besselY0, besselY1, besselYPrime } from '@sf/bessel';
import { expectBalance, holds, inRange, point } from './identities';

testCases(besselY, [
  [[0, 0], 'PoleError', -Infinity],
  [[-1, 0], 'PoleError', Infinity],
  [[-0.5, 0], 0],
  [[2, Infinity], 0],
  [[Infinity, 2], -Infinity],
  [[1, -1], 'DomainError', NaN],
  [[185, 1.01], 'OverflowError', -Infinity],
  [[-200.5, 1], 'UnderflowError', 0],
]);
testCases(besselYPrime, [
  [[0, 0], 'PoleError', Infinity],
  [[-0.5, 0], 'PoleError', Infinity],
  [[1, 1e-200], 'OverflowError', Infinity],
]);
testCases(besselY0, [
  [[-0], 'PoleError', -Infinity],
  [[-1], 'DomainError', NaN],
]);
testCases(besselY1, [[[5e-324], 'OverflowError', -Infinity]]);

test(
  'orders 0 and 1 are the kernels of their own',
  holds(logUniform(1e-3, 1e8), (x) => {
    expect([besselY(0, x), besselY(1, x)]).toEqual([besselY0(x), besselY1(x)]);
  }),
);

test(
  'the Wronskians',
  holds(point, ([v, x]) => {
    const [j, y, jPrime, yPrime, jNext, yNext] = inRange(
      ...[besselJ, besselY, besselJPrime, besselYPrime].map((f) => [f, v, x]),
      ...[besselJ, besselY].map((f) => [f, v + 1, x]),
    );
    expectBalance([j * yPrime, -jPrime * y, -2 / (Math.PI * x)]);
    expectBalance([jNext * y, -j * yNext, -2 / (Math.PI * x)]);
  }),
);

test(
  'the recurrence',
  holds(point, ([v, x]) => {
    const [below, at, above] = inRange([besselY, v - 1, x], [besselY, v, x], [besselY, v + 1, x]);
    expectBalance([below, above, (-2 * v * at) / x, at, -at]);
  }),
);

test(
  'reflection in the order',
  holds(point, ([v, x]) => {
    const [mirrored, j, y] = inRange([besselY, -v, x], [besselJ, v, x], [besselY, v, x]);
    expectBalance([mirrored, -sinPi(v) * j, -cosPi(v) * y]);
  }),
);
