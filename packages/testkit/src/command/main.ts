import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { addAccuracy } from './accuracy';
import { addPlot } from './plot';
import { addRun, prepareRunArguments } from './run';
import { addTable } from './table';
import { EXIT_USAGE, exit, remark } from './terminal';

function program(moduleArgs: string[]): Command {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  const root = new Command('sf-testkit')
    .description('Measure, plot and test numerical code.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => remark(text.replace(/^error: /, '')) });
  addRun(root, version, moduleArgs);
  addTable(root);
  addAccuracy(root);
  addPlot(root);
  return root;
}

/** Runs the command, and ends the process even if a test or a module has left something open. */
export async function main(argv: string[]): Promise<void> {
  // A reader such as `head` may go away early. The work, and its exit code, still count.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    remark(`cannot write the output: ${error.message}`);
    process.exitCode = EXIT_USAGE;
  });
  try {
    const { own, moduleArgs } = argv[0] === 'run' ? prepareRunArguments(argv) : { own: argv, moduleArgs: [] };
    await program(moduleArgs).parseAsync(own, { from: 'user' });
  } catch (error) {
    const isReported = error instanceof CommanderError;
    if (!isReported) remark(error instanceof Error ? error.message : String(error));
    process.exitCode = isReported && error.exitCode === 0 ? 0 : EXIT_USAGE;
  }
  await exit();
}
