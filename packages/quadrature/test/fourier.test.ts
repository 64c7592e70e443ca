import { DomainError, EvaluationError } from '@sf/core';
import { fourierCos, fourierSin } from '@sf/quadrature';
import { forAll, logUniform } from '@sf/tools-testing';
import { expectHonest, expectSolved } from './honesty';

const { cos, exp, PI, sin, sqrt } = Math;

forAll('slow decay and a singularity at 0, at any frequency', [logUniform(1e-50, 1e50)], (omega) => {
  expect(fourierSin((x) => 1 / x, omega).value).toBeWithinUlps(PI / 2, 32);
  expect(fourierCos((x) => 1 / sqrt(x), -omega).value).toBeWithinUlps(sqrt(PI / 2 / omega), 64);
});

forAll('the Laplace transforms of sine and cosine', [logUniform(1e-4, 1e4)], (omega) => {
  expectSolved(
    fourierSin((x) => exp(-x), -omega),
    -omega / (1 + omega * omega),
  );
  expectSolved(
    fourierCos((x) => exp(-x), omega),
    1 / (1 + omega * omega),
  );
});

test('a complex integrand, and the frequency 0', () => {
  const { value } = fourierCos((x) => ({ re: 1 / (1 + x * x), im: exp(-x) }), 1);
  expect(value.re).toBeWithinUlps(PI / 2 / Math.E, 16);
  expect(value.im).toBeWithinUlps(0.5, 16);
  expect(fourierSin((x) => exp(-x), 0).value).toBe(0);
  expect(fourierCos((x) => exp(-x), 0).value).toBeWithinUlps(1, 4);
});

test.each([() => 1, (x) => x, (x) => 1 + 1 / x, (x) => exp(x / 1000), (x) => 1 / (x - 500.1)])('%s diverges', (f) => {
  expect(fourierSin(f, 1, { evaluationError: 'ignore' }).converged).toBe(false);
});

test('is honest about what lies many waves out', () => {
  expectSolved(
    fourierCos((x) => exp(-x) + exp(-((x - 300) ** 2)), 1),
    0.5 + sqrt(PI) * exp(-0.25) * cos(300),
  );
  expectHonest(
    fourierCos((x) => (x < 1000 ? 1 : 0), 1),
    sin(1000),
  );
  expect(fourierCos((x) => 1 / x, 1).converged).toBe(false);
});

test('raises errors', () => {
  expect(() => fourierSin((x) => sqrt(5 - x), 1)).toThrow(EvaluationError);
  expect(() => fourierSin((x) => 1 / x, Infinity)).toThrow(DomainError);
});
