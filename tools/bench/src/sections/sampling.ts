/** `sample` beside d3-random, each on `Math.random`. */
import * as d3 from 'd3-random';
import { loadEntry } from '../built';
import { type Report, showRatio } from '../report';
import type { Section, Selectable } from '../section';
import { geometricMean } from '../statistics';
import { compiled, contestant, race } from '../timing';

interface Row extends Selectable {
  readonly args: number[];
  readonly peer: (...args: number[]) => () => number;
}

const rowsOf = (name: string, peer: Row['peer'], ...each: number[][]): Row[] =>
  each.map((args) => ({ package: 'distributions', name, args, peer }));

const ROWS = [
  ...rowsOf('Normal', d3.randomNormal, [1, 2]),
  ...rowsOf('Exponential', d3.randomExponential, [1.5]),
  ...rowsOf('Gamma', d3.randomGamma, [0.3, 2], [2.5, 3]),
  ...rowsOf('Beta', d3.randomBeta, [0.5, 0.7], [2.5, 4]),
  ...rowsOf('LogNormal', d3.randomLogNormal, [0.5, 0.75]),
  ...rowsOf('Poisson', d3.randomPoisson, [3], [20], [1000]),
  ...rowsOf('Binomial', d3.randomBinomial, [20, 0.3], [1000, 0.6]),
];

const COUNT = 100_000;
const TARGET = 1.5;

async function run(rows: readonly Row[], rounds: number): Promise<Report> {
  const laws = await loadEntry<new (...args: number[]) => { sample(count: number): Float64Array }>('distributions');
  const results: number[][] = [];
  for (const { name, args, peer } of rows) {
    const law = new laws[`${name}Distribution`]!(...args);
    const loop = compiled<(out: Float64Array) => void>(
      '(out) => { for (let i = 0; i < out.length; i++) out[i] = draw(); }',
      {
        draw: peer(...args),
      },
    );
    // Each makes a new array, as `sample` must.
    const entrants = [
      contestant(COUNT, () => law.sample(COUNT)),
      contestant(10 * COUNT, () => law.sample(10 * COUNT)),
      contestant(COUNT, () => loop(new Float64Array(COUNT))),
    ];
    const [ours, large, theirs] = (await race(new Map(entrants.entries()), rounds)).values();
    results.push([ours, theirs, theirs / ours, (10 * large) / ours]);
  }
  const mean = geometricMean(results.map(([, , ratio]) => ratio));
  return {
    title: 'Sampling beside d3-random, in nanoseconds a value',
    headings: ['law', 'sample', 'd3-random', 'd3/sample', 'growth to 1e6'],
    rows: results.map(([ours, theirs, ...ratios], i) => [
      `${rows[i].name}(${rows[i].args.join(', ')})`,
      ours.toFixed(1),
      theirs.toFixed(1),
      ...ratios.map((ratio) => showRatio(ratio)),
    ]),
    notes: [`Samples of 1e5. The geometric mean of the ratio is ${showRatio(mean)}, and its target ${TARGET}.`],
  };
}

export const sampling: Section<Row> = {
  flag: 'sampling',
  summary: 'sample beside d3-random',
  byDefault: false,
  rows: ROWS,
  run,
};
