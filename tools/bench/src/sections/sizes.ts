/** The cost of a batch call against the length of its array. */
import { loadEntry } from '../built';
import { draw } from '../inputs';
import { type Report, showTime } from '../report';
import type { Section } from '../section';
import { type Batch, contestant, race, type Scalar, scalarLoop } from '../timing';
import { type Workload, WORKLOADS } from '../workloads';

const LENGTHS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];

/** Short arrays are views of this many elements, taken in turn, so that the processor cannot learn the branches. */
const POOL = 10_000;

/** What the process holds in arrays and on the heap, in kilobytes. */
const held = (): number => (process.memoryUsage().arrayBuffers + process.memoryUsage().heapUsed) / 1000;

async function run(workloads: readonly Workload[], rounds: number): Promise<Report> {
  const rows: string[][] = [];
  for (const { package: packageName, name, args } of workloads) {
    const batch = (await loadEntry<Batch>(packageName, './batch'))[name]!;
    const scalar = (await loadEntry<Scalar>(packageName))[name]!;
    const columns = draw(args, LENGTHS.at(-1)!);
    const out = new Float64Array(LENGTHS.at(-1)!);
    const slice = (from: number, length: number): Float64Array[] =>
      columns.map((xs) => xs.subarray(from, from + length));

    const times: number[] = [];
    for (const length of LENGTHS) {
      const calls = Array.from({ length: Math.ceil(POOL / length) }, (_, i) => [
        ...slice(i * length, length),
        { out: out.subarray(0, length) },
      ]);
      const entrant = contestant(1, () => calls.forEach((call) => batch(...call)));
      const [best] = (await race(new Map([[0, entrant]]), length > 1e5 ? 1 : rounds)).values();
      times.push(best / (calls.length * length));
    }
    const [loop] = (await race(new Map([[0, scalarLoop(scalar, slice(0, POOL))]]), rounds)).values();

    const before = held();
    batch(...columns, { out });
    rows.push([name, showTime(loop), ...times.map(showTime), Math.max(held() - before, 0).toFixed(0)]);
  }
  return {
    title: 'Batch calls by length, in nanoseconds an element',
    headings: [
      'function',
      'scalar loop',
      ...LENGTHS.map((length) => (length < 1e3 ? `${length}` : `1e${Math.log10(length)}`)),
      'kB',
    ],
    rows,
    notes: [
      'kB is the growth of the heap and of array buffers over one call of 1e7 elements, whose output is 80000 kB. It includes garbage.',
    ],
  };
}

export const sizes: Section<Workload> = {
  flag: 'sizes',
  summary: 'batch calls from 1 to 1e7 elements',
  byDefault: false,
  rows: WORKLOADS.filter(({ name, sets }) => sets.includes('functions') && ['erf', 'gamma', 'gammaP'].includes(name)),
  run,
};
