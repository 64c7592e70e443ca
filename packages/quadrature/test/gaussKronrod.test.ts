import { gaussKronrod } from '@sf/quadrature';
import { forAll, uniform } from '@sf/tools-testing';
import { expectSolved } from './honesty';

const { abs, exp } = Math;

test('one panel is exact up to degree 31, and no further', () => {
  const onePanel = (k) => gaussKronrod((x) => x ** k, -1, 1, { maxLevels: 0 }).value;
  for (let k = 0; k <= 30; k += 2) expect(onePanel(k)).toBeWithinRelative(2 / (k + 1), 2e-15);
  expect(abs(onePanel(32) - 2 / 33)).toBeGreaterThan(1e-13);
});

test('takes 23 evaluations for a smooth integrand', () => {
  expect(gaussKronrod(exp, 0, 1)).toMatchObject({ evaluations: 23, converged: true });
});

forAll('sees a jump between the last node and the edge of a panel', [uniform(-0.001, 0.001)], (shift) => {
  expectSolved(
    gaussKronrod((x) => (x > 0.5 + shift ? 2 : 1), 0, 1),
    1.5 - shift,
  );
});

test('takes huge and infinite ranges', () => {
  expectSolved(
    gaussKronrod((x) => exp(-abs(x - 1)), -1e20, 1e40),
    2,
  );
  expectSolved(
    gaussKronrod((x) => exp(x) / (1 + exp(x)) ** 2, -Infinity, Infinity),
    1,
  );
  expect(() => gaussKronrod((x) => (x > 40 ? NaN : x ** -2), 1, Infinity)).toThrow(/NaN at x/);
});
