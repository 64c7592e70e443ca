import { powm1 } from '@sf/core';
import { testCases } from '@sf/tools-testing';

testCases(powm1, [
  [[1, Infinity], 0],
  [[-2, 3], -9],
  [[-1, 4], 0],
  [[0, 2], -1],
  [[0, -1], 'PoleError', Infinity],
  [[-2, 0.5], 'DomainError', NaN],
  [[10, 400], 'OverflowError', Infinity],
]);
