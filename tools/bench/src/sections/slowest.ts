/** Hunts for the slowest call of every function, and of every law's methods, on any doubles. */
import { families } from '@sf/tools-installs/workspace';
import { complexArguments } from '@sf/tools-testing/complexRows';
import { hardArguments } from '@sf/tools-testing/doubles';
import { functionArguments, lawArguments } from '@sf/tools-testing/laws';
import { loadEntry } from '../built';
import { draw, uniform } from '../inputs';
import type { Report } from '../report';
import type { Section, Selectable } from '../section';

const LIMIT_MILLISECONDS = 50;
const CLIMB_STEPS = 60;

/** Where a degree or a count is refused; random draws would seldom land on it. */
const LARGEST_COUNTS = [1e3, 1e6];

type Numeric = (...args: unknown[]) => unknown;
type Law = new (...args: unknown[]) => Record<string, Numeric>;

interface Hunted {
  readonly name: string;
  readonly arity: number;
  call(args: number[]): unknown;
}

const LAW_METHODS = 'pdf logPdf cdf logCdf survival logSurvival quantile inverseSurvival hazard cumulativeHazard'.split(
  ' ',
);
const LAW_SUMMARIES = 'mean variance skewness kurtosis mode median entropy random'.split(' ');

function huntedOfLaw(name: string, Law: Law, ieee: object): Hunted[] {
  // A law that takes lists is given two numbers in each.
  const count = lawArguments(name, [1, 1, 1, 1]).length === 4 ? Law.length : 4;
  const make = (args: number[]): Record<string, Numeric> => new Law(...lawArguments(name, args.slice(0, count)), ieee);
  return [
    ...LAW_METHODS.map((method) => ({
      name: `${name}.${method}`,
      arity: count + 1,
      call: (args: number[]) => make(args)[method](args[count]),
    })),
    ...LAW_SUMMARIES.map((method) => ({
      name: `${name}.${method}`,
      arity: count,
      call: (args: number[]) => make(args)[method](),
    })),
  ];
}

/** Those that take an order or a branch first. */
const hasOrder = (name: string): boolean => /^(bessel|hankel|lambertW)/.test(name);

async function huntedOfComplex(packageName: string): Promise<Hunted[]> {
  const ieee = (await loadEntry<object>('core')).ieee!;
  const batches = await loadEntry<Numeric>(packageName, './complex/batch');
  return Object.entries(await loadEntry<Numeric>(packageName, './complex')).map(([name, f]) => ({
    name: `complex.${name}`,
    arity: 2 * batches[name]!.length - (hasOrder(name) ? 1 : 0),
    call: (args) => f!(...complexArguments(args), ieee),
  }));
}

async function huntedIn(packageName: string): Promise<Hunted[]> {
  const ieee = (await loadEntry<object>('core')).ieee!;
  const batches = await loadEntry<Numeric>(packageName, './batch');
  return Object.entries(await loadEntry<Numeric>(packageName)).flatMap(([name, f]): Hunted[] => {
    if (typeof f !== 'function') return [];
    if (packageName === 'distributions')
      return /^\w+Distribution$/.test(name) ? huntedOfLaw(name, f as unknown as Law, ieee) : [];
    if (name === 'hypergeometricPFQ')
      return [{ name, arity: 6, call: (args) => f(...functionArguments(name, [3, ...args]), ieee) }];
    // Core's other functions take callbacks or lists.
    if (packageName === 'core' && !batches[name]) return [];
    const arity = batches[name]?.length ?? f.length - 1;
    const under = (label: string, policy: object): Hunted => ({
      name: label,
      arity,
      call: (args) => f(...args, policy),
    });
    return [
      under(name, ieee),
      ...(packageName === 'gamma' ? [under(`${name}, promoted`, { ...ieee, promoteDouble: true })] : []),
    ];
  });
}

/** A call that seems to beat the record is repeated, since the machine may have paused. */
function time({ call }: Hunted, args: number[], record: number): number {
  let best = Infinity;
  for (let i = 0; i < 3 && best > record; i++) {
    const start = performance.now();
    call(args);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

function hunt(hunted: Hunted): { name: string; args: number[]; milliseconds: number } {
  let worst = { name: hunted.name, args: [] as number[], milliseconds: 0 };
  const attempt = (args: number[]): void => {
    const milliseconds = time(hunted, args, worst.milliseconds);
    if (milliseconds > worst.milliseconds) worst = { ...worst, args, milliseconds };
  };
  const starts = hardArguments(hunted.arity, 600);
  starts.forEach(attempt);
  for (const count of LARGEST_COUNTS) for (const args of starts.slice(-12)) attempt(args.with(0, count));
  // The first calls were timed before the engine had compiled anything.
  worst.milliseconds = time(hunted, worst.args, 0);
  starts.forEach(attempt);
  const factors = draw(Array(hunted.arity).fill(uniform(-1, 1)), CLIMB_STEPS);
  for (let step = 0; step < CLIMB_STEPS; step++) {
    const moved = worst.args.map((x, i) => x * 10 ** (factors[i][step] ** 5));
    attempt(moved.map((x, i) => (Number.isInteger(worst.args[i]) && step % 4 ? Math.round(x) : x)));
  }
  return worst;
}

async function run(packages: readonly Selectable[]): Promise<Report> {
  const all = (
    await Promise.all(packages.flatMap((row) => [huntedIn(row.package), huntedOfComplex(row.package)]))
  ).flat();
  const found = all.map(hunt).sort((a, b) => b.milliseconds - a.milliseconds);
  const over = found.filter(({ milliseconds }) => milliseconds > LIMIT_MILLISECONDS).length;
  if (over > 0) process.exitCode = 1;
  return {
    title: 'The slowest calls found, in milliseconds',
    headings: ['function', 'time', 'arguments'],
    rows: found.map(({ name, args, milliseconds }) => [name, milliseconds.toFixed(3), args.join(', ')]),
    notes: [`${over} of ${found.length} functions took over ${LIMIT_MILLISECONDS} ms.`],
  };
}

export const slowest: Section = {
  flag: 'slowest',
  summary: 'the slowest call that it can find for each function',
  byDefault: false,
  rows: families().map((name) => ({
    package: name,
    name: `@sf/${name}`,
  })),
  run,
};
