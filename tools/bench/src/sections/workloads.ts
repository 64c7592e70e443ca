/** The main tables: each function and each law as a scalar call and as a batch, beside its peers. */
import { measure } from '../measure';
import { showRatio, showTime } from '../report';
import type { Section } from '../section';
import { compare, JS_PEERS, NATIVE_PEERS, RATIOS } from '../targets';
import { FUNCTION_WORKLOADS, LAW_WORKLOADS, type Workload } from '../workloads';

const CONTESTANTS = ['scalar', 'batch', ...JS_PEERS, 'jstat', 'bessel', ...NATIVE_PEERS];

function section(flag: string, title: string, summary: string, rows: readonly Workload[]): Section<Workload> {
  const run: Section<Workload>['run'] = async (workloads, rounds) => {
    const { measurements, notes } = await measure(workloads, rounds);
    const names = CONTESTANTS.filter((name) => measurements.some(({ times }) => times.has(name)));
    return {
      title: `${title}, in nanoseconds a call`,
      headings: ['call', ...names, ...RATIOS.map(({ heading }) => heading)],
      rows: measurements.map((row) => [
        row.workload.label + (row.workload.sets.includes(flag) ? ' †' : ''),
        ...names.map((name) => showTime(row.times.get(name))),
        ...RATIOS.map((ratio) => showRatio(compare(ratio, row)?.value ?? NaN)),
      ]),
      notes: [`† marks the rows of the set "${flag}".`, ...notes],
      measurements,
    };
  };
  return { flag, summary, byDefault: true, rows, run };
}

export const functions = section('functions', 'Functions', 'every function beside its peers', FUNCTION_WORKLOADS);
export const laws = section('laws', 'Laws', 'five methods of every law beside its peers', LAW_WORKLOADS);
