import { DomainError, EvaluationError, findRoot, ieee, log as strictLog } from '@sf/core';

const { abs, atan, cbrt, cos, exp, floor, log, PI, sin, sqrt, tan, tanh } = Math;

/** A name, f, a guess, and the root that is nearest to it. */
const PROBLEMS = [
  ['a line', (x) => 3 * x - 1, 0, 1 / 3],
  ['a distant root', (x) => x - 1e40, 1, 1e40],
  ['a root next to 0', (x) => x - 1e-40, 1, 1e-40],
  ['a root at 0', sin, 0.7, 0],
  ['the nearest of many', sin, 100, 32 * PI],
  ['exp', (x) => exp(x) - 1e10, 1, log(1e10)],
  ['a guess at which f overflows', (x) => exp(x) - 2, 1000, log(2)],
  ['a guess on a plateau', (x) => tanh(x - 5), -1000, 5],
  ['Dottie', (x) => cos(x) - x, 0, 0.7390851332151607],
  ['a root next to the edge', (x) => log(x) + 50, 1, exp(-50)],
  ['a root at the edge', (x) => sqrt(x - 2), 5, 2],
  ['a guess outside the domain', (x) => log(x - 10), 1, 11],
  ['an error outside the domain', (x) => strictLog(x) + 3, 4, exp(-3)],
  ['a vertical tangent', (x) => cbrt(x - 0.3), 5, 0.3],
  ['a triple root', (x) => (x - 0.3) ** 3, 5, 0.3],
  ['two close roots', (x) => (x - 1) * (x - 1.0001), 5, 1.0001],
  ['beyond a pole', (x) => 1 / (x - 1.1) - 0.5, 1, 3.1],
  ['beyond a jump', (x) => (x < 1.5 ? -1 : 7 - x), 1, 7],
  ['beyond a pole of tan', (x) => (x < 1 ? NaN : tan(x)), 1.5, PI],
  ['a guess where f has underflowed', (x) => (x - 1) * exp(-x * x), 30, 1],
  ['a distant hill', (x) => (x < 4000 ? exp(-(((x - 3000) / 1000) ** 2)) - 0.5 : NaN), 1, 3000 - 1000 * sqrt(log(2))],
  ['a steep step', (x) => atan(1e9 * (x - 0.3)), 2, 0.3],
];

test.each(PROBLEMS)('%s, in any units', (name, f, guess, expected) => {
  for (const unit of [1e-12, 1, 1e12]) {
    for (const size of [1e-12, 1e12]) {
      const { root, converged } = findRoot((x) => size * f(x / unit), guess * unit);
      const nearest = name === 'two close roots' && root < 1.00005 * unit ? 1 : expected;
      expect(converged).toBe(true);
      expect(abs(root / unit - nearest)).toBeLessThanOrEqual(1e-14 * abs(nearest) + 1e-300);
    }
  }
});

test.each([
  ['a pole', (x) => 1 / (x - 0.3)],
  ['a pole at 0', (x) => 1 / x],
  ['a weak pole', (x) => 1 / cbrt(x - 0.3)],
  ['a pole between huge values', (x) => exp(x * x) / (x - 30.1 / 3)],
  ['a jump', (x) => floor(x) - 2.5],
  ['a jump on a slope', (x) => x - 2.5 + (x < 2.5 ? -0.01 : 0.01)],
  ['an underflow', (x) => exp(-x)],
  ['a near miss', (x) => (x - 3) ** 2 + 1e-9],
  ['no number', () => NaN],
])('%s is no root, in any units', (_, f) => {
  for (const unit of [1e-12, 1, 1e12]) {
    expect(() => findRoot((x) => f(x / unit), unit)).toThrow(EvaluationError);
    expect(findRoot((x) => f(x / unit), unit, -Infinity, Infinity, ieee).converged).toBe(false);
  }
});

test('names the pole that it passed over', () => {
  expect(() => findRoot(tan, 1.5, 1, 2)).toThrow(/no root was found; f changes sign at 1.5707963/);
});

test('takes a root in the noise of a formula, a double root, and the start of a stretch of zeros', () => {
  expect(findRoot((x) => ((x - 3) * x + 3) * x - 1, 5.1).root).toBeCloseTo(1, 4);
  expect(findRoot((x) => exp(x) - 1 - 1e-10, 1).root).toBeWithinRelative(1e-10, 1e-5);
  expect(findRoot((x) => (x - 0.7) ** 2, 5).root).toBe(0.7);
  expect(findRoot((x) => Math.max(0, 3 - x), 1).root).toBeGreaterThanOrEqual(3);
  expect(findRoot(() => 0, 5).root).toBe(5);
});

test('keeps to its bounds, its tolerance and its count', () => {
  const xs = [];
  const result = findRoot((x) => (xs.push(x), sin(x)), 3.3, 3.2, 7);
  expect(result).toEqual({ root: 2 * PI, evaluations: xs.length, converged: true });
  expect([Math.min(...xs), Math.max(...xs)].every((x) => x >= 3.2 && x <= 7)).toBe(true);
  expect(findRoot(sin, 3).evaluations).toBeLessThan(16);
  expect(findRoot(sin, 3, -Infinity, Infinity, { tolerance: 0.01 }).root).toBeCloseTo(PI, 1);
  expect(() => findRoot(exp, 3, -Infinity, Infinity, { maxEvaluations: 20 })).toThrow(/in 20 evaluations/);
});

test('refuses what it cannot take', () => {
  expect(() => findRoot(sin, 1, 2, 3)).toThrow(DomainError);
  expect(() => findRoot(sin)).toThrow(/argument 2 is missing/);
  expect(() => findRoot(String, 1)).toThrow(/must give a number/);
  expect(() => findRoot(() => JSON.parse('{'), 1)).toThrow(SyntaxError);
  expect(findRoot(sin, NaN)).toEqual({ root: NaN, evaluations: 0, converged: false });
});
