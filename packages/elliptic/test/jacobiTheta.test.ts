import * as sf from '@sf/elliptic';
import { forAll, logUniform, testCases, uniform } from '@sf/tools-testing';

const { jacobiTheta1, jacobiTheta2, jacobiTheta3, jacobiTheta4 } = sf;

testCases(jacobiTheta1, [
  [[-0, 0.5], -0],
  [[1, 0], 0],
  [[-0.1, 0.9999], 'UnderflowError', -0],
  [[Infinity, 0.5], 'DomainError', NaN],
]);
testCases(jacobiTheta3, [
  [[1, 0], 1],
  [[1, 1], 'DomainError', NaN],
  [[1, -0.5], 'DomainError', NaN],
]);
testCases(sf.jacobiTheta3Tau, [
  [[0, 2 ** -1074], 2 ** 537],
  [[1, Infinity], 1],
  [[1, 0], 'DomainError', NaN],
]);
testCases(sf.jacobiTheta4m1Tau, [
  [[0, 1e-5], -1],
  [[0, 300], 'UnderflowError', -0],
]);

const nome = uniform(0, 0.98);

forAll("Jacobi's identity, θ₃⁴ = θ₂⁴ + θ₄⁴", [nome], (q) => {
  expect(jacobiTheta2(0, q) ** 4 + jacobiTheta4(0, q) ** 4).toBeWithinUlps(jacobiTheta3(0, q) ** 4, 12);
});

forAll('θ₁′(0) = θ₂θ₃θ₄', [nome], (q) => {
  const product = jacobiTheta2(0, q) * jacobiTheta3(0, q) * jacobiTheta4(0, q);
  expect(jacobiTheta1(2 ** -60, q) * 2 ** 60).toBeWithinUlps(product, 6);
});

forAll('the duplication formula (DLMF 20.7.10)', [uniform(-7, 7), uniform(0.001, 0.97)], (x, q) => {
  const product = (at) => jacobiTheta2(at, q) * jacobiTheta3(at, q) * jacobiTheta4(at, q);
  expect(jacobiTheta1(2 * x, q) * product(0)).toBeWithinUlps(2 * jacobiTheta1(x, q) * product(x), 10);
});

forAll(
  'the modular transformation at x = 0',
  [logUniform(1e-300, 1e-2).map((tau) => 4 ** Math.round(Math.log2(tau) / 2))],
  (tau) => {
    expect(sf.jacobiTheta3Tau(0, tau) * Math.sqrt(tau)).toBeWithinUlps(sf.jacobiTheta3Tau(0, 1 / tau), 1);
  },
);
