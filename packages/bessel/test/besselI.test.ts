import { sinPi } from '@sf/core';
import { testCases, uniform } from '@sf/tools-testing';
import { besselI, besselI0, besselI1, besselIPrime, besselIScaled, besselK } from '@sf/bessel';
import { expectBalance, holds, inRange, point } from './identities';

testCases(besselI, [
  [[0, 0], 1],
  [[-2, 0], 0],
  [[3, -Infinity], -Infinity],
  [[-1.5, 0], 'PoleError', -Infinity],
  [[0.5, -1], 'DomainError', NaN],
  [[Infinity, Infinity], 'DomainError', NaN],
  [[3, -800], 'OverflowError', -Infinity],
  [[1e300, 6.7e299], 'OverflowError', Infinity],
  [[1e300, 6.6e299], 'UnderflowError', 0],
]);
testCases(besselIPrime, [
  [[0, 0], 0],
  [[1, 0], 0.5],
  [[-5e-324, 5e-324], -1],
]);
testCases(besselIScaled, [
  [[0, 0], 1],
  [[1, Infinity], 0],
]);
testCases(besselI0, [[[-714], 'OverflowError', Infinity]]);
testCases(besselI1, [[[-0], -0]]);

test(
  'orders 0 and 1 are the kernels of their own',
  holds(uniform(-713, 713), (x) => {
    expect([besselI(0, x), besselI(1, x)]).toEqual([besselI0(x), besselI1(x)]);
  }),
);

test(
  'the recurrence and the derivative',
  holds(point, ([lower, x]) => {
    const v = lower + 1;
    const [below, at, above, slope] = inRange(
      [besselI, lower, x],
      [besselI, v, x],
      [besselI, v + 1, x],
      [besselIPrime, v, x],
    );
    expectBalance([below, -above, (-2 * v * at) / x]);
    expectBalance([below, above, -2 * slope]);
  }),
);

test(
  'reflection in the order',
  holds(point, ([v, x]) => {
    const [mirrored, i, k] = inRange([besselI, -v, x], [besselI, v, x], [besselK, v, x]);
    expectBalance([mirrored, -i, (-2 / Math.PI) * sinPi(v) * k]);
  }),
);

test(
  'the scaled form, on both sides of zero',
  holds(point, ([v, x]) => {
    const n = Math.round(v);
    const [plain, scaled] = inRange([besselI, n, -x], [besselIScaled, n, -x]);
    expectBalance([plain * Math.exp(-x / 2), -scaled * Math.exp(x / 2)]);
  }),
);
