import { sqrt1pm1 } from '@sf/core';
import { testCases } from '@sf/tools-testing';

testCases(sqrt1pm1, [
  [[-0], -0],
  [[-1], -1],
  [[8], 2],
  [[Infinity], Infinity],
  [[-2], 'DomainError', NaN],
]);
