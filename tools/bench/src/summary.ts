/** The tables that sum up a run. */
import { type Report, showRatio, showTime } from './report';
import { type Measurement, type Ratio, RATIOS, setOf, type Spread, spread, type Target, TARGETS } from './targets';

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map(items.map((item) => [keyOf(item), [] as T[]]));
  for (const item of items) groups.get(keyOf(item))!.push(item);
  return groups;
}

/** Leaves out the races under `promoteDouble`. */
export const plain = (all: readonly Measurement[]): Measurement[] => all.filter(({ times }) => !times.has('promoted'));

/** Each target that was measured. */
function judged(measurements: readonly Measurement[]): (Spread & { set: string; ratio: Ratio; target: Target })[] {
  return Object.entries(TARGETS).flatMap(([set, targets]) => {
    const members = measurements.filter((row) => setOf(row) === set);
    return [...targets].flatMap(([ratio, target]) => {
      const found = spread(ratio, members);
      return found ? [{ set, ratio, target, ...found }] : [];
    });
  });
}

export function bySet(measurements: readonly Measurement[]): Report {
  return {
    title: 'Summary by set, in times as fast',
    headings: ['set', 'ratio', 'rows', 'mean', 'target', 'least', 'target', 'rows below', 'verdict', 'least row'],
    rows: judged(measurements).map(({ set, ratio, target, rows, mean }) => {
      const below = rows.filter(({ value }) => value < target.least).length;
      const figures = [rows.length, showRatio(mean), target.mean, showRatio(rows[0].value), target.least, below];
      const verdict = mean >= target.mean && below === 0 ? 'met' : 'MISSED';
      return [set, ratio.heading, ...figures.map(String), verdict, rows[0].workload.label];
    }),
    notes: [],
  };
}

/** For each ratio its geometric mean, and in brackets its least row. */
export function ratioCells(measurements: readonly Measurement[]): string[] {
  return RATIOS.map((ratio) => spread(ratio, measurements)).map((found) =>
    found ? `${showRatio(found.mean)} (${showRatio(found.rows[0].value)})` : '-',
  );
}

export function byFamily(measurements: readonly Measurement[]): Report {
  const groups = [
    ...groupBy(plain(measurements), ({ workload }) => workload.family),
    ...groupBy(plain(measurements), ({ workload }) => (workload.law ? 'all laws' : 'all functions')),
  ];
  return {
    title: 'Summary by family: the geometric mean, and in brackets the least row',
    headings: ['family', 'rows', ...RATIOS.map(({ heading }) => heading)],
    rows: groups.map(([name, members]) => [name, String(members.length), ...ratioCells(members)]),
    notes: [],
  };
}

export function worstRows(measurements: readonly Measurement[], count: number): Report {
  const worst = judged(measurements)
    .flatMap(({ rows, ratio, target }) => rows.map((row) => ({ ...row, ratio, least: target.least })))
    .sort((a, b) => a.value / a.least - b.value / b.least)
    .slice(0, count);
  return {
    title: 'The worst rows, by their ratio over the least that their set allows',
    headings: ['row', 'ratio', 'value', 'allowed', 'sf, ns', 'rival, ns', 'rival'],
    rows: worst.map(({ workload, ratio, value, least, ours, theirs, rival }) => [
      workload.label,
      ratio.heading,
      showRatio(value),
      String(least),
      showTime(ours),
      showTime(theirs),
      rival,
    ]),
    notes: [],
  };
}
