/** The special functions of the complex entries, beside SciPy. */
import { loadEntry } from '../built';
import { type Columns, draw, parseRanges } from '../inputs';
import { NativePeers } from '../native';
import { type Report, showRatio, showTime, skippedNote } from '../report';
import { findPython, NO_SCIPY } from '../scipy';
import type { Section, Selectable } from '../section';
import { agreement, geometricMean } from '../statistics';
import { compiled, contestant, type Contestant, race, scalarLoop } from '../timing';
import { COMPLEX_FUNCTIONS } from '../workloads/complex';

const INPUTS = 1024;
/** Of each row, before any is timed, since the functions share their kernels. */
const EXERCISE_CALLS = 64;
const LEAST_AGREEMENT = 0.9;

type Callable = (...args: unknown[]) => unknown;

interface Row extends Selectable {
  readonly exported: string;
  readonly scipy: string;
  readonly ranges: string;
}

const ROWS: Row[] = Object.entries(COMPLEX_FUNCTIONS).flatMap(([packageName, functions]) =>
  Object.entries(functions).flatMap(([exported, [scipy, ...rows]]) =>
    rows.map((ranges) => ({ package: packageName, name: `complex.${exported}`, exported, scipy, ranges })),
  ),
);

/** The scalar call keeps the sum of the two parts, as the peer's results are compared by it. */
async function ours(row: Row, columns: Columns): Promise<[string, Contestant][]> {
  const f = (await loadEntry<Callable>(row.package, './complex'))[row.exported];
  const batch = (await loadEntry<Callable>(row.package, './complex/batch'))[row.exported];
  if (!f || !batch) return [];
  const order = columns.length > 2 ? 'v, ' : '';
  const sum = compiled(`(${order}re, im) => { const w = f(${order}{ re, im }); return w.re + w.im; }`, { f });
  const [re, im] = columns.slice(-2);
  const z = new Float64Array(2 * re.length).map((_, i) => (i % 2 ? im : re)[i >> 1]);
  const args = [...columns.slice(0, -2), z, { out: new Float64Array(z.length) }];
  return [
    ['scalar', scalarLoop(sum, columns)],
    ['batch', contestant(re.length, () => batch(...args))],
  ];
}

function verdicts(ratios: ReadonlyMap<Row, number[]>): string[] {
  const means = (pairs: number[][]): number[] => [0, 1].map((i) => geometricMean(pairs.map((pair) => pair[i])));
  const [scalar, batch] = means([...ratios.values()]);
  const others = [...ratios].flatMap(([{ exported }, pair]) => (exported.startsWith('airy') ? [] : [pair]));
  return [
    `Geometric means beside SciPy ${findPython()?.scipyVersion}: ${showRatio(scalar)} for scalar calls, and ${showRatio(batch)} for batch calls.`,
    `Target, batch calls level with SciPy: ${batch >= 1 ? 'met' : 'MISSED'}.`,
    ...(others.length < ratios.size && others.length > 0
      ? [
          `SciPy's airy gives four functions in one call. Without those rows the means are ${means(others).map(showRatio).join(' and ')}.`,
        ]
      : []),
  ];
}

async function run(rows: readonly Row[], rounds: number): Promise<Report> {
  for (const row of ROWS) {
    for (const [, entrant] of await ours(row, draw(parseRanges(row.ranges), EXERCISE_CALLS))) await entrant.round(0);
  }
  const native = new NativePeers();
  const [table, skipped, notes]: [string[][], string[], string[]] = [[], [], []];
  const ratios = new Map<Row, number[]>();
  try {
    for (const row of rows) {
      const columns = draw(parseRanges(row.ranges), INPUTS);
      const entrants = new Map(await ours(row, columns));
      if (entrants.size === 0) {
        skipped.push(row.name);
        continue;
      }
      for (const [name, peer] of await native.ufunc(row.scipy, columns)) entrants.set(name, peer);
      const times = await race(entrants, rounds);
      const label = `${row.name}(${row.ranges})`;
      const peer = entrants.get('SciPy');
      if (peer && agreement(entrants.get('scalar')!.results, peer.results) < LEAST_AGREEMENT) {
        notes.push(`WARNING: SciPy differs on ${label}, and is left out of it.`);
        times.delete('SciPy');
      }
      const both = ['scalar', 'batch'].map((name) => times.get('SciPy')! / times.get(name)!);
      if (times.has('SciPy')) ratios.set(row, both);
      table.push([
        label,
        ...['scalar', 'batch', 'SciPy'].map((name) => showTime(times.get(name))),
        ...both.map(showRatio),
      ]);
    }
  } finally {
    native.close();
  }
  return {
    title: 'Complex arguments, in nanoseconds a call',
    headings: ['call', 'scalar', 'batch', 'SciPy', 'SciPy/scalar', 'SciPy/batch'],
    rows: table,
    notes: [...(ratios.size > 0 ? verdicts(ratios) : [NO_SCIPY]), ...notes, ...skippedNote(skipped)],
  };
}

export const complex: Section<Row> = {
  flag: 'complex',
  summary: 'complex functions beside SciPy',
  byDefault: true,
  rows: ROWS,
  run,
};
