/** The default tests of convergence, which are free of units. */
import * as optimize from '@sf/optimize';
import { isMinimum, PROBLEMS } from './problems';

const { GradientDescent, gradientNorm, Lbfgs, maxIterations, minimize, Nesterov, nonNegative } = optimize;
const { abs, cosh, exp, log } = Math;

/** Its slope at 20000 is 9e-4, and its minimum is at 34503/20. */
const likelihood = ([s]) => 20 * log(s) + 34503 / s;

function expectMinimum({ converged, x }, expected, tolerance) {
  expect(converged).toBe(true);
  expected.forEach((value, i) => expect(x[i]).toBeWithinRelative(value, tolerance));
}

/** From -1 to 1, and unrelated at neighbouring doubles. */
function noiseAt(x) {
  const mix = (hash, word) => Math.imul((hash >>> 15) ^ hash ^ word, 0x9e3779b1);
  return mix(new Uint32Array(x.slice().buffer).reduce(mix, 7), 0) / 2 ** 31;
}

describe.each(['Lbfgs', 'NelderMead', 'DifferentialEvolution'])('%s', (name) => {
  const Method = optimize[name];

  test.each([
    ['a small slope', likelihood, [20000], [1725.15]],
    ['a large slope', likelihood, [1], [1725.15]],
    ['a small variable', ([r]) => 34503 * r - 20 * log(r), [0.001], [20 / 34503]],
    ['a start that is far too small', ([a, b]) => (a - 1) ** 2 + (b - 2) ** 2, [1e-12, 1e-30], [1, 2]],
  ])('goes on past %s', (_, objective, start, expected) => {
    expectMinimum(minimize(new Method(objective, start), { constraint: nonNegative }), expected, 1e-6);
  });

  test.each([[[4e-16, 1900]], [[0, 1900]], [[0, 0]]])('takes 4e-16 and 2000 together, from %p', (start) => {
    const objective = ([a, b]) => (a / 4e-16 - 1.25) ** 2 + (b / 2000 - a / 4e-16) ** 2;
    expectMinimum(minimize(new Method(objective, start)), [5e-16, 2500], 1e-6);
  });

  test('leaves a saddle', () => {
    const { converged, x } = minimize(new Method(([a, b]) => a * a + (b * b - 1) ** 2, [1, 0]));
    expect([converged, abs(x[1])]).toEqual([true, expect.closeTo(1, 6)]);
  });

  test('is content with an unused variable, and with a valley of minima', () => {
    expectMinimum(minimize(new Method(([a]) => (a - 1) ** 2, [3, 1])), [1], 1e-6);
    const { converged, x } = minimize(new Method(([a, b]) => (a + b - 1) ** 2, [3, 1]));
    expect([converged, x[0] + x[1]]).toEqual([true, expect.closeTo(1, 6)]);
  });

  test('does not take the start for a minimum when a variable has a large offset', () => {
    const pulse = ([t, w]) => 1 - exp(-(((t - 1.7e9 - 3) / 10) ** 2)) + (w - 2) ** 2;
    const { converged, x } = minimize(new Method(pulse, [1.7e9, 1]), { termination: maxIterations(500) });
    expect(converged ? x[0] - 1.7e9 : 3).toBeCloseTo(3, 4);
    expect(converged || name === 'DifferentialEvolution').toBe(true);
  });

  test('lets out the error of an objective that has spent its budget, at whichever call', () => {
    const { evaluations } = minimize(new Method(likelihood, [20000]));
    for (let budget = evaluations - 12; budget < evaluations; budget++) {
      let calls = 0;
      const limited = (x) => {
        if (++calls > budget) throw new Error('spent');
        return likelihood(x);
      };
      expect(() => minimize(new Method(limited, [20000]))).toThrow('spent');
    }
  });
});

test.each([GradientDescent, Nesterov])('%p goes on past a small slope, and says if its rate is too low', (Method) => {
  expectMinimum(minimize(new Method(likelihood, [20000], { learningRate: 2e4 })), [1725.15], 2e-5);
  expect(minimize(new Method(likelihood, [20000]), { termination: maxIterations(1000) }).converged).toBe(false);
  const { converged, x } = minimize(new Method(([t]) => cosh((t - 1.7e9) / 10), [1.7e9 - 30], { learningRate: 1 }));
  expect([converged, x[0] - 1.7e9]).toEqual([true, expect.closeTo(0, 2)]);
});

test.each([GradientDescent, Nesterov])('%p does not converge on a plateau that it was thrown onto', (Method) => {
  const optimizer = new Method(([x]) => 1 - exp(-x * x), [0.5], { learningRate: 1e30 });
  expect(minimize(optimizer, { termination: maxIterations(100) }).converged).toBe(false);
});

test('fixed steps that run out count as converged only within 1e-3 of the minimum', () => {
  // The distance left is 2·0.98^k, and the gradient is small throughout.
  const run = (count) => {
    const optimizer = new GradientDescent(([x]) => 1e-6 * (x - 2) ** 2, [0], { learningRate: 1e4 });
    return minimize(optimizer, { termination: maxIterations(count) }).converged;
  };
  expect([run(330), run(350)]).toEqual([false, true]);
});

test.each([Lbfgs, GradientDescent, Nesterov])('an explicit rule stops %p as soon as it passes', (Method) => {
  const result = minimize(new Method(likelihood, [20000]), { convergence: gradientNorm(1e-3) });
  expect(result).toMatchObject({ converged: true, iterations: 0, evaluations: 3, x: Float64Array.of(20000) });
});

test.each([1e-14, 1e-12, 1e-10, 1e-8])('Lbfgs converges on a minimum of 0 under noise of %p', (noise) => {
  for (const c of [0.1, 0.3, 0.6, 0.9]) {
    const objective = (x) => (x[0] - 1) ** 2 + 3 * (x[1] - c) ** 2 + (x[0] - 1) * (x[1] - c) + noise * noiseAt(x);
    expectMinimum(minimize(new Lbfgs(objective, [2.5, 1.5])), [1, c], 30 * Math.sqrt(noise));
  }
});

test.each(['Powell badly scaled', 'Gaussian'])('Lbfgs solves %s from ten times its start', (name) => {
  const problem = PROBLEMS.find((candidate) => candidate.name === name);
  const start = problem.start.map((value) => 10 * value);
  const { converged, objectiveValue } = minimize(new Lbfgs(problem.objective, start, { gradient: problem.gradient }));
  expect([converged, isMinimum(problem, objectiveValue)]).toEqual([true, true]);
});

describe('an optimizer of your own', () => {
  const descent = (start, rate) => ({
    x: Float64Array.of(start),
    gradient: new Float64Array(1),
    objectiveValue: NaN,
    evaluate() {
      this.objectiveValue = likelihood(this.x);
      this.gradient[0] = 20 / this.x[0] - 34503 / this.x[0] ** 2;
    },
    step() {
      this.x[0] -= rate * this.gradient[0];
    },
  });

  test('goes on past a small slope', () => expectMinimum(minimize(descent(20000, 1e5)), [1725.15], 1e-4));

  test('converges from a start at the minimum', () => {
    expectMinimum(minimize(descent(1725.15 + 1e-12, 1)), [1725.15], 1e-14);
  });

  test.each([1, 1e-30])('does not converge at the rate %p', (rate) => {
    expect(minimize(descent(20000, rate), { termination: maxIterations(100) }).converged).toBe(false);
  });
});
