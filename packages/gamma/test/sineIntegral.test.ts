import { cosineIntegral, sineIntegral } from '@sf/gamma';
import { testCases } from '@sf/tools-testing';

testCases(sineIntegral, [
  [[-0], -0],
  [[5e-324], 5e-324],
  [[-Infinity], -Math.PI / 2],
]);
testCases(cosineIntegral, [
  [[Infinity], 0],
  [[0], 'PoleError', -Infinity],
  [[-1], 'DomainError', NaN],
]);
