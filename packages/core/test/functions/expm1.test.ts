import { expm1 } from '@sf/core';
import { testCases } from '@sf/tools-testing';

testCases(expm1, [
  [[-0], -0],
  [[-Infinity], -1],
  [[Infinity], Infinity],
  [[710], 'OverflowError', Infinity],
]);
