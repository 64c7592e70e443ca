import { minimize, NelderMead } from '@sf/optimize';
import { isMinimum, PROBLEMS } from './problems';

test.each(PROBLEMS.slice(0, 16).map((problem) => [problem.name, problem]))('solves %s', (_, problem) => {
  const result = minimize(new NelderMead(problem.objective, problem.start));
  expect([result.converged, isMinimum(problem, result.objectiveValue)]).toEqual([true, true]);
});

test('crosses a slope that is lost in rounding at the start', () => {
  expect(minimize(new NelderMead(([x]) => (x - 1e18) ** 2, [0])).x[0]).toBeWithinRelative(1e18, 1e-9);
});

test('takes its scale from initialStep', () => {
  const result = minimize(new NelderMead(([x]) => (1e20 * x - 3) ** 2, [0], { initialStep: 1e-20 }));
  expect(result.x[0]).toBeWithinRelative(3e-20, 1e-9);
});

test('converges if it starts at the minimum', () => {
  expect(minimize(new NelderMead(([a, b]) => a * a + b * b, [0, 0]))).toMatchObject({
    converged: true,
    objectiveValue: 0,
  });
});
