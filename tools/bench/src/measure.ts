/** Races sf and its peers on workloads. */
import { createRequire } from 'node:module';
import { builtCalls, loadEntry } from './built';
import { type Columns, draw } from './inputs';
import { lawPeers } from './lawPeers';
import { NativePeers } from './native';
import { functionPeers, loadPeers, type Peer } from './peers';
import { skippedNote } from './report';
import { agree } from './statistics';
import type { Measurement } from './targets';
import { type Contestant, contestant, race, scalarLoop } from './timing';
import type { Workload } from './workloads';

const require = createRequire(import.meta.url);
let peers: Peer[] | undefined;

/** Enough inputs that the branch predictor cannot learn a cheap function, and few enough for short passes. */
async function inputCount(workload: Workload): Promise<number> {
  const { scalar, columns } = await builtCalls(workload, draw(workload.args, 256));
  const nanoseconds = (await race(new Map([[0, scalarLoop(scalar, columns)]]), 0)).get(0)!;
  return nanoseconds < 60 ? 65536 : nanoseconds < 1000 ? 8192 : 1024;
}

/** Our scalar call comes first. */
async function enter(workload: Workload, all: Columns, native: NativePeers): Promise<[string, Contestant][]> {
  const { scalar, batch, columns } = await builtCalls(workload, all);
  const others = workload.law
    ? lawPeers(workload.law, require)
    : functionPeers((peers ??= loadPeers(require)), workload.name, workload.args[0].fixed);
  const entrants: [string, Contestant][] = [['scalar', scalarLoop(scalar, columns)]];
  if (batch) entrants.push(['batch', contestant(all[0].length, batch)]);
  for (const [name, f] of others) entrants.push([name, scalarLoop(f, columns)]);
  return [...entrants, ...(await native.contestants(workload, all))];
}

/** Few, since a promoted inverse can take a tenth of a millisecond. */
const PROMOTED_INPUTS = 2048;

async function enterPromoted(workload: Workload, all: Columns, native: NativePeers): Promise<[string, Contestant][]> {
  const { scalar } = await builtCalls(workload, all);
  return [
    ['scalar', scalarLoop(scalar, all)],
    ['promoted', scalarLoop(scalar, all, { promoteDouble: true })],
    ...(await native.contestants(workload, all, true)),
  ];
}

export interface Measured {
  readonly measurements: readonly Measurement[];
  /** The peers' versions, and whatever was left out. */
  readonly notes: readonly string[];
}

export async function measure(workloads: readonly Workload[], rounds: number, promoted = false): Promise<Measured> {
  const native = new NativePeers();
  const measurements: Measurement[] = [];
  const warnings: string[] = [];
  const skipped = new Set<string>();
  try {
    for (const workload of workloads) {
      if (!(await loadEntry(workload.package))[workload.name]) {
        skipped.add(workload.name);
        continue;
      }
      if (process.stderr.isTTY) process.stderr.write(`\x1b[K${workload.label}\r`);
      const columns = draw(workload.args, promoted ? PROMOTED_INPUTS : await inputCount(workload));
      const entrants = new Map(await (promoted ? enterPromoted : enter)(workload, columns, native));
      const ours = entrants.get('scalar')!.results;
      for (const [name, entrant] of entrants) {
        const fault = await faultOf(entrant, ours);
        if (!fault) continue;
        if (['scalar', 'batch', 'promoted'].includes(name)) throw new Error(`${workload.label}, ${name}: ${fault}`);
        warnings.push(`WARNING: ${name} is left out of ${workload.label}: ${fault}.`);
        entrants.delete(name);
      }
      const times = await race(entrants, rounds);
      const changed = entrants.get('promoted')?.results.filter((y, i) => y !== ours[i]);
      measurements.push({ workload, times, changed: changed && changed.length / ours.length });
    }
  } finally {
    native.close();
    if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  }
  const engine = (await loadEntry<() => string>('core', './batch')).batchEngine?.() ?? 'none';
  return {
    measurements,
    notes: [`Batch engine: ${engine}.`, ...native.notes(), ...skippedNote([...skipped]), ...warnings],
  };
}

/** Makes a first pass, and says why the contestant cannot be compared, if so. */
async function faultOf(entrant: Contestant, ours: Float64Array): Promise<string | undefined> {
  try {
    await entrant.round(0);
  } catch (error) {
    return `it threw "${(error as Error).message}"`;
  }
  return agree(ours, entrant.results) ? undefined : 'its results are not those of the same function';
}
