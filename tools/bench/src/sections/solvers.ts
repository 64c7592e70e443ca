/** `integrate` and `Lbfgs` beside SciPy's `quad` and `L-BFGS-B`, in evaluations and digits. */
import type * as Optimize from '../../../../packages/optimize/src/index';
import { isMinimum, PROBLEMS } from '../../../../packages/optimize/test/problems';
import type * as Quadrature from '../../../../packages/quadrature/src/index';
import { INTEGRALS } from '../../../../packages/quadrature/test/integrals';
import { loadEntry } from '../built';
import { type Report, showRatio } from '../report';
import { NO_SCIPY, type Outcome, type Scipy, startScipy } from '../scipy';
import type { Section, Selectable } from '../section';

const TOLERANCE = Math.sqrt(Number.EPSILON);
const GRADIENT_TOLERANCE = 1e-6;

interface Score extends Outcome {
  readonly digits: number;
  readonly isRight: boolean;
}

/** The scores of sf and, if it is there, of SciPy. */
type Scores = readonly [Score, Score | undefined];

interface Contest extends Selectable {
  run(scipy: Scipy | undefined): Promise<Scores>;
}

const digitsOf = (relativeError: number): number => Math.min(Math.max(-Math.log10(relativeError), 0), 16) || 0;

const INTEGRATIONS = INTEGRALS.map(([name, f, a, b, exact]): Contest => ({
  package: 'quadrature',
  name,
  async run(scipy) {
    const { integrate } = (await loadEntry('quadrature')) as typeof Quadrature;
    const ours = integrate(f, a, b);
    const score = (outcome: Outcome): Score => {
      const error = Math.abs(outcome.value - exact);
      return { ...outcome, digits: digitsOf(error / Math.abs(exact)), isRight: error <= TOLERANCE * ours.l1Norm };
    };
    const theirs = await scipy?.run('quad', [a, b, TOLERANCE * ours.l1Norm], ([x]) => [f(x)]);
    return [score(ours), theirs && score(theirs)];
  },
}));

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

function cells(score: Score | undefined): string[] {
  if (!score) return ['-', '-', '-'];
  const verdict = score.isRight ? 'right' : score.converged ? 'WRONG' : 'gave up';
  return [String(score.evaluations), score.digits.toFixed(1), verdict];
}

const evaluationsOf = (scores: Score[]): number => scores.reduce((sum, { evaluations }) => sum + evaluations, 0);
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

function summary(name: string, scores: Score[]): string {
  const right = scores.filter(({ isRight }) => isRight).length;
  const wrong = scores.filter(({ isRight, converged }) => converged && !isRight).length;
  const [evaluations, digits] = (['evaluations', 'digits'] as const).map((key) => median(scores.map((s) => s[key])));
  return (
    `${name}: ${right} of ${scores.length} right, ${wrong} wrong with a claim of success, ` +
    `${evaluationsOf(scores)} evaluations; medians of ${evaluations} evaluations and ${digits.toFixed(1)} digits.`
  );
}

async function compare(title: string, contests: readonly Contest[]): Promise<Report> {
  const scipy = await startScipy();
  const results: Scores[] = [];
  try {
    for (const contest of contests) results.push(await contest.run(scipy));
  } finally {
    scipy?.close();
  }
  const [ours, theirs] = [0, 1].map((side) => results.flatMap((scores) => scores[side] ?? []));
  const ratio = `Evaluations, sf over SciPy: ${showRatio(evaluationsOf(ours) / evaluationsOf(theirs))}.`;
  return {
    title,
    headings: ['problem', 'evaluations', 'digits', 'sf', 'evaluations', 'digits', 'SciPy'],
    rows: results.map((scores, i) => [contests[i].name, ...scores.flatMap(cells)]),
    notes: [summary('sf', ours), ...(scipy ? [summary(`SciPy ${scipy.version}`, theirs), ratio] : [NO_SCIPY])],
  };
}

export const quad: Section<Contest> = {
  flag: 'quad',
  summary: "integrate beside SciPy's quad",
  byDefault: false,
  rows: INTEGRATIONS,
  run: (rows) => compare("integrate beside SciPy's quad", rows),
};

export const lbfgs: Section<Contest> = {
  flag: 'lbfgs',
  summary: "Lbfgs beside SciPy's L-BFGS-B",
  byDefault: false,
  rows: MINIMISATIONS,
  run: (rows) => compare("Lbfgs beside SciPy's L-BFGS-B", rows),
};
