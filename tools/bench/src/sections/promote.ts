/** What `{ promoteDouble: true }` costs. */
import { loadEntry } from '../built';
import { draw, uniform } from '../inputs';
import { type Report, showRatio, showTime, skippedNote } from '../report';
import type { Section } from '../section';
import { race, type Scalar, scalarLoop } from '../timing';
import { type Subject, WORKLOADS } from '../workloads';

/** Few, since a promoted inverse can take a tenth of a millisecond. */
const INPUTS = 2048;

const FROM_WORKLOADS = ['erf', 'erfInv', 'gammaP', 'gammaPInv', 'ibeta', 'ibetaInv'];
const betaInverse = [uniform(0.5, 30), uniform(0.05, 0.95), uniform(0, 1)];

const SUBJECTS: readonly Subject[] = [
  ...WORKLOADS.filter(({ name }) => FROM_WORKLOADS.includes(name)),
  { package: 'gamma', name: 'gammaPInvA', args: [uniform(0.5, 60), uniform(0, 1)] },
  { package: 'gamma', name: 'ibetaInvA', args: betaInverse },
  { package: 'gamma', name: 'ibetaInvB', args: betaInverse },
];

async function run(subjects: readonly Subject[], rounds: number): Promise<Report> {
  const rows: string[][] = [];
  const skipped: string[] = [];
  for (const { package: packageName, name, args } of subjects) {
    const f = (await loadEntry<Scalar>(packageName))[name];
    if (!f) {
      skipped.push(name);
      continue;
    }
    const columns = draw(args, INPUTS);
    const loops = [scalarLoop(f, columns), scalarLoop(f, columns, { promoteDouble: true })];
    const [plain, promoted] = race(new Map(loops.entries()), rounds).values();
    const changed = loops[0].results.filter((value, i) => value !== loops[1].results[i]).length / INPUTS;
    rows.push([
      name,
      showTime(plain),
      showTime(promoted),
      showRatio(promoted / plain),
      `${(100 * changed).toFixed(1)}%`,
    ]);
  }
  return {
    title: 'The cost of promoteDouble, in nanoseconds a call',
    headings: ['function', 'default', 'promoted', 'promoted/default', 'results changed'],
    rows,
    notes: skippedNote(skipped),
  };
}

export const promote: Section<Subject> = {
  flag: 'promote',
  summary: 'what { promoteDouble: true } costs',
  byDefault: true,
  rows: SUBJECTS,
  run,
};
