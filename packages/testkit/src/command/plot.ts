import type { Complex, Policy } from '@sf/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { givesComplex, isComplex, partsOfComplex, POINTS_TRIED } from '../accuracy/complex';
import { along } from '../plot/frame';
import { type PlotOptions, plotSvg } from '../plot/plot';
import type { RealFunction } from '../plot/trace';
import { type UlpPlotOptions, ulpPlotSvg } from '../plot/ulpPlot';
import { type ColumnFlags, loadReferenceRows, withColumnFlags } from './columns';
import { toCount, toList, toNumber } from './flags';
import { formatOf } from './formats';
import { loadFunction, naming } from './load';
import { policyArguments, type PolicyFlags, withPolicyFlags } from './policy';
import { deliver, Progress, requireWritable } from './terminal';

/** The arguments of a call, in which `x` is the one that varies. */
type CallPattern = (number | 'x')[];

interface PlotFlags extends PlotOptions, UlpPlotOptions, ColumnFlags, PolicyFlags {
  output?: string;
  args?: CallPattern;
  reference?: string;
  table?: string;
}

/** Roughly how many calls a sample takes: looking for poles, or measuring the error and its envelope. */
const CALLS_A_SAMPLE = 3;

function toCallPattern(text: string): CallPattern {
  const pattern = toList(text).map((item) => (item === 'x' ? item : toNumber(item)));
  if (pattern.includes('x')) return pattern;
  throw new InvalidArgumentError('One of them must be x, as in 2.5,x.');
}

function toYRange(text: string): number[] {
  const ends = toList(text).map(toNumber);
  if (ends.length === 2) return ends;
  throw new InvalidArgumentError('It takes low,high.');
}

async function loadCurve(
  module: string,
  name: string,
  pattern: CallPattern = ['x'],
  policy: Policy[] = [],
): Promise<RealFunction> {
  const f = naming(await loadFunction(module, name, policy));
  const curve = (x: number): number => f(...pattern.map((arg) => (arg === 'x' ? x : arg)));
  return Object.defineProperty(curve, 'name', { value: name });
}

/** The rows `[x, value]` of a table. Of a table with more arguments, those that agree with the pattern. */
function loadRows(file: string, f: RealFunction, flags: PlotFlags): unknown[][] {
  const pattern = flags.args ?? ['x'];
  const rows: unknown[][] = [];
  for (const { args, expected } of loadReferenceRows(file, flags, ({ args }) => f(args[pattern.indexOf('x')] as number))
    .rows) {
    if (args.length !== pattern.length) {
      throw new Error(
        `${file} has ${args.length} arguments a row; give as many to --args, with x for the one that varies`,
      );
    }
    if (args.some(isComplex)) throw new Error(`${file} has complex arguments, and a plot needs a real x`);
    const x = args[pattern.indexOf('x')];
    if (pattern.every((arg, i) => args[i] === (arg === 'x' ? x : arg))) rows.push([x, expected]);
  }
  return rows;
}

/** A curve under its name, or if its first value in the range is complex, a curve for each part. */
function inParts(
  name: string,
  f: (x: number) => number | Complex,
  { from = 0, to = 0 }: PlotFlags,
): [string, RealFunction][] {
  const tries = Array.from({ length: POINTS_TRIED }, (_, i) => along([from, to], (i + 0.5) / POINTS_TRIED, false));
  if (!givesComplex(f, tries)) return [[name, f as RealFunction]];
  return (['re', 'im'] as const).map((part, i) => [`${name}.${part}`, (x) => partsOfComplex(f(x))[i]]);
}

async function draw(module: string, names: string[], flags: PlotFlags): Promise<string> {
  const { args, reference, table } = flags;
  const curves = await Promise.all(names.map((name) => loadCurve(module, name, args, policyArguments(flags))));
  const label = (name: string): string => (args ? `${name}(${args.join(', ')})` : name);
  if (table === undefined && (flags.from === undefined || flags.to === undefined)) {
    throw new Error('give the range of x with --from and --to');
  }
  if (table === undefined && reference === undefined) {
    const progress = new Progress(CALLS_A_SAMPLE * names.length * (flags.samples ?? 801));
    const named = Object.fromEntries(
      curves.flatMap((curve, i) => inParts(label(names[i]), progress.counting(curve), flags)),
    );
    return progress.during(() => plotSvg(named, flags));
  }

  if (names.length > 1) throw new Error('an error plot shows one function at a time');
  const options = { title: `Error of ${label(names[0])}`, ...flags };
  if (table !== undefined) {
    const rows = loadRows(table, curves[0], flags) as number[][];
    const progress = new Progress(rows.length);
    return progress.during(() => ulpPlotSvg(progress.counting(curves[0]), rows, options));
  }
  const mark = reference!.lastIndexOf(':');
  const truth = await loadCurve(mark < 0 ? module : reference!.slice(0, mark), reference!.slice(mark + 1), args);
  const progress = new Progress(CALLS_A_SAMPLE * (flags.samples ?? 2000));
  return progress.during(() => ulpPlotSvg(curves[0], progress.counting(truth), options));
}

export function addPlot(program: Command): void {
  const command = program
    .command('plot')
    .description('draw functions as SVG; with --reference or --table, draw the error of one')
    .argument('<module>', 'a JavaScript or TypeScript file, or an installed package')
    .argument('<functions...>', 'names that it exports')
    .option('--from <x>', 'where x starts', toNumber)
    .option('--to <x>', 'where x ends', toNumber)
    .option('--args <list>', 'the arguments of a function that has several, such as 2.5,x', toCallPattern)
    .option('--samples <count>', 'how many values of x (default: 801, or 2000 for an error plot)', toCount)
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .option('--title <text>', 'the heading')
    .option('--x-label <text>', 'the name of the x axis')
    .option('--y-label <text>', 'the name of the y axis')
    .option('--width <pixels>', 'default: 800', toCount)
    .option('--height <pixels>', 'default: 500', toCount)
    .option('--log-x', 'a logarithmic x axis')
    .addOption(new Option('--log-y', 'a logarithmic y axis').conflicts(['reference', 'table']))
    .addOption(
      new Option('--y-range <low,high>', 'the range of y').argParser(toYRange).conflicts(['reference', 'table']),
    )
    .addOption(
      new Option('--reference <[module:]function>', 'a function that gives the true values').conflicts('table'),
    )
    .option('--table <file>', 'a table of true values')
    .option('--clip <ulps>', 'the largest error that an error plot has room for', toNumber);
  withColumnFlags(withPolicyFlags(command)).action(async (module: string, names: string[], flags: PlotFlags) => {
    requireWritable(flags.output, [module, flags.table, flags.reference?.replace(/:[^:]*$/, '')]);
    formatOf(flags.output, ['svg']);
    await deliver(flags.output, [await draw(module, names, flags)]);
  });
}
