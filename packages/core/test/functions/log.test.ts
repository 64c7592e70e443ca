import { log } from '@sf/core';
import { testCases } from '@sf/tools-testing';

testCases(log, [
  [[1], 0],
  [[Infinity], Infinity],
  [[0], 'PoleError', -Infinity],
  [[-0], 'PoleError', -Infinity],
  [[-1], 'DomainError', NaN],
]);
