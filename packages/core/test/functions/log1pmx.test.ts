import { log1pmx } from '@sf/core';
import { testCases } from '@sf/tools-testing';

testCases(log1pmx, [
  [[0], 0],
  [[Infinity], -Infinity],
  [[1e-200], 'UnderflowError', -0],
  [[-1], 'PoleError', -Infinity],
  [[-2], 'DomainError', NaN],
]);
