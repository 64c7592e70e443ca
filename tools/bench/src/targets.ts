/** The ratios, and the targets that each set of workloads holds them to. */
import { geometricMean } from './statistics';
import type { Workload } from './workloads';

export interface Measurement {
  readonly workload: Workload;
  /** Nanoseconds an element, by contestant. */
  readonly times: ReadonlyMap<string, number>;
  /** In a race under `promoteDouble`, the share of results that it changes. */
  readonly changed?: number;
}

/** jstat and bessel give too few digits to set a target. */
export const JS_PEERS = ['Math', 'stdlib', 'stdlib factory', 'cephes'];
export const NATIVE_PEERS = ['Boost', 'SciPy'];

export interface Ratio {
  readonly heading: string;
  /** The first of these that ran is timed. A function that gives an object has no batch form, so its loop stands in. */
  readonly ours: readonly string[];
  /** The fastest of these is the rival. */
  readonly rivals: readonly string[];
}

export const JS_RATIO: Ratio = { heading: 'JS/scalar', ours: ['scalar'], rivals: JS_PEERS };
export const NATIVE_RATIO: Ratio = { heading: 'native/batch', ours: ['batch', 'scalar'], rivals: NATIVE_PEERS };
export const BATCH_RATIO: Ratio = { heading: 'scalar/batch', ours: ['batch'], rivals: ['scalar'] };
export const PROMOTED_RATIO: Ratio = { heading: 'Boost/promoted', ours: ['promoted'], rivals: ['Boost'] };
export const RATIOS = [JS_RATIO, NATIVE_RATIO, BATCH_RATIO];

export interface Comparison {
  readonly workload: Workload;
  readonly ours: number;
  readonly rival: string;
  readonly theirs: number;
  /** How many times as fast sf is. */
  readonly value: number;
}

export function compare({ ours, rivals }: Ratio, { workload, times }: Measurement): Comparison | undefined {
  const own = times.get(ours.find((name) => times.has(name))!);
  const [rival] = rivals.filter((name) => times.has(name)).sort((a, b) => times.get(a)! - times.get(b)!);
  if (own === undefined || rival === undefined) return undefined;
  return { workload, ours: own, rival, theirs: times.get(rival)!, value: times.get(rival)! / own };
}

export interface Target {
  readonly mean: number;
  readonly least: number;
}

const OTHER_LAWS = new Map([[NATIVE_RATIO, { mean: 1.2, least: 0.4 }]]);

export const TARGETS: Readonly<Record<string, ReadonlyMap<Ratio, Target>>> = {
  functions: new Map([
    [JS_RATIO, { mean: 2.2, least: 1 }],
    [NATIVE_RATIO, { mean: 2.5, least: 0.7 }],
    [BATCH_RATIO, { mean: 1.9, least: 0.95 }],
  ]),
  more: new Map([
    [JS_RATIO, { mean: 1.5, least: 0.7 }],
    [NATIVE_RATIO, { mean: 1.25, least: 0.4 }],
  ]),
  'other functions': new Map([
    [JS_RATIO, { mean: 1.7, least: 0.7 }],
    [NATIVE_RATIO, { mean: 1.5, least: 0.4 }],
  ]),
  laws: new Map([
    [NATIVE_RATIO, { mean: 1.5, least: 0.6 }],
    [BATCH_RATIO, { mean: 1.7, least: 0.95 }],
  ]),
  'other laws': OTHER_LAWS,
  'logPdf and survival': OTHER_LAWS,
  promoted: new Map([[PROMOTED_RATIO, { mean: 2, least: 1 }]]),
};

/** A key of `TARGETS`. A promoted call that is not of the named set has none. */
export function setOf({ workload: { sets, law }, times }: Measurement): string | undefined {
  if (times.has('promoted')) return sets.includes('promoted') ? 'promoted' : undefined;
  if (!law) return ['functions', 'more'].find((set) => sets.includes(set)) ?? 'other functions';
  if (sets.includes('laws')) return 'laws';
  return law.method === 'logPdf' || law.method === 'survival' ? 'logPdf and survival' : 'other laws';
}

export interface Spread {
  /** From the least up. */
  readonly rows: readonly Comparison[];
  readonly mean: number;
}

/** A ratio over the measurements that have it, if any does. */
export function spread(ratio: Ratio, measurements: readonly Measurement[]): Spread | undefined {
  const rows = measurements.flatMap((row) => compare(ratio, row) ?? []).sort((a, b) => a.value - b.value);
  return rows.length > 0 ? { rows, mean: geometricMean(rows.map(({ value }) => value)) } : undefined;
}
