/** No verdict may depend on the units of x or of the objective. */
import { built, logUniform } from '@sf/tools-testing';
import fc from 'fast-check';
import { isMinimum, PROBLEMS } from './problems';

const optimize = built('optimize');
const { box, brentMinimize, minimize } = optimize;
const { abs, cos, cosh, log, PI, sinh } = Math;

const OPTIMIZERS = Object.keys(optimize).filter((name) => optimize[name].prototype?.step);

/** The part of its runs that each optimizer must solve, the evaluations that a run may take, and its most variables. */
const DEMANDS = {
  Lbfgs: { solves: 0.9, budget: 8000, variables: 10 },
  NelderMead: { solves: 0.9, budget: 10_000, variables: 4 },
  DifferentialEvolution: { solves: 0.6, budget: 25_000, variables: 2 },
  CmaEs: { solves: 0.6, budget: 25_000, variables: 2 },
  GradientDescent: { solves: 0.05, budget: 1000, variables: 3 },
  Nesterov: { solves: 0.05, budget: 1000, variables: 3 },
};

/** Fixed steps solve few of the published problems in any units, so here are two gentle ones. */
const GENTLE = [
  {
    name: 'catenaries',
    start: [0, 3],
    minima: [2],
    objective: ([a, b]) => cosh(a - 1) + cosh(a + b),
    gradient: ([a, b], out) => out.set([sinh(a - 1) + sinh(a + b), sinh(a + b)]),
  },
  {
    name: 'a likelihood',
    start: [4],
    minima: [1],
    objective: ([s]) => log(s) + 1 / s,
    gradient: ([s], out) => out.set([(s - 1) / (s * s)]),
  },
];

const unit = logUniform(1e-12, 1e12);
const all = (value) => Array(10).fill(value);

/** A unit for each variable, and one for the objective: the extremes, a seeded common unit, and seeded mixed ones. */
const UNITS = [
  [all(1e-12), 1e12],
  [all(1e12), 1e-12],
  [all(1e-12), 1e-12],
  [all(1e12), 1e12],
  ...fc.sample(fc.tuple(unit.map(all), unit), 1),
  ...fc.sample(fc.tuple(fc.array(unit, { minLength: 10, maxLength: 10 }), unit), 2),
];

function rescaled({ start, objective, gradient }, units, size) {
  const natural = (x) => x.map((value, i) => value / units[i]);
  return {
    natural,
    start: start.map((value, i) => value * units[i]),
    objective: (x) => size * objective(natural(x)),
    gradient(x, out) {
      gradient(natural(x), out);
      out.forEach((slope, i) => (out[i] = (slope * size) / units[i]));
    },
  };
}

/** Runs the problems in all the units, expects no wrong claim, and gives the part that was solved. */
function expectHonest(name, settings) {
  const { budget, variables } = DEMANDS[name];
  const termination = ({ evaluations }) => evaluations > budget;
  const problems = [...PROBLEMS, ...GENTLE].filter(({ start }) => start.length <= variables);
  const runs = problems.flatMap((problem) =>
    UNITS.map(([units, size]) => {
      const { objective, gradient, start, natural } = rescaled(problem, units, size);
      const { options, constraint } = settings({ gradient, units: units.slice(0, start.length), size });
      const { converged, x } = minimize(new optimize[name](objective, start, options), { constraint, termination });
      return {
        problem: problem.name,
        units,
        size,
        converged,
        isRight: isMinimum(problem, problem.objective(natural(x))),
      };
    }),
  );
  expect(runs.filter((run) => run.converged && !run.isRight)).toEqual([]);
  return runs.filter(({ converged }) => converged).length / runs.length;
}

test('every optimizer is tried', () => {
  expect(OPTIMIZERS.sort()).toEqual(Object.keys(DEMANDS).sort());
});

describe('no wrong claim in any units', () => {
  const FIXED_STEPS = ['GradientDescent', 'Nesterov'];

  test.each(OPTIMIZERS.filter((name) => !FIXED_STEPS.includes(name)))('%s', (name) => {
    expect(expectHonest(name, () => ({}))).toBeGreaterThanOrEqual(DEMANDS[name].solves);
  });

  test.each(FIXED_STEPS)('%s, at the default rate and at one that suits the first variable', (name) => {
    expectHonest(name, ({ gradient }) => ({ options: { gradient } }));
    const suited = ({ gradient, units, size }) => ({
      options: { gradient, learningRate: (0.05 * units[0] ** 2) / size },
    });
    expect(expectHonest(name, suited)).toBeGreaterThanOrEqual(DEMANDS[name].solves);
  });

  test('Lbfgs with a gradient', () => {
    expect(expectHonest('Lbfgs', ({ gradient }) => ({ options: { gradient } }))).toBeGreaterThanOrEqual(0.9);
  });

  test('Lbfgs in a box', () => {
    const boxed = ({ units }) => ({ constraint: box(...[-2e6, 2e6].map((bound) => units.map((u) => bound * u))) });
    expect(expectHonest('Lbfgs', boxed)).toBeGreaterThanOrEqual(0.9);
  });
});

describe.each(['Lbfgs', 'NelderMead', 'DifferentialEvolution', 'CmaEs'])('%s on a boundary in any units', (name) => {
  const bowl = ([a, b, c]) => (a - 2) ** 2 + (b - 2) ** 2 + (c + 1) ** 2;

  test.each([
    ['box', (u) => box(0, 1.5 * u), [1.5, 1.5, 0]],
    ['l2Ball', (u) => optimize.l2Ball(1.5 * u), [1, 1, -0.5]],
    ['l1Ball', (u) => optimize.l1Ball(u), [0.5, 0.5, 0]],
  ])('%s', (_, constraintIn, expected) => {
    for (const [[u], size] of UNITS) {
      const optimizer = new optimize[name]((x) => size * bowl(x.map((value) => value / u)), [0.1 * u, 0.2 * u, 0]);
      const { converged, x } = minimize(optimizer, { constraint: constraintIn(u) });
      expect([converged, ...x.map((value) => value / u)]).toEqual([true, ...expected.map((v) => expect.closeTo(v, 5))]);
    }
  });
});

test.each([
  ['a wave', cos, 2, 5, PI],
  ['a kink', (x) => abs(x - 0.3), -1, 1, 0.3],
  ['a wide range', (x) => x - log(x), 0, 1e6, 1],
  ['a second well next to a bound', (x) => (x < 1e-3 ? 1e6 * (x - 2e-4) ** 2 - 1 : (x - 0.5) ** 2), 0, 1, 2e-4],
  ['a minimum close to 0', (x) => 1 + (x / 1e-13 - 1) ** 2, 0, 1, 1e-13],
])('brentMinimize in any units: %s', (_, f, a, b, expected) => {
  for (const [[u], size] of UNITS) {
    const { converged, x } = brentMinimize((t) => size * f(t / u), a * u, b * u);
    expect(converged).toBe(true);
    expect(x / u).toBeWithinRelative(expected, 2e-7);
  }
});

test.each(['GradientDescent', 'Nesterov'])('%s claims no minimum on a plateau below its start', (name) => {
  // The minimum is 0, at 10/3. The first step goes so far that 1/b is lost beside 0.3.
  const objective = ([b]) => (1 / b - 0.3) ** 2;
  const gradient = ([b], out) => out.set([(-2 * (1 / b - 0.3)) / (b * b)]);
  const optimizer = new optimize[name](objective, [1], { gradient, learningRate: 1e40 });
  expect(minimize(optimizer, { termination: optimize.maxIterations(50) }).converged).toBe(false);
});
