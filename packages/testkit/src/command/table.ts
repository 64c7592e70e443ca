import { type Command, Option } from 'commander';
import { TestData } from '../data/testData';
import { codeLines, csvLines, requireIdentifier } from '../data/write';
import { toCount, toList, toSeparator } from './flags';
import { formatOf } from './formats';
import { loadFunction, naming } from './load';
import { isAvoidable, policyArguments, type PolicyFlags, withPolicyFlags } from './policy';
import { askForRanges, RANGE_KINDS, type RangeName, type RangeText, toRange } from './ranges';
import { deliver, Progress, requireWritable } from './terminal';

interface TableFlags extends PolicyFlags {
  output?: string;
  format?: 'csv' | 'ts';
  name: string;
  columns?: string[];
  separator?: string;
  seed: number;
}

async function tabulate(module: string, name: string, given: RangeText[], flags: TableFlags): Promise<void> {
  const { output, columns, seed } = flags;
  const { separator = /\.(?:tsv|tab)$/i.test(output ?? '') ? '\t' : ',' } = flags;
  requireIdentifier(flags.name);
  requireWritable(output, [module]);
  const format = formatOf(output, ['csv', 'ts'], flags.format);
  const f = await loadFunction(module, name, policyArguments(flags));
  if (given.length === 0 && !(process.stdin.isTTY && process.stderr.isTTY)) {
    throw new Error('give a range for each argument, such as --random=0,10,50, or run this at a terminal to be asked');
  }
  const ranges = given.length > 0 ? given : await askForRanges(name);
  // A seed for each argument, or equal ranges would give equal points.
  const params = ranges.map((range, i) => toRange(range, seed + i));
  const progress = new Progress(params.reduce((total, { count }) => total * count, 1));
  const data = new TestData({ columns });
  try {
    progress.during(() => data.insert(progress.counting(naming(f)), ...params));
  } catch (cause) {
    if (!isAvoidable(cause, flags)) throw cause;
    throw new Error(`${(cause as Error).message}; --policy=ieee tabulates such points`, { cause });
  }
  const { rows, columns: names } = data;
  if (rows.length === 0) throw new Error(`every point is outside the domain of ${name}; nothing was written`);
  await deliver(output, format === 'ts' ? codeLines(names, rows, flags.name) : csvLines(names, rows, separator));
}

export function addTable(program: Command): void {
  const ranges: RangeText[] = [];
  const command = program
    .command('table')
    .summary('tabulate a function')
    .description(
      'Tabulate a function. Give a range for each argument, in order, or none to be asked for them. A range that ends in ",dummy" is left out of the rows.',
    )
    .argument('<module>', 'a JavaScript or TypeScript file, or an installed package')
    .argument('<function>', 'the name that it exports');
  for (const kind of Object.keys(RANGE_KINDS) as RangeName[]) {
    command.option(`--${kind} <${RANGE_KINDS[kind].form}>`, RANGE_KINDS[kind].description, (text) => {
      toRange({ kind, text }, 1);
      return ranges.push({ kind, text });
    });
  }
  withPolicyFlags(command)
    .option('--seed <number>', 'the seed of the random points', toCount, 1)
    .option('--columns <names>', 'names for the header, with commas between', toList)
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .addOption(new Option('--format <format>', "default: by the file's extension, or csv").choices(['csv', 'ts']))
    .option('--separator <mark>', 'for csv: comma, semicolon, tab, bar or space', toSeparator)
    .option('--name <identifier>', 'for ts: the constant to export', 'table')
    .action((module: string, name: string, flags: TableFlags) => tabulate(module, name, ranges, flags));
}
