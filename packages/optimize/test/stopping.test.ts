import * as optimize from '@sf/optimize';

const { anyOf, GradientDescent, gradientNorm, Lbfgs, maxIterations, minimize, NelderMead } = optimize;
const { objectiveChange, onAbort, relativeObjectiveChange, wallClock } = optimize;

/** Its values are offset + 4^-k. */
const quartering = (offset = 0) =>
  new GradientDescent(([x]) => offset + x * x, [1], { learningRate: 0.25, gradient: ([x]) => [2 * x] });
const endless = (objective = ([x]) => x) => new GradientDescent(objective, [0]);

test('the rules on values need two steps, and serve again', () => {
  const convergence = objectiveChange(1e9);
  expect([1, 2].map(() => minimize(quartering(), { convergence }).iterations)).toEqual([2, 2]);
  expect(minimize(quartering(1000), { convergence: objectiveChange(1e-4) }).iterations).toBe(8);
  expect(minimize(quartering(1000), { convergence: relativeObjectiveChange(1e-4) }).iterations).toBe(3);
  expect(minimize(quartering(), { convergence: relativeObjectiveChange(1e-4) }).iterations).toBe(8);
});

test('a simplex whose best vertex stays put has not stopped changing', () => {
  const rosenbrock = ([a, b]) => (1 - a) ** 2 + 100 * (b - a * a) ** 2;
  const result = minimize(new NelderMead(rosenbrock, [-1.2, 1]), { convergence: objectiveChange(1e-10) });
  expect(result.objectiveValue).toBeLessThan(1e-8);
});

test('a failed step counts as no change at a minimum, and not on a slope', () => {
  const run = (gradient) =>
    minimize(new Lbfgs(([x]) => x * x, [1], { gradient }), { convergence: objectiveChange(1e-9) });
  expect([run(([x]) => [2 * x]).converged, run(([x]) => [-2 * x]).converged]).toEqual([true, false]);
});

test('anyOf gives the reason of the rule that passed', () => {
  const result = minimize(quartering(), { convergence: anyOf(objectiveChange(0), gradientNorm(0.25)) });
  expect(result).toMatchObject({ iterations: 3, reason: 'the gradient norm is within 0.25' });
});

test('termination', () => {
  const controller = new AbortController();
  const aborting = endless(([x]) => (x < -0.045 && controller.abort(), x));
  expect(minimize(aborting, { termination: onAbort(controller.signal) })).toMatchObject({
    iterations: 5,
    reason: 'aborted',
  });
  expect(minimize(endless(), { termination: wallClock(20) })).toMatchObject({
    converged: false,
    reason: 'ran for 20 ms',
  });
  expect(minimize(endless(), { termination: () => false }).iterations).toBe(100_000);
  expect(minimize(endless(), { termination: maxIterations(100_001) }).iterations).toBe(100_001);
});

test('refuses bad rules', () => {
  for (const rule of [gradientNorm, objectiveChange, relativeObjectiveChange, maxIterations, wallClock]) {
    expect(() => rule(NaN)).toThrow(RangeError);
    expect(() => rule()).toThrow(TypeError);
  }
  expect(() => anyOf(1)).toThrow(TypeError);
  expect(() => onAbort(new AbortController())).toThrow('is not an AbortSignal');
  expect(() => minimize(new NelderMead(([x]) => x, [0]), { convergence: gradientNorm(1) })).toThrow('has no gradient');
});
