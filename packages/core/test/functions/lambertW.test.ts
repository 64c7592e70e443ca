import { lambertW0, lambertW0Prime, lambertWm1, lambertWm1Prime } from '@sf/core';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

const BRANCH_POINT = -0.36787944117144233;

testCases(lambertW0, [
  [[-0], -0],
  [[5e-324], 5e-324],
  [[Infinity], Infinity],
  [[BRANCH_POINT], -1],
  [[-0.3678794411714424], 'DomainError', NaN],
]);
testCases(lambertWm1, [
  [[BRANCH_POINT], -1],
  [[-0], 'PoleError', -Infinity],
  [[1], 'DomainError', NaN],
]);
testCases(lambertW0Prime, [
  [[0], 1],
  [[Infinity], 0],
  [[BRANCH_POINT], 'PoleError', Infinity],
]);
testCases(lambertWm1Prime, [
  [[BRANCH_POINT], 'PoleError', -Infinity],
  [[-1e-310], 'OverflowError', -Infinity],
]);

forAll('W₀ undoes w·eʷ', [logUniform(1, 700)], (w) => expect(lambertW0(w * Math.exp(w))).toBeWithinUlps(w, 2));
forAll('W₋₁ undoes it', [uniform(-700, -3)], (w) => expect(lambertWm1(w * Math.exp(w))).toBeWithinUlps(w, 2));
