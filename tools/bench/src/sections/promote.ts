/** What `{ promoteDouble: true }` costs, beside Boost.Math in `long double`. */
import { measure } from '../measure';
import { type Report, showRatio, showTime } from '../report';
import type { Section } from '../section';
import { compare, PROMOTED_RATIO } from '../targets';
import { FUNCTION_WORKLOADS, type Workload } from '../workloads';

/** These are not in the set, and are timed without Boost. */
const SHAPE_INVERSES = ['gammaPInvA', 'ibetaInvA', 'ibetaInvB'];

async function run(workloads: readonly Workload[], rounds: number): Promise<Report> {
  const { measurements, notes } = await measure(workloads, rounds, true);
  return {
    title: 'The cost of promoteDouble, in nanoseconds a call',
    headings: ['call', 'default', 'promoted', 'Boost in long double', PROMOTED_RATIO.heading, 'results changed'],
    rows: measurements.map((row) => [
      row.workload.label,
      ...['scalar', 'promoted', 'Boost'].map((name) => showTime(row.times.get(name))),
      showRatio(compare(PROMOTED_RATIO, row)?.value ?? NaN),
      `${(100 * row.changed!).toFixed(1)}%`,
    ]),
    notes,
    measurements,
  };
}

export const promote: Section<Workload> = {
  flag: 'promote',
  summary: 'what { promoteDouble: true } costs',
  byDefault: true,
  rows: [
    ...FUNCTION_WORKLOADS.filter(({ sets }) => sets.includes('promoted')),
    ...FUNCTION_WORKLOADS.filter(({ name }) => SHAPE_INVERSES.includes(name)).map((row) => ({ ...row, boost: '' })),
  ],
  run,
};
