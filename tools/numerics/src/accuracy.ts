/** `npm run accuracy`: measures the built packages against MPFR on fresh points, and fails above a limit. */
import { Command } from 'commander';
import { count } from './arguments';
import { climb } from './sweep/climb';
import { drawPoints, type Measurement, sample, type Sample, summarize } from './sweep/measure';
import { writePage } from './sweep/page';
import { Random } from './sweep/random';
import { loadReferences, type PackageReference, promotedLimit, USUAL_ROWS } from './sweep/reference';
import { type Result, storeResult } from './sweep/results';
import { candidate, loadBuilt, peersOf, suitsPeers } from './sweep/subjects';

const command = new Command('npm run accuracy --')
  .argument('[names...]', 'packages (@sf/gamma), classes or functions; all by default')
  .option(
    '--points <count>',
    'points in each region, and steps of the climb; fewer where the reference is slow',
    count,
    100,
  )
  .option('--seed <text>', 'chooses the points', '1')
  .option('--region <name>', 'only this region')
  .option('--regions', 'a line for every region, not only for those over the limit')
  .option('--write', 'put the rows in docs/accuracy.md, as a run without names does')
  .parse();
const options = command.opts<{ points: number; seed: string; region?: string; regions?: boolean; write?: boolean }>();
const writes = (options.write || command.args.length === 0) && !options.region;
const ieee = (await loadBuilt('core')).ieee as object;

function print(label: string, limit: number, { worst, mean }: Measurement): void {
  const isOver = !(worst.error <= limit);
  if (isOver) process.exitCode = 1;
  const figures = `max ${worst.error.toPrecision(3).padEnd(8)} mean ${mean.toPrecision(2).padEnd(7)} limit ${String(limit).padEnd(5)}`;
  const detail = isOver ? `: ${worst.actual}, not ${worst.expected}` : '';
  console.log(`${isOver ? 'OVER' : 'ok  '} ${label.padEnd(30)} ${figures} at (${worst.args.join(', ')})${detail}`);
}

/** The largest and the median error: a mean would say little of a peer that is sometimes simply wrong. */
function peerErrors(samples: Sample[]): [number, number] | undefined {
  // A peer may throw or flush where the result is out of range.
  const fair = samples.filter(
    ({ args, expected }) => suitsPeers(args) && Math.abs(Math.log10(Math.abs(expected))) < 300,
  );
  const errors = fair.map(({ error }) => error).sort((a, b) => a - b || 0);
  return errors.length > 0 ? [errors.at(-1)!, errors[errors.length >> 1]] : undefined;
}

/** Prints what it finds, and returns it. */
async function report(reference: PackageReference): Promise<Result | undefined> {
  const { name, ulps, rows = USUAL_ROWS } = reference;
  const promoted = promotedLimit(reference);
  const exports = await loadBuilt(reference.packageName);
  const modes = [{ label: name, limit: ulps, f: candidate(exports, name, ieee) }];
  if (promoted)
    modes.push({
      label: `${name} promoted`,
      limit: promoted,
      f: candidate(exports, name, { ...ieee, promoteDouble: true }),
    });
  const peers = writes ? peersOf(name) : new Map();
  const candidates = [
    ...modes.map(({ f }) => f),
    ...[...peers.values()].map((f) => (args: number[]) => (suitsPeers(args) ? f(args) : NaN)),
  ];
  const points = Math.ceil((options.points * (reference.sweep ? reference.sweep * USUAL_ROWS : rows)) / USUAL_ROWS);
  const regions = [...drawPoints(reference, points, options.seed)]
    .filter(([region]) => region === (options.region ?? region))
    .map(([region, drawn]) => ({ region, samples: drawn.map((args) => sample(reference, candidates, args)) }));
  if (regions.length === 0) return undefined;
  const column = (i: number): Sample[] => regions.flatMap(({ samples }) => samples.map((row) => row[i]));

  const refuse = (): number => NaN;
  const probe = candidate(exports, name, { ...ieee, domainError: refuse, poleError: refuse, evaluationError: refuse });
  const isInside = (args: number[]): boolean => args.every(Number.isFinite) && !Number.isNaN(probe(args));
  const [plain, precise] = modes.map(({ label, limit, f }, i) => {
    const { worst, mean } = summarize(column(i));
    const found = { mean, worst: climb(reference, f, isInside, worst, points, new Random(`${options.seed} ${label}`)) };
    print(label, limit, found);
    for (const { region, samples } of regions) {
      const part = summarize(samples.map((row) => row[i]));
      if (options.regions || part.worst.error > limit) print(`  ${region}`, limit, part);
    }
    return found;
  });
  const theirs = [...peers.keys()].flatMap((peer, i) => {
    const errors = peerErrors(column(modes.length + i));
    return errors ? [[peer, errors] as const] : [];
  });
  return {
    name,
    limit: ulps,
    points: column(0).length,
    max: plain.worst.error,
    mean: plain.mean,
    promoted: precise?.worst.error,
    peers: theirs.length > 0 ? Object.fromEntries(theirs) : undefined,
  };
}

const namesOf = ({ packageName, name }: PackageReference): string[] => [`@sf/${packageName}`, name, name.split('.')[0]];
const references = await loadReferences();
const unknown = command.args.filter((name) => !references.some((reference) => namesOf(reference).includes(name)));
if (unknown.length > 0) command.error(`there is no reference for ${unknown.join(', ')}`);
for (const reference of references) {
  if (command.args.length > 0 && !namesOf(reference).some((name) => command.args.includes(name))) continue;
  const result = await report(reference);
  if (!result || !writes) continue;
  const siblings = references.filter(({ packageName }) => packageName === reference.packageName);
  storeResult(
    reference.packageName,
    result,
    siblings.map(({ name }) => name),
  );
}
if (writes) await writePage([...new Set(references.map(({ packageName }) => packageName))]);
