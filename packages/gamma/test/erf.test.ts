import { erf, erfc, erfcx } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(erf, [
  [[-0], -0],
  [[-Infinity], -1],
  [[5e-324], 5e-324],
]);
testCases(erfc, [
  [[-Infinity], 2],
  [[Infinity], 0],
  [[28], 'UnderflowError', 0],
]);
testCases(erfcx, [
  [[0], 1],
  [[Infinity], 0],
  [[-27], 'OverflowError', Infinity],
]);

forAll('erf is odd, and erf + erfc = 1', [uniform(0, 7)], (x) => {
  expect(erf(-x)).toBe(-erf(x));
  expect(erf(x) + erfc(x)).toBeWithinUlps(1, 1);
});

forAll('erfcx x = exp(x²) erfc x', [uniform(-26, 26).map(Math.fround)], (x) => {
  expect(erfcx(x)).toBeWithinUlps(Math.exp(x * x) * erfc(x), 4);
});
