/** The four methods of `compilePolynomial` and `compileRational` by order. Their defaults come from this table. */
import { loadEntry } from '../built';
import { draw, uniform } from '../inputs';
import { type Report, showRatio, showTime } from '../report';
import type { Section, Selectable } from '../section';
import { geometricMean } from '../statistics';
import { race, type Scalar, scalarLoop } from '../timing';

const METHODS = ['loop', 'horner', 'secondOrder', 'interleaved'];
const ORDERS = Array.from({ length: 19 }, (_, i) => i + 2);
const INPUTS = 8192;

interface Compiler extends Selectable {
  /** How many lists of coefficients it takes. */
  readonly lists: number;
}

async function run(compilers: readonly Compiler[], rounds: number): Promise<Report> {
  const core = await loadEntry<(...args: unknown[]) => Scalar>('core');
  const xs = draw([uniform(-1, 1)], INPUTS);
  const rows: string[][] = [];
  const notes: string[] = [];
  for (const { name, lists } of compilers) {
    const compile = core[name];
    if (!compile) throw new Error(`@sf/core does not export ${name}`);
    const byOrder: number[][] = [];
    for (const order of ORDERS) {
      const coefficients = draw(Array(lists).fill(uniform(0.5, 1)), order + 1);
      const loops = METHODS.map((method) => scalarLoop(compile(...coefficients, { method }), xs));
      const times = [...(await race(new Map(loops.entries()), rounds)).values()];
      const best = Math.min(...times);
      const relative = times.map((time) => time / best);
      rows.push([name, String(order), ...relative.map(showRatio), showTime(best)]);
      byOrder.push(relative);
    }
    const means = METHODS.map((method, i) => `${method} ${showRatio(geometricMean(byOrder.map((row) => row[i])))}`);
    notes.push(`${name}, geometric mean over the orders: ${means.join(', ')}.`);
  }
  const headings = ['function', 'order', ...METHODS, 'best, ns'];
  return { title: 'Methods of evaluation, each relative to the best', headings, rows, notes };
}

export const tune: Section<Compiler> = {
  flag: 'tune',
  summary: 'the four polynomial and rational methods, by order',
  byDefault: false,
  rows: [
    { package: 'core', name: 'compilePolynomial', lists: 1 },
    { package: 'core', name: 'compileRational', lists: 2 },
  ],
  run,
};
