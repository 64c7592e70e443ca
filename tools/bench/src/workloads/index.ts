/** What is timed: the tables of functions and laws, as one row for each range and method. */
import { parseRanges, type Sampler } from '../inputs';
import { FUNCTIONS } from './functions';
import { type LawEntry, LAWS, type Method, METHODS, tailForm } from './laws';

export interface Workload {
  readonly package: string;
  /** The export: a function, or the class of a law. */
  readonly name: string;
  /** A package of functions, or a kind of law. Boost is compiled once for each. */
  readonly family: string;
  /** The call with its ranges, as the report shows it. */
  readonly label: string;
  /** The named sets, which have targets of their own: `functions`, `more`, `laws` and `promoted`. */
  readonly sets: readonly string[];
  /** A law's parameters come first. */
  readonly args: readonly Sampler[];
  /** A C++ expression. For a law it is of `law` and x. Empty if Boost has none. */
  readonly boost: string;
  /** A Python expression, likewise. */
  readonly scipy: string;
  readonly law?: { readonly entry: LawEntry; readonly method: Method; readonly parameters: readonly number[] };
}

function splitMarks(row: string): [marks: string[], ranges: string] {
  const [ranges, marks] = row.split(': ').reverse();
  return [marks?.split(' ') ?? [], ranges];
}

export const FUNCTION_WORKLOADS: readonly Workload[] = Object.entries(FUNCTIONS).flatMap(([family, entries]) =>
  Object.entries(entries).flatMap(([name, [boost, scipy, ...rows]]) =>
    rows.map(splitMarks).map(([sets, ranges]) => {
      const label = `${name}(${ranges})`;
      return { package: family, name, family, label, sets, args: parseRanges(ranges), boost, scipy };
    }),
  ),
);

const NATIVE_METHODS: Record<Method, [boost: string, stats: string]> = {
  pdf: ['pdf(law, x)', 'pdf'],
  logPdf: ['logpdf(law, x)', 'logpdf'],
  cdf: ['cdf(law, x)', 'cdf'],
  survival: ['cdf(complement(law, x))', 'sf'],
  quantile: ['quantile(law, x)', 'ppf'],
};

function lawWorkloads(family: string, shortName: string, entry: LawEntry): Workload[] {
  return entry.rows.map(splitMarks).flatMap(([named, ranges]) => {
    const parameters = ranges.split(', ');
    const points = parameters.pop()!;
    return METHODS.map((method) => {
      const range = method === 'quantile' ? '0..1' : points;
      const [boost, continuous] = NATIVE_METHODS[method];
      const statsMethod = points.startsWith('int') ? continuous.replace('pdf', 'pmf') : continuous;
      // Not a frozen law, which takes long to make.
      const stats = entry.stats?.replace(/^(\w+)\(/, `stats.$1.${statsMethod}(x, `);
      return {
        package: 'distributions',
        name: `${shortName}Distribution`,
        family,
        label: `${shortName}(${parameters.join(', ')}).${method}(${range})`,
        sets: named.includes(method) ? ['laws'] : [],
        args: parseRanges([...parameters, range].join(', ')),
        boost: entry.boost && (entry.boostMethods?.[method] ?? boost),
        scipy: tailForm(entry.special, method) ?? stats ?? '',
        law: { entry, method, parameters: parameters.map(Number) },
      };
    });
  });
}

export const LAW_WORKLOADS: readonly Workload[] = Object.entries(LAWS).flatMap(([family, entries]) =>
  Object.entries(entries).flatMap(([name, entry]) => lawWorkloads(family, name, entry)),
);

export const WORKLOADS: readonly Workload[] = [...FUNCTION_WORKLOADS, ...LAW_WORKLOADS];
