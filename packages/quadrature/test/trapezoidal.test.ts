import { DomainError } from '@sf/core';
import { trapezoidal } from '@sf/quadrature';
import { expectSolved } from './honesty';

const { cos, PI } = Math;

test('gives every digit over a period', () => {
  expect(trapezoidal((x) => 1 / (5 - 4 * cos(x)), 0, 2 * PI).value).toBeWithinUlps((2 * PI) / 3, 4);
});

test.each([16, 32, 64, 1024])('is not fooled by %i waves, whose crests all fall on nodes', (waves) => {
  expectSolved(
    trapezoidal((x) => cos(waves * x) ** 2, 0, 2 * PI),
    PI,
  );
});

test('refuses an infinite bound', () => {
  expect(() => trapezoidal(cos, 0, Infinity)).toThrow(DomainError);
});
