import type { Command } from 'commander';
import { scoreTable, showError, showSample } from '../accuracy/score';
import { counted } from '../tree/result';
import { type ColumnFlags, loadReferenceRows, withColumnFlags } from './columns';
import { toCount, toLimit } from './flags';
import { loadFunction } from './load';
import { isAvoidable, policyArguments, type PolicyFlags, withPolicyFlags } from './policy';
import { EXIT_FAILURE, oneLine, print, Progress } from './terminal';

interface AccuracyFlags extends ColumnFlags, PolicyFlags {
  maxUlps?: number;
  worst: number;
}

async function score(module: string, name: string, file: string, flags: AccuracyFlags): Promise<void> {
  const f = await loadFunction(module, name, policyArguments(flags));
  const { count, rows } = loadReferenceRows(file, flags, ({ args }) => f(...(args as number[])));
  const progress = new Progress(count);
  const { min, max, mean, rms, variance, worst, failures } = progress.during(() =>
    scoreTable(progress.counting(f), rows, flags.worst),
  );
  const statistics = Object.entries({ max, min, mean, rms, sd: Math.sqrt(variance) });
  print(`${name}: ${counted(count, 'row')}, error in ulps`);
  print(...statistics.map(([label, value]) => `  ${label.padEnd(5)}${showError(value)}`));
  if (failures.length > 0)
    print(`${counted(failures.length, 'failure')}: thrown, wrongly not finite, or off by over half`);
  if (failures.some(({ thrown }) => isAvoidable(thrown, flags)))
    print('With --policy=ieee, rows at poles and overflows are scored by their values.');
  if (flags.worst > 0) print('Worst rows:');
  for (const sample of worst.slice(0, flags.worst))
    print(`  row ${sample.index + 1}: ${oneLine(showSample(name, sample))}`);
  if (flags.maxUlps === undefined) return;
  print(`${max > flags.maxUlps ? 'Over' : 'Within'} the limit of ${flags.maxUlps} ulp`);
  if (max > flags.maxUlps) process.exitCode = EXIT_FAILURE;
}

export function addAccuracy(program: Command): void {
  const command = program
    .command('accuracy')
    .description('measure a function against a table of true values')
    .argument('<module>', 'a JavaScript or TypeScript file, or an installed package')
    .argument('<function>', 'the name that it exports')
    .argument('<table>', 'rows of arguments, then the true value')
    .option('--max_ulps, --max-ulps <ulps>', 'exit with 1 if any error is larger', toLimit)
    .option('--worst <count>', 'how many of the worst rows to print', toCount, 5);
  withColumnFlags(withPolicyFlags(command)).action(score);
}
