import { fallingFactorial, risingFactorial } from '@sf/gamma';
import { testCases } from '@sf/tools-testing';

testCases(risingFactorial, [
  [[-3, 5], 0],
  [[-3, 3], -6],
  [[5, -2], 1 / 12],
  [[2, -3], 'PoleError', NaN],
  [[1, 0.5], 'DomainError', NaN],
  [[-0.5, 1e9], 'OverflowError', -Infinity],
  [[-1.5, 1e9], 'OverflowError', Infinity],
  [[1.5, -1001], 'UnderflowError', 0],
  [[-Infinity, 3], -Infinity],
]);
testCases(fallingFactorial, [
  [[5, 3], 60],
  [[5, 1e20], 0],
  [[1, -2], 1 / 6],
  [[-2, -2], 'PoleError', NaN],
  [[0.5, 1000], 'OverflowError', -Infinity],
  [[-1, 1001], 'OverflowError', -Infinity],
  [[1e300, 1001], 'OverflowError', Infinity],
]);
