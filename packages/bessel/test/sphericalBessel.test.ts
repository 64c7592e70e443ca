import { logUniform, testCases } from '@sf/tools-testing';
import { sphericalBesselJ, sphericalBesselY } from '@sf/bessel';
import { expectBalance, holds, inRange, point } from './identities';

testCases(sphericalBesselJ, [
  [[0, 0], 1],
  [[0, 5e-324], 1],
  [[1, -0], -0],
  [[2, -Infinity], 0],
  [[-1, 1], 'DomainError', NaN],
  [[1.5, 1], 'DomainError', NaN],
  [[300, 1], 'UnderflowError', 0],
]);
testCases(sphericalBesselY, [
  [[0, 0], 'PoleError', -Infinity],
  [[0, -0], 'PoleError', Infinity],
  [[49, 5e-324], 'OverflowError', -Infinity],
  [[1, -1e-200], 'OverflowError', -Infinity],
]);

test(
  'order 0 is sin x/x and -cos x/x',
  holds(logUniform(1e-100, 1e100), (x) => {
    expect(sphericalBesselJ(0, -x)).toBeWithinUlps(Math.sin(x) / x, 4);
    expect(sphericalBesselY(0, -x)).toBeWithinUlps(Math.cos(x) / x, 4);
  }),
);

test(
  'the cross product, at a negative x',
  holds(point, ([v, x]) => {
    const n = Math.round(v);
    const [j, jNext, y, yNext] = inRange(
      ...[sphericalBesselJ, sphericalBesselY].flatMap((f) => [n, n + 1].map((each) => [f, each, -x])),
    );
    expectBalance([x * jNext * (x * y), -x * j * (x * yNext), -1]);
  }),
);
