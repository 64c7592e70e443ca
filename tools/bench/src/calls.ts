/** How a workload calls sf, as a user would. */
import { lawArguments } from '@sf/tools-testing/laws';
import type { Columns } from './inputs';
import { type Batch, compiled, type Scalar } from './timing';
import type { Workload } from './workloads';

export interface Calls {
  /** The arrays that `scalar` and `batch` take: a law's parameters are not among them. */
  readonly columns: Columns;
  readonly scalar: Scalar;
  /** Fills `out`, with a fixed argument passed as one number. Missing if the function has no batch form. */
  readonly batch?: (out: Float64Array) => void;
}

type Exports = Readonly<Record<string, unknown>>;
type Law = new (...parameters: unknown[]) => { batch: Record<string, Batch> };

/** One double that depends on each part of a result that is an object. */
const TOTALS: readonly [name: RegExp, total: string][] = [
  [/hankel\d$|^sphericalHarmonic$/i, 'y.re + y.im'],
  [/^jacobiElliptic$/, 'y.sn + y.cn + y.dn'],
  [/^sphericalHarmonicsUpTo$/, 'y.re.at(-1) + y.im.at(-1)'],
];

/** How the columns are passed to a function that takes lists. */
const LISTS: Record<string, string | undefined> = { hypergeometricPFQ: '[a], [b, c], d' };

/** @param all A column for each of the workload's arguments. */
export function callsOf({ name, args, law }: Workload, all: Columns, main: Exports, batches: Exports): Calls {
  if (!main[name]) throw new Error(`${name} has a workload, but the built package does not export it`);
  if (law) {
    const made = new (main[name] as Law)(...lawArguments(name, law.parameters));
    const columns = all.slice(-1);
    const scalar = compiled(`(x) => law.${law.method}(x)`, { law: made });
    return { columns, scalar, batch: (out) => made.batch[law.method](columns[0], { out }) };
  }
  const total = TOTALS.find(([pattern]) => pattern.test(name))?.[1];
  const names = [...'abcd'].slice(0, args.length).join();
  const f = main[name] as Scalar;
  const call = `f(${LISTS[name] ?? names})`;
  const scalar =
    total || name in LISTS ? compiled(`(${names}) => { const y = ${call}; return ${total ?? 'y'}; }`, { f }) : f;
  const batch = batches[name] as Batch | undefined;
  const inputs = all.map((column, i) => args[i].fixed ?? column);
  return { columns: all, scalar, batch: batch && ((out) => batch(...inputs, { out })) };
}
