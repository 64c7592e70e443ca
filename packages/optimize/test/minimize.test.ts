import { DomainError, EvaluationError } from '@sf/core';
import * as optimize from '@sf/optimize';

const { box, GradientDescent, gradientNorm, Lbfgs, maxIterations, minimize, Nesterov } = optimize;
const { l1Ball, l1BallProjection, l2Ball, nonNegative, simplex, simplexProjection, unitSphere } = optimize;

const bowl = ([a, b, c]) => (a - 2) ** 2 + (b - 1.5) ** 2 + (c + 1) ** 2;
const length = Math.sqrt(7.25);

describe.each(['GradientDescent', 'Nesterov', 'Lbfgs', 'NelderMead', 'DifferentialEvolution'])('%s', (name) => {
  const Method = optimize[name];

  test.each([
    ['no constraint', undefined, [2, 1.5, -1]],
    ['a box', box([0, 0, -3], 1.75), [1.75, 1.5, -1]],
    ['nonNegative', nonNegative, [2, 1.5, 0]],
    ['unitSphere', unitSphere, [2 / length, 1.5 / length, -1 / length]],
    ['l2Ball', l2Ball(length / 2), [1, 0.75, -0.5]],
    ['l1Ball', l1Ball(1), [0.75, 0.25, 0]],
    ['l1BallProjection', l1BallProjection(3), [1.5, 1, -0.5]],
    ['simplex', simplex, [0.75, 0.25, 0]],
    ['simplexProjection', simplexProjection, [0.75, 0.25, 0]],
    ['a function', (x) => void (x[0] = 7), [7, 1.5, -1]],
    ['a function that returns its point', (x) => x.map((value) => Math.min(value, 1)), [1, 1, -1]],
    ['a function that returns a plain array', ([a, b]) => [a, b, 0], [2, 1.5, 0]],
    [
      'a function that returns an array by the way',
      (x) => [...x].map((v, i) => void (x[i] = Math.min(v, 1))),
      [1, 1, -1],
    ],
  ])('finds the nearest point under %s', (_, constraint, expected) => {
    const start = Float64Array.of(0, 0, 0);
    let calls = 0;
    const result = minimize(new Method((x) => (calls++, bowl(x)), start), { constraint });
    expect(result).toMatchObject({ converged: true, objectiveValue: bowl(result.x), evaluations: calls });
    expected.forEach((value, i) => expect(Math.abs(result.x[i] - value)).toBeLessThan(1e-3));
    expect(result.objectiveHistory).toHaveLength(result.iterations);
    expect([...start]).toEqual([0, 0, 0]);
  });

  test('refuses a constraint that returns a point of the wrong length', () => {
    const constraint = () => [5, 6];
    expect(() => minimize(new Method(bowl, [0, 0, 0]), { constraint })).toThrow(
      'an array of length 2, and x has length 3',
    );
  });

  test.each([1, 0])('converges at a bound where the slope is infinite, from %p', (start) => {
    const objective = ([a, b]) => Math.sqrt(a) + (b - 2) ** 2;
    const gradient = ([a, b]) => [0.5 / Math.sqrt(a), 2 * (b - 2)];
    for (const options of 'gradient' in new Method(objective, [0]) ? [{}, { gradient }] : [{}]) {
      const { converged, x } = minimize(new Method(objective, [start, 1], options), { constraint: box(0, 10) });
      expect([converged, ...x]).toEqual([true, 0, expect.closeTo(2, 4)]);
    }
  });

  test('never evaluates outside a box, however thin', () => {
    const [min, max] = [
      [0, 1, 0],
      [1e-9, 1, 1],
    ];
    const guarded = (x) => {
      if (x.some((value, i) => !(value >= min[i] && value <= max[i]))) throw new Error(`outside: ${x}`);
      return bowl(x);
    };
    const result = minimize(new Method(guarded, [-5, 5, 5]), { constraint: box(min, max) });
    expect(result.converged).toBe(true);
    expect(result.objectiveValue).toBeWithinRelative(5.25, 1e-8);
  });

  test.each([
    ['a plane', ([x, y]) => x + y * y],
    ['a dome', ([x, y]) => -x * x - y * y],
    ['a pole', ([x, y]) => Math.log(x) + y * y],
    ['a slope lost in rounding', ([x, y]) => 1e20 + x + y * y],
  ])('does not converge on %s, and keeps the best point', (_, objective) => {
    const result = minimize(new Method(objective, [1, 1]), { termination: maxIterations(5000) });
    expect(result).toMatchObject({ converged: false, objectiveValue: objective(result.x) });
    expect(result.objectiveValue).toBe(Math.min(objective([1, 1]), ...result.objectiveHistory));
    expect(Number.isFinite(result.objectiveValue)).toBe(true);
  });

  test('refuses a bad start, objective or option', () => {
    expect(() => new Method(bowl, [0, NaN, 0])).toThrow(DomainError);
    expect(() => new Method(bowl, [])).toThrow('the start is empty');
    expect(() => new Method(bowl, ['1'])).toThrow(TypeError);
    expect(() => new Method(bowl, [1], { rate: 1 })).toThrow('options.rate is unknown');
    expect(() => minimize(new Method(() => NaN, [0]))).toThrow(EvaluationError);
    expect(() => minimize(new Method(() => NaN, [0]))).toThrow('the objective is NaN at the start');
    expect(() => minimize(new Method(() => undefined, [0]))).toThrow('must give a number, not undefined');
    expect(() => minimize(new Method(bowl, [0, 0, 0]), { constraint: box([0], [1]) })).toThrow(RangeError);
  });
});

test.each([
  [(x, out) => (out[0] = 1), 1],
  [(x, out) => [0, 1, 2].forEach((i) => (out[i] = 1)), 3],
  [(x, out) => out.set([1, 2, 3, 4]), 4],
  [(x, out) => void (out.fill(0)[2] = 1), 3],
  [(x, out) => ((out[0] = 1), out), 1],
  [() => [1], 1],
])('refuses the gradient %s', (gradient, length) => {
  expect(() => minimize(new Lbfgs(([a, b]) => a + b, [0, 0], { gradient }))).toThrow(
    `the gradient has length ${length}, and x has length 2`,
  );
});

test.each([(x) => [2 * x[0]], (x, out) => (out[0] += 2 * x[0]), (x, out) => out.set([2 * x[0]])])(
  'takes the gradient %s',
  (gradient) => expect(minimize(new Lbfgs(([x]) => x * x, [3], { gradient })).x[0]).toBeCloseTo(0, 9),
);

test('takes a gradient that only adds 0 to its last element', () => {
  const gradient = (x, out) => x.forEach((value, i) => (out[i] += 2 * value));
  expect(minimize(new Lbfgs(([a, b]) => a * a + b * b, [3, 0], { gradient })).converged).toBe(true);
});

test('too high a learning rate diverges, and the start stays the best point', () => {
  const result = minimize(new GradientDescent(([x]) => x * x, [1], { learningRate: 2 }));
  expect(result).toMatchObject({ converged: false, objectiveValue: 1, reason: expect.stringMatching(/^diverged/) });
});

test('momentum speeds the way down a narrow valley', () => {
  const valley = ([a, b]) => 0.1 * a * a + 30 * b * b;
  const [plain, fast] = [GradientDescent, Nesterov].map((Method) => minimize(new Method(valley, [1, 1])));
  expect([plain.converged, fast.converged, fast.iterations < plain.iterations / 5]).toEqual([true, true, true]);
});

test('steps, constrains and evaluates an optimizer of your own', () => {
  const halving = {
    x: Float64Array.of(8),
    gradient: new Float64Array(1),
    objectiveValue: NaN,
    evaluate() {
      this.objectiveValue = this.x[0] ** 2;
      this.gradient[0] = 2 * this.x[0];
    },
    step() {
      this.x[0] /= 2;
    },
  };
  expect(minimize(halving, { constraint: box(1.5, 9) })).toMatchObject({
    converged: true,
    objectiveHistory: [16, 4, 2.25],
    evaluations: 4,
  });
});

test('goes on from where a run ended, and may keep no history', () => {
  const descent = new GradientDescent(bowl, [0, 0, 0]);
  const first = minimize(descent, { termination: maxIterations(10), history: false });
  const second = minimize(descent, { convergence: gradientNorm(1e-6) });
  expect(first).toMatchObject({
    converged: false,
    iterations: 10,
    objectiveHistory: [],
    objectiveValue: bowl(first.x),
  });
  expect(second.objectiveHistory[0]).toBeLessThan(first.objectiveValue);
});
