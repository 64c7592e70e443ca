import { box, gradientNorm, Lbfgs, minimize } from '@sf/optimize';
import { built } from '@sf/tools-testing';
import { extendedRosenbrock, isMinimum, PROBLEMS } from './problems';

const convergence = gradientNorm(1e-6);

test.each(PROBLEMS.map((problem) => [problem.name, problem]))('solves %s', (_, problem) => {
  const { objective, gradient, start } = problem;
  const result = minimize(new Lbfgs(objective, start, { gradient }), { convergence });
  expect([result.converged, isMinimum(problem, result.objectiveValue)]).toEqual([true, true]);
  expect(result.evaluations).toBeLessThan(250);
  if (start.length > 10) return;
  expect(isMinimum(problem, minimize(new Lbfgs(objective, start), { convergence }).objectiveValue)).toBe(true);
});

test('each step meets the strong Wolfe conditions', () => {
  const { objective, gradient, start } = extendedRosenbrock(2);
  const lbfgs = new Lbfgs(objective, start, { gradient });
  lbfgs.evaluate();
  while (lbfgs.objectiveValue > 1e-15) {
    const [x, g, value] = [lbfgs.x.slice(), lbfgs.gradient.slice(), lbfgs.objectiveValue];
    expect(lbfgs.step()).toBeUndefined();
    const along = (v) => v[0] * (lbfgs.x[0] - x[0]) + v[1] * (lbfgs.x[1] - x[1]);
    expect(lbfgs.objectiveValue).toBeLessThanOrEqual(value + 1e-4 * along(g));
    expect(Math.abs(along(lbfgs.gradient))).toBeLessThanOrEqual(-0.9 * along(g));
  }
});

test.each([NaN, Infinity, -Infinity])('backs off from %p', (wall) => {
  let hits = 0;
  const objective = ([x]) => (x > 0 ? 100 * x - Math.log(x) : (hits++, wall));
  const result = minimize(new Lbfgs(objective, [0.5]));
  expect([result.converged, hits > 0]).toEqual([true, true]);
  expect(result.x[0]).toBeWithinRelative(0.01, 1e-4);
});

test('stalls on a gradient that points the wrong way', () => {
  const result = minimize(new Lbfgs(([x]) => x * x, [1], { gradient: ([x], out) => (out[0] = -2 * x) }));
  expect(result).toMatchObject({ converged: false, objectiveValue: 1, reason: expect.stringMatching(/^stalled/) });
});

test('stalls where no gradient is small enough', () => {
  const result = minimize(new Lbfgs(([x]) => 5 + Math.cosh(x - 0.1), [3]), { convergence: gradientNorm(0) });
  expect([result.converged, result.iterations < 200]).toEqual([false, true]);
});

test('takes a box in 1000 variables, half of them held', () => {
  const { objective, gradient, start } = extendedRosenbrock(1000);
  const result = minimize(new Lbfgs(objective, start, { gradient }), { constraint: box(-2, 0.5), convergence });
  expect([result.converged, result.evaluations < 100]).toEqual([true, true]);
  expect(result.objectiveValue).toBeWithinRelative(125, 1e-12);
});

test('makes no vector in a step', () => {
  const { objective, gradient, start } = extendedRosenbrock(100_000);
  const lbfgs = new (built('optimize').Lbfgs)(objective, start, { gradient });
  lbfgs.step();
  const before = process.memoryUsage().arrayBuffers;
  for (let i = 0; i < 20; i++) {
    lbfgs.step();
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(8 * start.length);
  }
});
