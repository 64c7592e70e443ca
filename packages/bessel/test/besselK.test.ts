import { ieee } from '@sf/core';
import { logUniform, testCases } from '@sf/tools-testing';
import {
  besselI,
  besselIPrime,
  besselIScaled,
  besselK,
  besselK0,
  besselK1,
  besselKPrime,
  besselKScaled,
} from '@sf/bessel';
import { expectBalance, holds, inRange, point } from './identities';

testCases(besselK, [
  [[-2.5, 0], 'PoleError', Infinity],
  [[1, Infinity], 0],
  [[-Infinity, 1], Infinity],
  [[1, -1], 'DomainError', NaN],
  [[200, 1], 'OverflowError', Infinity],
  [[2, 800], 'UnderflowError', 0],
]);
testCases(besselKPrime, [
  [[0, 0], 'PoleError', -Infinity],
  [[1, Infinity], -0],
]);
testCases(besselKScaled, [[[1, Infinity], 0]]);
testCases(besselK0, [
  [[0], 'PoleError', Infinity],
  [[750], 'UnderflowError', 0],
]);
testCases(besselK1, [[[5e-324], 'OverflowError', Infinity]]);

test(
  'orders 0 and 1 are the kernels of their own',
  holds(logUniform(1e-3, 745), (x) => {
    expect([besselK(0, x), besselK(1, x)]).toEqual([besselK0(x), besselK1(x)]);
  }),
);

test(
  'the Wronskian',
  holds(point, ([v, x]) => {
    const [i, k, iPrime, kPrime] = inRange(...[besselI, besselK, besselIPrime, besselKPrime].map((f) => [f, v, x]));
    expectBalance([iPrime * k, -i * kPrime, -1 / x]);
  }),
);

test(
  'the Wronskian and the recurrence of the scaled forms',
  holds(point, ([v, x]) => {
    const [i, iNext, below, k, kNext] = inRange(
      ...[v, v + 1].map((each) => [besselIScaled, each, x]),
      ...[v - 1, v, v + 1].map((each) => [besselKScaled, each, x]),
    );
    expectBalance([i * kNext, iNext * k, -1 / x]);
    expectBalance([kNext, -below, (-2 * v * k) / x]);
  }),
);

test(
  'it is even in the order, and falls with x',
  holds(point, ([v, x]) => {
    const [k] = inRange([besselK, v, x]);
    expect(besselK(-v, x)).toBe(k);
    expect(besselK(v, x * (1 + 1e-12), ieee)).toBeLessThan(k);
  }),
);
