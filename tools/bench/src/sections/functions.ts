/** The main table: each workload as a scalar call and as a batch, beside the peers and native Boost.Math. */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { NativeBoost } from '../boost';
import { loadEntry } from '../built';
import { draw } from '../inputs';
import { loadPeers, type Peer } from '../peers';
import { type Report, showRatio, showTime, skippedNote } from '../report';
import type { Section } from '../section';
import { agree, RATIOS, type Times, verdict } from '../statistics';
import { type Batch, batchCall, type Contestant, race, type Scalar, scalarLoop } from '../timing';
import { inputCount, type Workload, WORKLOADS } from '../workloads';

const CACHE = fileURLToPath(new URL('../../node_modules/.cache/boost', import.meta.url));

/** Undefined if sf does not export the function. */
async function enter(
  workload: Workload,
  peers: readonly Peer[],
  boost: NativeBoost | string,
): Promise<Map<string, Contestant> | undefined> {
  const scalar = (await loadEntry<Scalar>(workload.package))[workload.name];
  const batch = (await loadEntry<Batch>(workload.package, './batch'))[workload.name];
  if (!scalar) return undefined;
  const columns = draw(workload.args, inputCount(workload));
  const contestants = new Map([['scalar', scalarLoop(scalar, columns)]]);
  if (batch) contestants.set('batch', batchCall(batch, columns));
  for (const { name, functions } of peers) {
    const f = functions[workload.name];
    if (f) contestants.set(name, scalarLoop(f, columns));
  }
  if (boost instanceof NativeBoost) contestants.set('Boost', boost.contestant(workload, columns));
  return contestants;
}

function summarise({ name, batch }: Workload, best: Map<string, number>, peers: readonly Peer[]): Times {
  const targets = peers.filter((peer) => peer.setsTarget).flatMap((peer) => best.get(peer.name) ?? []);
  return {
    name,
    simd: batch === 'simd',
    scalar: best.get('scalar') as number,
    batch: best.get('batch'),
    peer: targets.length > 0 ? Math.min(...targets) : undefined,
    boost: best.get('Boost'),
  };
}

async function run(workloads: readonly Workload[], rounds: number): Promise<Report> {
  const peers = loadPeers(createRequire(import.meta.url));
  const boost = NativeBoost.find(CACHE);
  const names = ['scalar', 'batch', ...peers.map((peer) => peer.name), 'Boost'];
  const rows: string[][] = [];
  const summaries: Times[] = [];
  const skipped: string[] = [];
  const warnings: string[] = [];
  for (const workload of workloads) {
    const contestants = await enter(workload, peers, boost);
    if (!contestants) {
      skipped.push(workload.name);
      continue;
    }
    const best = race(contestants, rounds);
    const [ours] = contestants.values();
    for (const [name, { results }] of contestants) {
      if (!agree(ours.results, results)) warnings.push(`WARNING: ${name} and sf disagree on ${workload.name}.`);
    }
    const times = summarise(workload, best, peers);
    summaries.push(times);
    const ratios = RATIOS.map((ratio) => showRatio(ratio.of(times)));
    rows.push([workload.name, ...names.map((name) => showTime(best.get(name))), ...ratios]);
  }
  const engine = (await loadEntry<() => string>('core', './batch')).batchEngine?.() ?? 'none';
  return {
    title: 'Functions, in nanoseconds a call',
    headings: ['function', ...names, ...RATIOS.map((ratio) => ratio.heading)],
    rows,
    notes: [
      ...RATIOS.map((ratio) => verdict(ratio, summaries)),
      `Batch engine: ${engine}. ${typeof boost === 'string' ? boost : `${boost.description}.`}`,
      ...skippedNote(skipped),
      ...warnings,
    ],
  };
}

export const functions: Section<Workload> = {
  flag: 'functions',
  summary: 'scalar and batch calls beside the peers and native Boost.Math',
  byDefault: true,
  rows: WORKLOADS,
  run,
};
