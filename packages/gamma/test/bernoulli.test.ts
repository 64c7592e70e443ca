import { bernoulli } from '@sf/gamma';
import { testCases } from '@sf/tools-testing';

testCases(bernoulli, [
  [[0], 1],
  [[1], -0.5],
  [[2], 1 / 6],
  [[3], 0],
  [[12], -691 / 2730],
  [[1001], 0],
  [[260], 'OverflowError', -Infinity],
  [[262], 'OverflowError', Infinity],
  [[2.5], 'DomainError', NaN],
]);
