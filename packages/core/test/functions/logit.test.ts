import { expit, logit } from '@sf/core';
import { forAll, testCases, uniform } from '@sf/tools-testing';

testCases(logit, [
  [[0.5], 0],
  [[0], 'PoleError', -Infinity],
  [[1], 'PoleError', Infinity],
  [[1.5], 'DomainError', NaN],
]);
testCases(expit, [
  [[0], 0.5],
  [[Infinity], 1],
  [[-Infinity], 0],
  [[-800], 'UnderflowError', 0],
]);

forAll('logit undoes expit', [uniform(-700, -2)], (x) => expect(logit(expit(x))).toBeWithinUlps(x, 1));
forAll('logit(1 - p) = -logit(p)', [uniform(0.51, 0.99)], (p) => expect(logit(1 - p)).toBeWithinUlps(-logit(p), 1));
