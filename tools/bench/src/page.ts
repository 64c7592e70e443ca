/** The generated parts of docs/speed.md. */
import { type Report, showTime, tableOf } from './report';
import { byFamily, bySet, groupBy, plain, ratioCells } from './summary';
import { type Measurement, RATIOS } from './targets';

const RATIO_HEADINGS = RATIOS.map(({ heading }) => heading);
const TIMED_METHODS = ['pdf', 'cdf', 'quantile'];

const timeCell = ({ times }: Measurement): string =>
  `${showTime(times.get('scalar'))} / ${showTime(times.get('batch'))}`;

const byName = (measurements: readonly Measurement[], laws: boolean): [string, Measurement[]][] => [
  ...groupBy(
    plain(measurements).filter(({ workload }) => Boolean(workload.law) === laws),
    ({ workload }) => workload.name,
  ),
];

function functionsTable(measurements: readonly Measurement[]): string {
  return tableOf({
    headings: ['function', 'ns', ...RATIO_HEADINGS],
    rows: byName(measurements, false).map(([name, rows]) => [name, timeCell(rows[0]), ...ratioCells(rows)]),
  });
}

function lawsTable(measurements: readonly Measurement[]): string {
  return tableOf({
    headings: ['law', ...TIMED_METHODS.map((method) => `${method}, ns`), ...RATIO_HEADINGS],
    rows: byName(measurements, true).map(([name, rows]) => [
      name.replace(/Distribution$/, ''),
      ...TIMED_METHODS.map((method) => timeCell(rows.find(({ workload }) => workload.law!.method === method)!)),
      ...ratioCells(rows),
    ]),
  });
}

/**
 * @param reports Those of a whole run, by the flag of their section. A part that is named for a flag is its table.
 * @param setting Sentences on the machine and the peers.
 */
export function pageParts(reports: ReadonlyMap<string, Report>, setting: readonly string[]): Record<string, string> {
  const measurements = [...reports.values()].flatMap((report) => report.measurements ?? []);
  return {
    ...Object.fromEntries([...reports].map(([flag, report]) => [flag, tableOf(report)])),
    sets: tableOf(bySet(measurements)),
    families: tableOf(byFamily(measurements)),
    setting: setting.join('\n'),
    functions: functionsTable(measurements),
    laws: lawsTable(measurements),
  };
}
