import { agm } from '@sf/core';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(agm, [
  [[3, 3], 3],
  [[0, 3], 0],
  [[Number.MAX_VALUE, Number.MAX_VALUE], Number.MAX_VALUE],
  [[-Infinity, -1], -Infinity],
  [[1, -1], 'DomainError', NaN],
  [[0, Infinity], 'DomainError', NaN],
]);

const short = logUniform(1e-3, 1e3).map((x) => Math.ceil(x * 1024) / 1024);

forAll('a step of the iteration keeps the mean', [short, short], (a, b) => {
  expect(agm(a * a, b * b)).toBeWithinUlps(agm((a * a + b * b) / 2, a * b), 1);
});
