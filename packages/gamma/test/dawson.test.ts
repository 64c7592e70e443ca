import { dawson, erfi } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(dawson, [
  [[-0], -0],
  [[5e-324], 5e-324],
  [[-Infinity], -0],
]);
testCases(erfi, [
  [[-0], -0],
  [[-Infinity], -Infinity],
  [[-26.8], 'OverflowError', -Infinity],
]);

forAll('erfi x = (2/√π) exp(x²) F(x)', [uniform(-26, 26).map(Math.fround)], (x) => {
  expect(erfi(x)).toBeWithinUlps(1.1283791670955126 * Math.exp(x * x) * dawson(x), 5);
});
