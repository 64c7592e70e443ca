/** Two solvers on the same problems, in evaluations and digits. */
import { type Report, showRatio } from './report';
import { NO_SCIPY, type Outcome, type Scipy, startScipy } from './scipy';
import type { Section, Selectable } from './section';

export interface Score extends Outcome {
  readonly digits: number;
  readonly isRight: boolean;
}

type Names = readonly [own: string, rival: string];

/** The scores of sf and, if it is there, of its rival. */
type Scores = readonly [Score, Score | undefined];

export interface Contest extends Selectable {
  run(scipy: Scipy | undefined): Promise<Scores>;
}

export const digitsOf = (relativeError: number): number => Math.min(Math.max(-Math.log10(relativeError), 0), 16) || 0;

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

async function compare(title: string, contests: readonly Contest[], [own, rival]: Names): Promise<Report> {
  const scipy = rival === 'SciPy' ? await startScipy() : undefined;
  const results: Scores[] = [];
  try {
    for (const contest of contests) results.push(await contest.run(scipy));
  } finally {
    scipy?.close();
  }
  const [ours, theirs] = [0, 1].map((side) => results.flatMap((scores) => scores[side] ?? []));
  const ratio = `Evaluations, ${own} over ${rival}: ${showRatio(evaluationsOf(ours) / evaluationsOf(theirs))}.`;
  return {
    title,
    headings: ['problem', 'evaluations', 'digits', own, 'evaluations', 'digits', rival],
    rows: results.map((scores, i) => [contests[i].name, ...scores.flatMap(cells)]),
    notes: [
      summary(own, ours),
      ...(theirs.length > 0 ? [summary(scipy ? `SciPy ${scipy.version}` : rival, theirs), ratio] : [NO_SCIPY]),
    ],
  };
}

export function contestSection(
  flag: string,
  title: string,
  rows: Contest[],
  names: Names = ['sf', 'SciPy'],
): Section<Contest> {
  return { flag, summary: title, byDefault: false, rows, run: (chosen) => compare(title, chosen, names) };
}
