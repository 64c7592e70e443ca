/** The laws of the other JavaScript libraries, from their forms in the table of laws. */
import { compiled, type Scalar } from './timing';
import type { Workload } from './workloads';
import { type Method, tailForm } from './workloads/laws';

type StdlibMethod = Scalar & { factory(...parameters: number[]): Scalar };

/** stdlib has no upper tail. */
const STDLIB_METHODS: Partial<Record<Method, string[]>> = {
  pdf: ['pdf', 'pmf'],
  logPdf: ['logpdf', 'logpmf'],
  cdf: ['cdf'],
  quantile: ['quantile'],
};

const JSTAT_METHODS: Partial<Record<Method, string>> = { pdf: 'pdf', cdf: 'cdf', quantile: 'inv' };

/** Functions of x, by the peer's name. */
export function lawPeers(
  { entry, method, parameters }: NonNullable<Workload['law']>,
  require: NodeJS.Require,
): [string, Scalar][] {
  const [a, b, c] = parameters;
  const ofX = (body: string, scope: object): Scalar => compiled(`(x) => ${body}`, { ...scope, a, b, c });
  const peers: [string, Scalar][] = [];

  const [, law, args] = /^(\w+)\((.*)\)$/.exec(entry.stdlib ?? '') ?? [];
  const methods: Record<string, StdlibMethod> = law ? require('@stdlib/stats-base-dists')[law] : {};
  const f = STDLIB_METHODS[method]?.map((name) => methods[name]).find(Boolean);
  if (f) {
    peers.push(['stdlib', ofX(`f(x, ${args})`, { f })]);
    peers.push(['stdlib factory', compiled(`f.factory(${args})`, { f, a, b, c })]);
  }

  const cephes = tailForm(entry.cephes, method);
  if (cephes) peers.push(['cephes', ofX(cephes.replace(/\w+\(/, 'cephes.$&'), { cephes: require('cephes') })]);

  const jstat = JSTAT_METHODS[method] && entry.jstat?.replace('(', `.${JSTAT_METHODS[method]}(x, `);
  if (jstat) peers.push(['jstat', ofX(`jstat.${jstat}`, { jstat: require('jstat') })]);
  return peers;
}
