/** `npm run duckdb`. See README.md in this folder. */
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { addPValues, type Options, TESTS } from './pValues';
import { writeSample } from './sample';

/** npm runs a script in the root, and says where the user was. */
const usersPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function count(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (!Number.isSafeInteger(value) || value < 0) throw new InvalidArgumentError('It must be a count, such as 1e7.');
  return value;
}

async function report(file: string, write: () => Promise<number>): Promise<void> {
  const started = performance.now();
  try {
    const rows = await write();
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    const megabytes = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);
    console.log(`Wrote ${rows} rows to ${file} in ${seconds} s, with at most ${megabytes} MB of memory.`);
  } catch (error) {
    console.error(`${file} was not written: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

const program = new Command('npm run duckdb --');
program
  .command('sample <output>')
  .description('write a Parquet file of t statistics')
  .option('--rows <count>', 'how many', count, 1e7)
  .action((output: string, { rows }: { rows: number }) => report(output, () => writeSample(usersPath(output), rows)));
program
  .command('p-values <input> <output>')
  .description('copy a Parquet file, and add a column of p-values')
  .addOption(new Option('--test <name>', 'z and t are two-sided').choices(Object.keys(TESTS)).makeOptionMandatory())
  .requiredOption('--statistic <column>', 'the column of test statistics')
  .option('--df <df>', 'a column or a number; twice for f', (df, earlier: string[] = []) => [...earlier, df])
  .option('--as <name>', 'the name of the new column', 'p')
  .action((input: string, output: string, options: Options) =>
    report(output, () => addPValues(usersPath(input), usersPath(output), options)),
  );
await program.parseAsync();
