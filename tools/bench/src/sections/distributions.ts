/** The everyday laws beside those of stdlib and jstat. */
import { createRequire } from 'node:module';
import { loadEntry } from '../built';
import { draw, type Sampler, uniform } from '../inputs';
import { type Report, showRatio, showTime, skippedNote } from '../report';
import type { Section, Selectable } from '../section';
import { race, type Scalar, scalarLoop } from '../timing';

const INPUTS = 8192;
const METHODS = ['pdf', 'cdf', 'quantile'] as const;
type Method = (typeof METHODS)[number];

interface Row extends Selectable {
  readonly parameters: readonly number[];
  readonly points: Sampler;
  readonly stdlib: string;
  readonly jstat: string;
  /** stdlib's parameters, where they differ. */
  readonly theirs?: readonly number[];
}

const ROWS: readonly Row[] = [
  { name: 'NormalDistribution', parameters: [1.5, 2.5], points: uniform(-8, 11), stdlib: 'normal', jstat: 'normal' },
  { name: 'BetaDistribution', parameters: [3.5, 8.25], points: uniform(0, 1), stdlib: 'beta', jstat: 'beta' },
  {
    name: 'GammaDistribution',
    parameters: [7.3, 2],
    theirs: [7.3, 0.5],
    points: uniform(0, 45),
    stdlib: 'gamma',
    jstat: 'gamma',
  },
  { name: 'StudentTDistribution', parameters: [12], points: uniform(-6, 6), stdlib: 't', jstat: 'studentt' },
].map((row) => ({ ...row, package: 'distributions' }));

type Law = new (...parameters: number[]) => Record<Method, Scalar>;
type Stdlib = Record<Method, Scalar & { factory(...parameters: number[]): Scalar }>;
type Jstat = Record<string, Record<string, Scalar>>;

/** Compiles a function of x from text of its own, so that it shares no type feedback, as in a user's program. */
function compiled(expression: string, subject: unknown): Scalar {
  return new Function('subject', `return (x) => ${expression};`)(subject);
}

/** Every law runs first, which leaves the code that they share as a program that uses many laws would. */
function exercise(laws: Readonly<Partial<Record<string, Law>>>): void {
  const [points] = draw([uniform(0.01, 0.99)], 200);
  for (const [name, Class] of Object.entries(laws)) {
    if (name === 'Distribution' || !Class) continue;
    const parameters = [[0.5], [3, 0.5], [0.5, 2], [9, 4, 3], [0.5, 2, 3]].filter(
      ({ length }) => length === Class.length,
    );
    for (const args of parameters) {
      try {
        const law = new Class(...args);
        for (const method of METHODS) points.forEach((x) => law[method](x));
        break;
      } catch (error) {
        if ((error as Error).name !== 'DomainError') throw error;
      }
    }
  }
}

async function run(rows: readonly Row[], rounds: number): Promise<Report> {
  const report = {
    title: 'Distributions, in nanoseconds a call',
    headings: ['method', 'sf', 'stdlib factory', 'stdlib', 'jstat', 'stdlib/sf'],
  };
  const laws = await loadEntry<Law>('distributions');
  if (!laws.Distribution) return { ...report, rows: [], notes: skippedNote(rows.map(({ name }) => name)) };
  exercise(laws);

  const require = createRequire(import.meta.url);
  const jstat = require('jstat') as Jstat;
  const warnings: string[] = [];
  const results = rows.flatMap((row) => {
    const { name, parameters, theirs = parameters } = row;
    const law = new laws[name]!(...parameters);
    const stdlib = require(`@stdlib/stats-base-dists-${row.stdlib}`) as Stdlib;
    return METHODS.map((method) => {
      const label = `${name.replace('Distribution', '')}(${parameters.join(', ')}).${method}`;
      const columns = draw([method === 'quantile' ? uniform(0, 1) : row.points], INPUTS);
      const contestants = [
        compiled(`subject.${method}(x) /* ${name} */`, law),
        stdlib[method].factory(...theirs),
        compiled(`subject(x, ${theirs.join()}) /* stdlib ${label} */`, stdlib[method]),
        compiled(`subject.${method === 'quantile' ? 'inv' : method}(x, ${parameters.join()})`, jstat[row.jstat]),
      ].map((f) => scalarLoop(f, columns));
      const times = [...race(new Map(contestants.entries()), rounds).values()];
      const [own, ...peers] = contestants.map((entrant) => entrant.results);
      const agrees = (values: Float64Array): boolean =>
        own.every((y, i) => Math.abs(values[i] - y) <= 1e-5 * (1 + Math.abs(y)));
      if (!peers.every(agrees)) warnings.push(`WARNING: a peer's results for ${label} are not those of the same law.`);
      return { label, times, ratio: Math.min(times[1], times[2]) / times[0] };
    });
  });
  const behind = results.filter(({ ratio }) => !(ratio > 1)).map(({ label }) => label);
  return {
    ...report,
    rows: results.map(({ label, times, ratio }) => [label, ...times.map(showTime), showRatio(ratio)]),
    notes: [
      "A law and stdlib's factory are made once. The ratio takes the faster of stdlib's two forms.",
      `Target, ahead of stdlib on every row: ${behind.length === 0 ? 'met' : `MISSED on ${behind.join(', ')}`}.`,
      ...warnings,
    ],
  };
}

export const distributions: Section<Row> = {
  flag: 'laws',
  summary: 'pdf, cdf and quantile of four laws',
  byDefault: true,
  rows: ROWS,
  run,
};
