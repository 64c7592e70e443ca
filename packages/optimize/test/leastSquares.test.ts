import { DomainError, EvaluationError, log1p } from '@sf/core';
import { leastSquares } from '@sf/optimize';
import { PROBLEMS } from './problems';

const { abs, exp, sqrt } = Math;

describe.each(PROBLEMS.filter(({ rows }) => rows).map((problem) => [problem.name, problem]))('%s', (_, problem) => {
  const { rows, start, minima } = problem;
  const isPublished = (sum) => minima.some((minimum) => abs(sum - minimum) <= 1e-5 * minimum + 1e-18);

  test.each([
    [1, 1],
    [1e-12, 1e12],
    [1e12, 1e-12],
  ])('reaches a published minimum with variables in units of %p and residuals in units of %p', (unit, size) => {
    const units = start.map((_, j) => (j % 2 === 0 ? unit : 1 / unit));
    const residuals = (p) => rows(p.map((value, j) => value / units[j])).map(([r]) => r * size);
    const found = leastSquares(
      residuals,
      start.map((value, j) => value * units[j]),
    );
    expect(found).toMatchObject({ converged: true });
    expect(isPublished(found.residualSumOfSquares / size ** 2)).toBe(true);
  });

  test('does so with its Jacobian', () => {
    const jacobian = (p) => rows(p).map((row) => row.slice(1));
    const found = leastSquares((p) => rows(p).map(([r]) => r), start, { jacobian });
    expect(found).toMatchObject({ converged: true });
    expect(isPublished(found.residualSumOfSquares)).toBe(true);
  });
});

test('finds a minimum at which the Jacobian vanishes and the residual does not', () => {
  const { parameters, converged } = leastSquares(([a]) => [(a - 3) ** 2 + 1], [0]);
  expect(converged).toBe(true);
  expect(parameters[0]).toBeWithinRelative(3, 1e-7);
});

test('leaves a maximum that it starts on', () => {
  const { parameters, converged } = leastSquares(([a]) => [a * a - 4], [0]);
  expect(converged).toBe(true);
  expect(abs(parameters[0])).toBeWithinRelative(2, 1e-14);
});

test.each([
  ['falls for ever', ([a]) => [1 + exp(-a)], [0]],
  ['falls for ever along a curve', ([a, b]) => [1 + 1 / (1 + a * a), 10 * (a * b - 1)], [1, 1]],
  ['ends at the edge of its domain', ([a]) => [sqrt(a) + 1], [4]],
  ['has only steps', ([a]) => [Math.floor(a) - 7.3, 1], [0.5]],
])('claims no minimum of a sum that %s', (_, residuals, start) => {
  const { converged, residualSumOfSquares } = leastSquares(residuals, start);
  // Steps do have a least value.
  expect(converged && abs(residualSumOfSquares - 1.09) > 1e-12).toBe(false);
});

test('backs away from where a function of the library refuses its argument', () => {
  expect(leastSquares(([a]) => [log1p(a) + 9], [5]).parameters[0]).toBeWithinRelative(Math.expm1(-9), 1e-14);
});

test('counts its evaluations, and stops at their limit', () => {
  let calls = 0;
  const rosenbrock = ([a, b]) => (calls++, [10 * (b - a * a), 1 - a]);
  const found = leastSquares(rosenbrock, [-1.2, 1], { maxEvaluations: 80 });
  expect(found).toMatchObject({ converged: false, evaluations: calls, reason: expect.stringMatching('limit of 80') });
  expect(calls).toBeLessThan(160);
});

test('takes residuals from an array that the caller reuses', () => {
  const out = new Float64Array(2);
  const found = leastSquares(([a]) => (out.set([a - 1, a - 3]), out), [10]);
  expect(found.parameters[0]).toBeWithinRelative(2, 1e-12);
  expect(found.standardErrors[0]).toBeWithinRelative(1, 1e-9);
});

test.each([
  [() => leastSquares(() => [NaN], [1]), EvaluationError, 'residual 0 is NaN at the start'],
  [() => leastSquares(() => [], [1]), DomainError, 'no residuals'],
  [() => leastSquares(() => 3, [1]), TypeError, 'must be an array'],
  [() => leastSquares((p) => p, [NaN]), DomainError, 'start[0] is NaN'],
  [() => leastSquares(([a]) => (a === 1 ? [a] : [a, a]), [1]), RangeError, '1 residuals at the start, and now 2'],
  [() => leastSquares((p) => p, [1], { jacobian: () => [[1, 2]] }), RangeError, 'row 0 of the Jacobian has length 2'],
  [() => leastSquares((p) => p, [1], { bounds: { min: [0, 0] } }), RangeError, 'bounds.min has length 2'],
  [() => leastSquares((p) => p, [1], { bounds: [0, 1] }), TypeError, 'there are min, max'],
  [() => leastSquares((p) => p, [1], { weights: [1] }), TypeError, 'options.weights is unknown'],
])('refuses bad input %#', (run, type, message) => {
  expect(run).toThrow(type);
  expect(run).toThrow(message);
});
