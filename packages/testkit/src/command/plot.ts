import { type Command, InvalidArgumentError, Option } from 'commander';
import { type PlotOptions, plotSvg } from '../plot/plot';
import type { RealFunction } from '../plot/trace';
import { type UlpPlotOptions, ulpPlotSvg } from '../plot/ulpPlot';
import { type ColumnFlags, loadReferenceRows, withColumnFlags } from './columns';
import { toCount, toList, toNumber } from './flags';
import { loadFunction, naming } from './load';
import { deliver, Progress, requireWritable } from './terminal';

/** The arguments of a call, in which `x` is the one that varies. */
type CallPattern = (number | 'x')[];

interface PlotFlags extends PlotOptions, UlpPlotOptions, ColumnFlags {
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

async function loadCurve(module: string, name: string, pattern: CallPattern = ['x']): Promise<RealFunction> {
  const f = naming(await loadFunction(module, name));
  const curve = (x: number): number => f(...pattern.map((arg) => (arg === 'x' ? x : arg)));
  return Object.defineProperty(curve, 'name', { value: name });
}

/** The rows `[x, value]` of a table. Of a table with more arguments, those that agree with the pattern. */
function loadRows(file: string, flags: PlotFlags): unknown[][] {
  const pattern = flags.args ?? ['x'];
  const rows: unknown[][] = [];
  for (const { args, expected } of loadReferenceRows(file, flags).rows) {
    if (args.length !== pattern.length) {
      throw new Error(
        `${file} has ${args.length} arguments a row; give as many to --args, with x for the one that varies`,
      );
    }
    const x = args[pattern.indexOf('x')];
    if (pattern.every((arg, i) => args[i] === (arg === 'x' ? x : arg))) rows.push([x, expected]);
  }
  return rows;
}

async function draw(module: string, names: string[], flags: PlotFlags): Promise<string> {
  const { args, reference, table } = flags;
  const curves = await Promise.all(names.map((name) => loadCurve(module, name, args)));
  const label = (name: string): string => (args ? `${name}(${args.join(', ')})` : name);
  if (table === undefined && (flags.from === undefined || flags.to === undefined)) {
    throw new Error('give the range of x with --from and --to');
  }
  if (table === undefined && reference === undefined) {
    const progress = new Progress(CALLS_A_SAMPLE * names.length * (flags.samples ?? 801));
    const named = Object.fromEntries(curves.map((curve, i) => [label(names[i]), progress.counting(curve)]));
    return progress.during(() => plotSvg(named, flags));
  }

  if (names.length > 1) throw new Error('an error plot shows one function at a time');
  const options = { title: `Error of ${label(names[0])}`, ...flags };
  if (table !== undefined) {
    const rows = loadRows(table, flags) as number[][];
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
  withColumnFlags(command).action(async (module: string, names: string[], flags: PlotFlags) => {
    requireWritable(flags.output, [module, flags.table, flags.reference?.replace(/:[^:]*$/, '')]);
    await deliver(flags.output, [await draw(module, names, flags)]);
  });
}
