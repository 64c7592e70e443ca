/** Races sf and its peers on workloads. */
import { createRequire } from 'node:module';
import { builtCalls, loadEntry } from './built';
import { type Columns, draw } from './inputs';
import { lawPeers } from './lawPeers';
import { NativePeers } from './native';
import { functionPeers, loadPeers, type Peer } from './peers';
import { skippedNote } from './report';
import { agreement } from './statistics';
import { groupBy } from './summary';
import type { Measurement } from './targets';
import { type Contestant, contestant, race, scalarLoop } from './timing';
import type { Workload } from './workloads';

const require = createRequire(import.meta.url);
const OURS = ['scalar', 'batch', 'promoted'];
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
  const checks: Check[] = [];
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
        if (OURS.includes(name)) {
          if ((await firstPass(entrant, ours)) < 1)
            throw new Error(`${workload.label} gives NaN or other results as a ${name} call`);
          continue;
        }
        // cephes throws where it gives up.
        const share = await firstPass(entrant, ours).catch(() => 0);
        checks.push({ peer: name, workload, share });
        if (share < LEAST_AGREEMENT) entrants.delete(name);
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
    notes: [`Batch engine: ${engine}.`, ...native.notes(), ...skippedNote([...skipped]), ...disagreements(checks)],
  };
}

/** A peer that is wrong more often than this allows is not doing the same work. */
const LEAST_AGREEMENT = 0.9;

/** A peer that is right on fewer than this share is likely to have been called wrongly. */
const LIKELY_MISTAKE = 0.5;

/** Makes a first pass, and gives the share of its results that are ours. */
async function firstPass(entrant: Contestant, ours: Float64Array): Promise<number> {
  await entrant.round(0);
  return agreement(ours, entrant.results);
}

interface Check {
  readonly peer: string;
  readonly workload: Workload;
  readonly share: number;
}

/** A peer that fails on one range of a function has a narrow domain. One that fails on all gets a warning. */
function disagreements(checks: readonly Check[]): string[] {
  const groups = groupBy(checks, ({ peer, workload }) => `${peer} ${workload.name} ${workload.law?.method}`);
  return [...groups.values()].flatMap((group) => {
    const warning = group.every(({ share }) => share < LIKELY_MISTAKE) ? 'WARNING: ' : '';
    return group
      .filter(({ share }) => share < LEAST_AGREEMENT)
      .map(
        ({ peer, workload, share }) =>
          `${warning}${peer} is left out of ${workload.label}: ${(100 * (1 - share)).toFixed(0)}% of its results differ from sf's.`,
      );
  });
}
