import { dilog } from '@sf/gamma';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(dilog, [
  [[-0], -0],
  [[1], 1.6449340668482264],
  [[-Infinity], -Infinity],
  [[1.5], 'DomainError', NaN],
]);

forAll('Li₂(x) = ½Li₂(x²) - Li₂(-x)', [uniform(0, 1).map(Math.fround)], (x) => {
  expect(dilog(x)).toBeWithinUlps(dilog(x * x) / 2 - dilog(-x), 2);
});
