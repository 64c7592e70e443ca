import { DomainError } from '@sf/core';
import { expSinh, sinhSinh, tanhSinh } from '@sf/quadrature';
import { forAll, uniform } from '@sf/tools-testing';
import { expectHonest, expectSolved } from './honesty';
import { BAILEY } from './integrals';

const { abs, exp, PI, sin, sqrt } = Math;

// The pole of problem 10 lies between two doubles, so that no integrand of x alone has more than 8 digits to give.
test.each(BAILEY.filter(([name]) => name !== 'Bailey 10'))('%s in full, within six levels', (name, f, a, b, value) => {
  const result = tanhSinh(f, a, b);
  expect(result.converged).toBe(true);
  // 1 - t·t is itself wrong by 1e-8 of its value at t = 1 - 1e-8.
  expect(result.value).toBeWithinRelative(value, name === 'Bailey 7' ? 1e-12 : 2e-15);
  expect(result.levels).toBeLessThanOrEqual(6);
});

test('passes the distance to the nearer bound, and never a bound itself', () => {
  const calls = [];
  const { value } = tanhSinh((x, d) => (calls.push([x, d]), 1 / sqrt(abs(d) * (3 - abs(d)))), 2, 5);
  expect(value).toBeWithinUlps(PI, 4);
  const isWrong = ([x, d]) => x <= 2 || x >= 5 || abs(x + d - (d < 0 ? 2 : 5)) > 1e-15;
  expect(calls.filter(isWrong)).toEqual([]);
});

forAll('solves a power at a bound other than 0', [uniform(-0.75, 0), uniform(0.5, 9)], (p, b) => {
  expect(tanhSinh((x) => (b - x) ** p, 0, b).value).toBeWithinRelative(b ** (p + 1) / (p + 1), 1e-13);
});

forAll('is honest about kinks, where two levels may agree by chance', [uniform(0, 1)], (c) => {
  const result = tanhSinh((x) => abs(abs(x) - c), -1, 1, { tolerance: 1e-4 });
  expectSolved(result, c * c + (1 - c) ** 2, 1e-4);
});

test('reports what is beyond doubles', () => {
  const strong = tanhSinh((x) => x ** -0.99, 0, 1);
  expect(strong.converged).toBe(false);
  expect(strong.error).toBeGreaterThan(100 - strong.value);
  expectHonest(
    tanhSinh((x) => (1 - x) ** -0.99, 0, 1),
    100,
  );
  expect(sinhSinh((x) => (x === 0 ? 1 : sin(x) / x)).converged).toBe(false);
});

test('keeps to minComplement and maxLevels', () => {
  let least = 1;
  const result = tanhSinh((x) => ((least = Math.min(least, x, 1 - x)), 1 / sqrt(x)), 0, 1, { minComplement: 1e-6 });
  expect([least >= 0.999e-6, result.converged]).toEqual([true, false]);
  expect(tanhSinh(exp, 0, 1, { maxLevels: 2 })).toMatchObject({ levels: 2, converged: false });
  expect(() => tanhSinh(exp, 0, 1, { maxLevels: 21 })).toThrow('from 0 to 20');
});

test.each([tanhSinh, expSinh])('%p on half lines', (method) => {
  expect(method((x) => x ** 12 * exp(-x), 0, Infinity).value).toBeWithinUlps(479001600, 8);
  expect(method(exp, 1, -Infinity).value).toBeWithinUlps(-Math.E, 8);
  expect(method((x) => 1 / (1 + x * x), -1e10, Infinity).value).toBeWithinUlps(PI - 1e-10, 8);
  expect(method((x) => x ** -2, 1e100, Infinity).value).toBeWithinUlps(1e-100, 8);
  expect(() => method((x) => (x > 40 ? NaN : 1 / (1 + x * x)), 0, Infinity)).toThrow(/NaN at x = 40/);
});

test('expSinh needs a half line', () => {
  expect(() => expSinh(exp, 0, 1)).toThrow(DomainError);
});

test('sinhSinh', () => {
  expect(sinhSinh((x) => exp(x) / (1 + exp(x)) ** 2).value).toBeWithinUlps(1, 8);
  const { value } = sinhSinh((x) => ({ re: exp(-x * x), im: 1 / (1 + x * x) }));
  expect(value.re).toBeWithinUlps(sqrt(PI), 8);
  expect(value.im).toBeWithinUlps(PI, 8);
});

test('options may stand in the place of bounds that keep their defaults', () => {
  const options = { maxLevels: 2 };
  const decay = (x) => exp(-x);
  expect(tanhSinh(exp, options)).toEqual(tanhSinh(exp, -1, 1, options));
  expect(tanhSinh(exp, 0, options)).toEqual(tanhSinh(exp, 0, 1, options));
  expect(expSinh(decay, options)).toEqual(expSinh(decay, 0, Infinity, options));
  expect(expSinh(decay, 2, options)).toEqual(expSinh(decay, 2, Infinity, options));
  expect(() => tanhSinh(exp, { tol: 1 })).toThrow('options.tol is unknown');
  expect(() => tanhSinh(exp, [0, 1])).toThrow('argument 2 is not a number');
  expect(() => tanhSinh(exp, options, 1)).toThrow('argument 2 is not a number');
});
