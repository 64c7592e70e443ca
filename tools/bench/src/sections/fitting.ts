/** Fits of laws beside SciPy's, and how the time of a fit grows with the data. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { loadEntry } from '../built';
import { type Report, showRatio } from '../report';
import { findPython, NO_SCIPY } from '../scipy';
import type { Section, Selectable } from '../section';

interface Law {
  readonly parameters: Record<string, number>;
  sample(count: number, source: () => number): Float64Array;
}
type LawClass = new (...parameters: number[]) => Law;

interface Row extends Selectable {
  readonly args: number[];
  /** SciPy's name, what it must hold fixed to have the same free parameters, and which of ours is its first. */
  readonly scipy?: [name: string, fixed: object, first: string];
}

const law = (name: string, args: number[], scipy: Row['scipy']): Row => ({
  package: 'distributions',
  name,
  args,
  scipy,
});

const ROWS: Row[] = [
  law('Gamma', [2.5, 3], ['gamma', { floc: 0 }, 'shape']),
  law('Weibull', [1.5, 3], ['weibull_min', { floc: 0 }, 'shape']),
  law('LogNormal', [0.5, 0.75], ['lognorm', { floc: 0 }, 'sigma']),
  law('Beta', [2.5, 4], ['beta', { floc: 0, fscale: 1 }, 'alpha']),
  law('Logistic', [1, 2], ['logistic', {}, 'location']),
  { package: 'optimize', name: 'curveFit', args: [5, 0.7, 1] },
];

const SIZES = [1e5, 1e6];

/** A contestant has no more rounds after so long. */
const MOST_MILLISECONDS = 3000;

function bestTime(run: () => number, rounds: number): [milliseconds: number, estimate: number] {
  let [best, estimate] = [Infinity, NaN];
  for (let round = 0, spent = 0; round < rounds && spent < MOST_MILLISECONDS; round++) {
    const start = performance.now();
    estimate = run();
    best = Math.min(best, performance.now() - start);
    spent += performance.now() - start;
  }
  return [best, estimate];
}

/** Seeded data for a row, and a fit of it that gives the estimate to compare. */
async function prepare({ name, args, scipy }: Row, size: number): Promise<[Float64Array, () => number]> {
  const source = (await loadEntry<(seed: number) => () => number>('core')).seededRandom!(1);
  if (scipy) {
    const Law = (await loadEntry<LawClass>('distributions'))[`${name}Distribution`]!;
    const { fit } = await loadEntry<(Law: LawClass, data: Float64Array) => { law: Law }>('distributions', './fit');
    const data = new Law(...args).sample(size, source);
    return [data, () => fit!(Law, data).law.parameters[scipy[2]]];
  }
  const { curveFit } = await loadEntry<(...args: unknown[]) => { parameters: number[] }>('optimize');
  const decay = (x: number, p: number[]): number => p[0] * Math.exp(-p[1] * x) + p[2];
  const xs = new Float64Array(size).map((_, i) => (10 * i) / size);
  const ys = xs.map((x) => decay(x, args) + (source() - 0.5) / 5);
  return [ys, () => curveFit!(decay, xs, ys, [1, 1, 0]).parameters[1]];
}

function scipyTime(
  python: string,
  [name, fixed]: Required<Row>['scipy'],
  data: Float64Array,
  rounds: number,
): number[] {
  const script = fileURLToPath(new URL('../scipyFits.py', import.meta.url));
  const args = [script, name, String(rounds), JSON.stringify(fixed)];
  const { stdout, stderr, status } = spawnSync(python, args, { input: new Uint8Array(data.buffer), encoding: 'utf8' });
  if (status !== 0) throw new Error(`SciPy could not fit ${name}: ${stderr}`);
  const [seconds, estimate] = JSON.parse(stdout) as number[];
  return [1000 * seconds, estimate];
}

async function run(rows: readonly Row[], rounds: number): Promise<Report> {
  const python = findPython();
  const table: string[][] = [];
  for (const row of rows) {
    const [[, small], [data, large]] = [await prepare(row, SIZES[0]), await prepare(row, SIZES[1])];
    const [[long, ours], [short]] = [bestTime(large, rounds), bestTime(small, rounds)];
    const [time, theirs] = python && row.scipy ? scipyTime(python.command, row.scipy, data, rounds) : [];
    const peer = time
      ? [time.toFixed(1), showRatio(time / long), Math.abs(theirs / ours - 1).toExponential(0)]
      : ['-', '-', '-'];
    table.push([row.name, short.toFixed(2), long.toFixed(1), showRatio(long / short), ...peer]);
  }
  return {
    title: "Fitting beside SciPy's, in milliseconds",
    headings: ['fit', '1e5 values', '1e6 values', 'growth', 'SciPy, 1e6', 'SciPy/sf', 'estimates differ by'],
    rows: table,
    notes: [python ? `SciPy ${python.scipyVersion} gets the same values, and has the same parameters free.` : NO_SCIPY],
  };
}

export const fitting: Section<Row> = {
  flag: 'fitting',
  summary: "fits of a million values beside SciPy's",
  byDefault: false,
  rows: ROWS,
  run,
};
