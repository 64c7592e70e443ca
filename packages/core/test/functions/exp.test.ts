import { exp, log } from '@sf/core';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(exp, [
  [[0], 1],
  [[-Infinity], 0],
  [[Infinity], Infinity],
  [[-745], 5e-324],
  [[710], 'OverflowError', Infinity],
  [[-746], 'UnderflowError', 0],
]);

forAll('log undoes exp', [uniform(1, 700)], (x) => expect(log(exp(x))).toBeWithinUlps(x, 1));
