import { cosPi, ieee, sinPi } from '@sf/core';
import { testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';
import { besselJ, besselY, hankel1, hankel2, sphericalHankel1, sphericalHankel2 } from '@sf/bessel';
import { expectBalance, holds, inRange, point } from './identities';

testCases(hankel1, [
  [[0, 0], 'PoleError', { re: 1, im: -Infinity }],
  [[-0.5, 0], 'PoleError', { re: Infinity, im: 0 }],
  [[1, Infinity], { re: 0, im: 0 }],
  [[-Infinity, 1], 'DomainError', { re: NaN, im: NaN }],
  [[200, 1], 'UnderflowError', { re: 0, im: -Infinity }],
]);
testCases(hankel2, [[[1, 1e-309], 'OverflowError', { re: besselJ(1, 1e-309), im: Infinity }]]);
testCases(sphericalHankel1, [
  [[0, 0], 'PoleError', { re: 1, im: -Infinity }],
  [[-0.25, 0], 'PoleError', { re: Infinity, im: -Infinity }],
]);

// From mpmath at 400 bits. The small parts, and orders for which v + ½ is no double.
test.each([
  [hankel1, 30.25, 2, '1.5520726728295194e-33', '-6.7946179599715437645e+30'],
  [hankel1, -30.25, -2, '-1.5520726728295194e-33', '-6.7946179599715437645e+30'],
  [hankel2, -30.25, -2, '6.7946179599715437645e+30', '-1.5520726728295194e-33'],
  [hankel2, -20.5, -1.5, '2.4140013349652384825e-22', '-64495186472861452049.0'],
  [hankel2, 20.5, -1.5, '64495186472861452049.0', '2.4140013349652384825e-22'],
  [hankel1, -7.000000000001, 0.01, '-9216857.7113427454099', '2933556134221040369.3'],
  [sphericalHankel1, 63.7, 3, '4.8317320720661196323e-79', '-5.3788034406715868864e+75'],
  [sphericalHankel2, 31.9, 0.01, '3.3013473474205711942e-110', '4.6744852562152730503e+109'],
  [sphericalHankel1, 1e-20, 1e-300, '0.99999999999999999308', '-9.9999999999999998184e+299'],
  [sphericalHankel1, -0.1, -1e-200, '-3.6082548849605769438e+179', '1.1105066657375354841e+180'],
  [sphericalHankel2, -3.3, -2, '0.40780050556002215586', '0.50109203344266650594'],
  [sphericalHankel2, 1.3, -7, '0.12836014149835024205', '0.35345974344180126767'],
  [sphericalHankel1, 1023.7, 900, '1.2956657544091796682e-22', '-8771315894027353.5718'],
])('%p(%p, %p)', (f, v, x, re, im) => {
  expect(f(v, x).re).toBeWithinUlps(re, 4);
  expect(f(v, x).im).toBeWithinUlps(im, 4);
});

const signedPoint = fc.tuple(point, fc.boolean()).map(([[v, x], isNegative]) => [isNegative ? -v : v, x]);

test(
  'the parts are J and ±Y',
  holds(signedPoint, ([v, x]) => {
    const [j, y] = inRange([besselJ, v, x], [besselY, v, x]);
    const { re, im } = hankel1(v, x);
    const slack = x > Math.abs(v) - 1 ? Math.hypot(j, y) : 0;
    expectBalance([re, -j, slack, -slack], 2);
    expectBalance([im, -y, slack, -slack], 2);
    expect(hankel2(v, x)).toEqual({ re, im: -im });
  }),
);

test(
  'a negative x continues J and Y through the upper half plane (DLMF 10.11.1, 10.11.2)',
  holds(signedPoint, ([v, x]) => {
    const [j, y] = inRange([besselJ, v, x], [besselY, v, x]);
    const [sin, cos, size] = [sinPi(v), cosPi(v), Math.hypot(j, y)];
    for (const [f, kind] of [
      [hankel1, 1],
      [hankel2, -1],
    ] as const) {
      const { re, im } = f(v, -x, ieee);
      expectBalance([re, -cos * j, kind * (2 * cos * j - sin * y), size, -size]);
      expectBalance([im, -sin * j, -kind * cos * y, size, -size]);
    }
  }),
);

test(
  'spherical order 0 is ∓i·exp(±ix)/x, and order -1 is exp(±ix)/x, on both sides of zero',
  holds(uniform(-50, 50), (x) => {
    const [sin, cos] = [Math.sin(x) / x, Math.cos(x) / x];
    const actual = [0, -1].flatMap((v) => [sphericalHankel1, sphericalHankel2].flatMap((f) => Object.values(f(v, x))));
    [sin, -cos, sin, cos, cos, sin, cos, -sin].forEach((part, i) => expect(actual[i]).toBeWithinUlps(part, 4));
  }),
);
