import { built, expectComplexSum, forAll, testCases, uniform } from '@sf/tools-testing';

const { abs, add, arg, conj, div, exp, lambertW, log, mul, pow, sqrt, sub } = built('core', 'complex');
const c = (re, im) => ({ re, im });
const neg = (z) => c(-z.re, -z.im);
const NANS = c(NaN, NaN);
const part = uniform(-20, 20);

testCases(add, [
  [[c(1, -0), c(-1, -0)], c(0, -0)],
  [[c(Infinity, 1), c(1, 1)], c(Infinity, 2)],
  [[c(1e308, 1), c(1e308, 1)], 'OverflowError', c(Infinity, 2)],
]);
testCases(sub, [[[c(Infinity, 1), c(Infinity, 1)], 'DomainError', NANS]]);
testCases(mul, [
  [[c(-1, -0), c(2, 0)], c(-2, -0)],
  [[c(1e200, 1e200), c(1e200, 1e200)], 'OverflowError', c(0, Infinity)],
  [[c(1e-200, 0), c(1e-200, 0)], 'UnderflowError', c(0, 0)],
  [[c(Infinity, 0), c(0, 1)], c(0, Infinity)],
  [[c(Infinity, 0), c(0, 0)], 'DomainError', NANS],
]);
testCases(div, [
  [[c(1e308, 1e308), c(1e308, 1e308)], c(1, 0)],
  [[c(1, 1), c(Infinity, 0)], c(0, 0)],
  [[c(1, -2), c(0, 0)], 'PoleError', c(Infinity, -Infinity)],
  [[c(0, 0), c(0, 0)], 'DomainError', NANS],
]);
testCases(abs, [
  [[c(3e-320, 4e-320)], 5e-320],
  [[c(1, -Infinity)], Infinity],
  [[c(1.7e308, 1.7e308)], 'OverflowError', Infinity],
]);
testCases(arg, [
  [[c(-0, -0)], -Math.PI],
  [[c(1, -0)], -0],
  [[c(1, 1e-310)], 1e-310],
  [[c(-Infinity, Infinity)], 2.356194490192345],
]);
testCases(conj, [[[c(-0, 0)], c(-0, -0)]]);
testCases(sqrt, [
  [[c(-4, 0)], c(0, 2)],
  [[c(-0, -0)], c(0, -0)],
  [[c(-Infinity, -1)], c(0, -Infinity)],
]);
testCases(exp, [
  [[c(-Infinity, Infinity)], c(0, 0)],
  [[c(Infinity, 2)], c(-Infinity, Infinity)],
  [[c(1, Infinity)], 'DomainError', NANS],
  [[c(800, 1)], 'OverflowError', c(Infinity, Infinity)],
]);
testCases(log, [
  [[c(-1, -0)], c(0, -Math.PI)],
  [[c(-0, 0)], 'PoleError', c(-Infinity, Math.PI)],
]);
testCases(pow, [
  [[c(1, 2), c(5, 0)], c(41, -38)],
  [[c(-4, -0), c(0.5, 0)], c(0, -2)],
  [[c(0, 0), c(2, 1)], c(0, 0)],
  [[c(Infinity, 1), c(0, 0)], c(1, 0)],
  [[c(0, 0), c(-2, 1)], 'PoleError', NANS],
  [[c(0, 0), c(0, 1)], 'DomainError', NANS],
]);
testCases(lambertW, [
  [[0, c(0, -0)], c(0, -0)],
  [[1, c(0, 0)], 'PoleError', c(-Infinity, Math.PI)],
  [[1, c(Infinity, 0)], c(Infinity, 2 * Math.PI)],
  [[0.5, c(1, 1)], 'DomainError', NANS],
]);

forAll('abs and arg are those of Math', [part, part], (re, im) => {
  expect(abs(c(re, im)) / Math.hypot(re, im)).toBeCloseTo(1, 15);
  expect(arg(c(re, im)) / Math.atan2(im, re)).toBeCloseTo(1, 15);
});

forAll('div undoes mul, and exp undoes log', [part, part, part, part], (a, b, x, y) => {
  expectComplexSum([div(mul(c(a, b), c(x, y)), c(x, y)), c(-a, -b)], 2);
  expectComplexSum([exp(log(c(a, b))), c(-a, -b)], 4);
});

forAll('W + ln W = ln z + 2πik', [uniform(-4, 4).map(Math.round), part, part], (k, re, im) => {
  const w = lambertW(k, c(re / 10, im / 10));
  expectComplexSum([w, log(w), neg(log(c(re / 10, im / 10))), c(0, -2 * Math.PI * k)], 4);
});

test('an error shows the complex call, on the real axis too, and a handler runs once', () => {
  expect(() => exp(c(800, -0))).toThrow(/^exp\(\{ re: 800, im: -0 \}\): the result is too large/);
  const overflowError = jest.fn(() => 7);
  expect(exp(c(800, 1), { overflowError })).toEqual(c(7, 7));
  expect(add(c(1e308, 1), c(1e308, 1), { overflowError })).toEqual(c(7, 2));
  expect(overflowError.mock.calls.map(([error]) => error.functionName)).toEqual(['exp', 'add']);
  expect(() => exp(c(800, 1), { overflowError: 'skip' })).toThrow(/policy.overflowError must be/);
});
