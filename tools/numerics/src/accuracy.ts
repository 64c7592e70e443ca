/** `npm run accuracy`: measures the built packages against MPFR on fresh points, and fails above a limit. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { ROOT } from './modules';
import { type Candidate, drawPoints, measure, type Measurement } from './sweep/measure';
import { loadReferences, type PackageReference } from './sweep/reference';

function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a positive integer.');
  return Number(text);
}

const command = new Command('npm run accuracy --')
  .argument('[names...]', 'packages (@sf/gamma), classes or functions; all by default')
  .option('--points <count>', 'points in each region', positiveInteger, 300)
  .option('--seed <text>', 'chooses the points', '1')
  .option('--region <name>', 'only this region')
  .option('--regions', 'a line for every region, not only for those over the limit')
  .parse();
const options = command.opts<{ points: number; seed: string; region?: string; regions?: boolean }>();

type Exports = Record<string, unknown>;
const loadBuilt = (name: string): Promise<Exports> =>
  import(pathToFileURL(join(ROOT, 'packages', name, 'dist/index.js')).href);
const ieee = (await loadBuilt('core')).ieee as object;

function candidate(exports: Exports, name: string, policy: object): Candidate {
  const [owner, method] = name.split('.');
  if (!method) return (args) => (exports[owner] as (...all: unknown[]) => number)(...args, policy);
  const Class = exports[owner] as new (...all: unknown[]) => Record<string, (x: number) => number>;
  return (args) => new Class(...args.slice(0, -1), policy)[method](args.at(-1)!);
}

function describe(label: string, limit: number, { worst, mean }: Measurement): string {
  const isOver = !(worst.error <= limit);
  if (isOver) process.exitCode = 1;
  const figures = `max ${worst.error.toPrecision(3).padEnd(8)} mean ${mean.toPrecision(2).padEnd(7)} limit ${String(limit).padEnd(5)}`;
  const detail = isOver ? `: ${worst.actual}, not ${worst.expected}` : '';
  return `${isOver ? 'OVER' : 'ok  '} ${label.padEnd(30)} ${figures} at (${worst.args.join(', ')})${detail}`;
}

async function report(reference: PackageReference): Promise<void> {
  const exports = await loadBuilt(reference.packageName);
  const modes = [{ label: reference.name, limit: reference.ulps, policy: ieee }];
  if (reference.promoted)
    modes.push({
      label: `${reference.name} promoted`,
      limit: reference.promoted,
      policy: { ...ieee, promoteDouble: true },
    });
  const candidates = modes.map(({ policy }) => candidate(exports, reference.name, policy));
  const regions = [...drawPoints(reference, options.points, options.seed)]
    .filter(([region]) => region === (options.region ?? region))
    .map(([region, points]) => ({ region, results: measure(reference, candidates, points) }));
  if (regions.length === 0) return;

  modes.forEach(({ label, limit }, i) => {
    const all = regions.map(({ results }) => results[i]);
    const count = all.reduce((sum, part) => sum + part.count, 0);
    const mean = all.reduce((sum, part) => sum + part.mean * part.count, 0) / count;
    const { worst } = all.reduce((a, b) => (b.worst.error > a.worst.error ? b : a));
    console.log(describe(label, limit, { worst, mean, count }));
    for (const { region, results } of regions) {
      if (options.regions || results[i].worst.error > limit) console.log(describe(`  ${region}`, limit, results[i]));
    }
  });
}

const namesOf = ({ packageName, name }: PackageReference): string[] => [`@sf/${packageName}`, name, name.split('.')[0]];
const references = await loadReferences();
const unknown = command.args.filter((name) => !references.some((reference) => namesOf(reference).includes(name)));
if (unknown.length > 0) command.error(`there is no reference for ${unknown.join(', ')}`);
for (const reference of references) {
  if (command.args.length === 0 || namesOf(reference).some((name) => command.args.includes(name)))
    await report(reference);
}
