/** The solvers beside SciPy's, and beside each other, on the problems of their tests. */
import type * as Optimize from '../../../../packages/optimize/src/index';
import { DERIVATIVES } from '../../../../packages/optimize/test/derivatives';
import { LANDSCAPES } from '../../../../packages/optimize/test/landscapes';
import { isMinimum, PROBLEMS } from '../../../../packages/optimize/test/problems';
import type * as Quadrature from '../../../../packages/quadrature/src/index';
import { genz } from '../../../../packages/quadrature/test/genz';
import { BAILEY, type Integral, INTEGRALS, KAHANER } from '../../../../packages/quadrature/test/integrals';
import { loadEntry } from '../built';
import { type Contest, contestSection, digitsOf, type Score } from '../contest';
import { type Outcome } from '../scipy';

const TOLERANCE = Math.sqrt(Number.EPSILON);
const GRADIENT_TOLERANCE = 1e-6;
const CUBATURE_TOLERANCE = 1e-4;
const CUBATURE_BUDGET = 5e4;
const SEARCH_VARIABLES = 10;
const SEARCH_BUDGET = 1e6;

function scored(outcome: Outcome, exact: number, tolerance: number): Score {
  const error = Math.abs(outcome.value / exact - 1);
  return { ...outcome, digits: digitsOf(error), isRight: error <= tolerance };
}

const integration = ([name, f, a, b, exact]: Integral, survey: boolean): Contest => ({
  package: 'quadrature',
  name,
  async run(scipy) {
    const { integrate } = (await loadEntry('quadrature')) as typeof Quadrature;
    const ours = integrate(f, a, b, { survey });
    const score = (outcome: Outcome): Score => {
      const error = Math.abs(outcome.value - exact);
      return { ...outcome, digits: digitsOf(error / Math.abs(exact)), isRight: error <= TOLERANCE * ours.l1Norm };
    };
    const theirs = await scipy?.run('quad', [a, b, TOLERANCE * ours.l1Norm], ([x]) => [f(x)]);
    return [score(ours), theirs && score(theirs)];
  },
});

const MINIMISATIONS = PROBLEMS.map((problem): Contest => ({
  package: 'optimize',
  name: problem.name,
  async run(scipy) {
    const { gradientNorm, Lbfgs, minimize } = (await loadEntry('optimize')) as typeof Optimize;
    const { objective, gradient, start, minima } = problem;
    const ours = minimize(new Lbfgs(objective, start, { gradient }), { convergence: gradientNorm(GRADIENT_TOLERANCE) });
    const score = (outcome: Outcome): Score => {
      const error = Math.min(...minima.map((minimum) => Math.abs(outcome.value - minimum) / (minimum || 1)));
      return { ...outcome, digits: digitsOf(error), isRight: isMinimum(problem, outcome.value) };
    };
    const theirs = await scipy?.run('lbfgs', [GRADIENT_TOLERANCE, ...start], (point) => {
      const [x, out] = [Float64Array.from(point), new Float64Array(point.length)];
      gradient(x, out);
      return [objective(x), ...out];
    });
    return [score({ ...ours, value: ours.objectiveValue }), theirs && score(theirs)];
  },
}));

const DIFFERENTIATIONS = DERIVATIVES.map(([name, f, x, exact]): Contest => ({
  package: 'optimize',
  name,
  async run(scipy) {
    const { derivative } = (await loadEntry('optimize')) as typeof Optimize;
    const theirs = await scipy?.run('derivative', [x], ([t]) => [f(t)]);
    return [scored(derivative(f, x), exact, TOLERANCE), theirs && scored(theirs, exact, TOLERANCE)];
  },
}));

const CUBATURES = [2, 3, 5]
  .flatMap((n) => genz(n, 0))
  .map(([name, f, n, exact]): Contest => ({
    package: 'quadrature',
    name,
    async run(scipy) {
      const { cubature } = (await loadEntry('quadrature')) as typeof Quadrature;
      const [lower, upper] = [0, 1].map((bound) => Array<number>(n).fill(bound));
      const ours = cubature(f, lower, upper, { tolerance: CUBATURE_TOLERANCE, maxEvaluations: CUBATURE_BUDGET });
      const tolerance = CUBATURE_TOLERANCE * Math.abs(ours.l1Norm / exact);
      const theirs = await scipy?.run('cubature', [n, tolerance, CUBATURE_BUDGET], (x) => [f(x)]);
      return [scored(ours, exact, tolerance), theirs && scored(theirs, exact, tolerance)];
    },
  }));

const SEARCHES = LANDSCAPES.map(([name, objective]): Contest => ({
  package: 'optimize',
  name,
  async run() {
    const { box, CmaEs, DifferentialEvolution, minimize } = (await loadEntry('optimize')) as typeof Optimize;
    const [first, second] = [CmaEs, DifferentialEvolution].map((Method): Score => {
      const { objectiveValue: value, ...rest } = minimize(new Method(objective, Array(SEARCH_VARIABLES).fill(3)), {
        constraint: box(-4, 5),
        termination: ({ evaluations }) => evaluations >= SEARCH_BUDGET,
      });
      return { ...rest, value, digits: digitsOf(Math.abs(value)), isRight: value < TOLERANCE };
    });
    return [first, second];
  },
}));

export const SOLVERS = [
  contestSection(
    'quad',
    "integrate beside SciPy's quad",
    INTEGRALS.map((integral) => integration(integral, true)),
  ),
  contestSection(
    'smooth',
    "integrate without its survey beside SciPy's quad",
    [...BAILEY, ...KAHANER].map((integral) => integration(integral, false)),
  ),
  contestSection('lbfgs', "Lbfgs beside SciPy's L-BFGS-B", MINIMISATIONS),
  contestSection('derivative', "derivative beside SciPy's", DIFFERENTIATIONS),
  contestSection('cubature', "cubature beside SciPy's", CUBATURES),
  contestSection('global', 'CmaEs beside DifferentialEvolution', SEARCHES, ['CmaEs', 'DifferentialEvolution']),
];
