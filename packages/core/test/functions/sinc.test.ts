import { sinc, sinhc } from '@sf/core';
import { testCases } from '@sf/tools-testing';

testCases(sinc, [
  [[0], 1],
  [[-Infinity], 0],
]);
testCases(sinhc, [
  [[-0], 1],
  [[-Infinity], Infinity],
  [[-718], 'OverflowError', Infinity],
  [[1e308], 'OverflowError', Infinity],
]);
