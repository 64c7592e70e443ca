import { hypergeometric1F0 } from '@sf/hypergeometric';
import { testCases } from '@sf/tools-testing';

testCases(hypergeometric1F0, [
  [[0.5, 0.75], 2],
  [[-3, 3], -8],
  [[5, 2], -1],
  [[-1, 1], 0],
  [[0, 1], 1],
  [[Infinity, 0.5], Infinity],
  [[Infinity, -0.5], 0],
  [[-1, Infinity], -Infinity],
  [[0.5, -Infinity], 0],
  [[2, 1], 'PoleError', Infinity],
  [[1, 1], 'PoleError', NaN],
  [[0.5, 2], 'DomainError', NaN],
  [[2000, 0.5], 'OverflowError', Infinity],
  [[-2000, 0.5], 'UnderflowError', 0],
]);
