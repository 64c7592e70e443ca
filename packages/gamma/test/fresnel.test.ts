import { fresnelC, fresnelS } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(fresnelS, [
  [[-0], -0],
  [[-Infinity], -0.5],
  [[-1e-110], 'UnderflowError', -0],
]);
testCases(fresnelC, [
  [[-0], -0],
  [[5e-324], 5e-324],
  [[1e300], 0.5],
]);

forAll('at a large even x the phase is whole turns', [uniform(1e6, 1e11).map((x) => 2 * Math.round(x))], (x) => {
  expect(fresnelS(x)).toBeWithinUlps(0.5 - 1 / (Math.PI * x), 1);
  expect(fresnelC(x)).toBe(0.5);
});
