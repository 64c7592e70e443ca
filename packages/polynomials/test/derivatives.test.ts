import * as sf from '@sf/polynomials';
import { forAll, testCases, uniform } from '@sf/tools-testing';

const { chebyshevTPrime, gegenbauerPrime, jacobiPPrime, legendrePPrime } = sf;

testCases(legendrePPrime, [
  [[0, 0.3], 0],
  [[1, Infinity], 1],
  [[2, -0], -0],
  [[3, 0], -1.5],
  [[4, -Infinity], -Infinity],
  [[-1, 0.3], 'DomainError', NaN],
  [[2e6, 0.3], 'EvaluationError', NaN],
]);
testCases(chebyshevTPrime, [
  [[0, Infinity], 0],
  [[1, 0], 1],
  [[3, 0.5], 0],
  [[400, 100], 'OverflowError', Infinity],
]);
testCases(gegenbauerPrime, [
  [[3, 0, 0.3], 0],
  [[1, -2.5, 0.3], -5],
  [[2, -0.25, Infinity], -Infinity],
]);
testCases(jacobiPPrime, [
  [[0, 1, 2, 0.3], 0],
  [[1, 1, 2, Infinity], 2.5],
  [[1, -3, -4, 0.3], -2.5],
]);

const degree = uniform(1, 300).map(Math.round);

forAll('the slopes at 1 are n(n + 1)/2 and n²', [degree], (n) => {
  expect([legendrePPrime(n, 1), chebyshevTPrime(n, 1)]).toEqual([(n * (n + 1)) / 2, n * n]);
});

forAll("Legendre's is a case of Gegenbauer's and of Jacobi's", [degree, uniform(-1.1, 1.1)], (n, x) => {
  expect(gegenbauerPrime(n, 0.5, x)).toBeWithinUlps(legendrePPrime(n, x), 1);
  expect(jacobiPPrime(n, 0, 0, x)).toBeWithinUlps(legendrePPrime(n, x), 1);
});

forAll('P′ₙ₊₁ = (2n + 1)Pₙ + P′ₙ₋₁', [degree, uniform(1, 1.5)], (n, x) => {
  expect(legendrePPrime(n + 1, x)).toBeWithinUlps((2 * n + 1) * sf.legendreP(n, x) + legendrePPrime(n - 1, x), 3);
});
