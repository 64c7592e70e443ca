import { atan2Precise, sinCosPrecise } from '../../src/doubleDouble/circular';
import { atan } from '../../src/elementary/atan';
import { cos, sin, sinCosExtended } from '../../src/elementary/trig';
import { forAll, logUniform, uniform } from '@sf/tools-testing';
import { agreedBits, exponentialSeries, fixed } from './fixed';

forAll('sin keeps 58 bits in the kernel, and 90 in double-double', [uniform(-30, 30)], (x) => {
  const expected = exponentialSeries(fixed(x), (k) => [0n, 1n, 0n, -1n][k % 4]);
  expect(agreedBits(sinCosExtended(x).sin, expected)).toBeGreaterThan(58);
  expect(agreedBits(sinCosPrecise(x).sin, expected)).toBeGreaterThan(90);
});

forAll('the arc tangent undoes sine and cosine', [uniform(0.001, 3.14)], (x) => {
  const point = sinCosPrecise(x);
  expect(agreedBits(atan2Precise(point.sin, point.cos), fixed(x))).toBeGreaterThan(96);
});

forAll("huge arguments agree with the engine's functions", [logUniform(1e-5, 1e308)], (x) => {
  expect(sin(x)).toBeWithinUlps(Math.sin(x), 1);
  expect(cos(x)).toBeWithinUlps(Math.cos(x), 1);
  expect(atan(x)).toBeWithinUlps(Math.atan(x), 1);
});

test('reduces the double that is nearest to a multiple of π/2 (Muller, Elementary Functions)', () => {
  expect(cos(6381956970095103 * 2 ** 797)).toBeWithinUlps(-4.687165924254628e-19, 1);
});
