import { cpus } from 'node:os';
import { InvalidArgumentError, program } from 'commander';
import { exerciseEverything } from './built';
import { render } from './report';
import { type Section, type Selectable, selector } from './section';
import { distributions } from './sections/distributions';
import { functions } from './sections/functions';
import { hankel } from './sections/hankel';
import { imports } from './sections/imports';
import { promote } from './sections/promote';
import { sizes } from './sections/sizes';
import { slowest } from './sections/slowest';
import { lbfgs, quad } from './sections/solvers';
import { tune } from './sections/tune';

/** In running order. Promoted calls come last, since they change how the engine compiles the plain ones. */
const SECTIONS: readonly Section[] = [
  functions,
  hankel,
  distributions,
  tune,
  sizes,
  imports,
  quad,
  lbfgs,
  promote,
  slowest,
];

function parseRounds(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 up.');
}

program
  .name('npm run bench --')
  .description('Times the built packages.')
  .argument('[names...]', 'only these functions or packages, such as erf or @sf/gamma')
  .option('--markdown', 'print Markdown')
  .option('--rounds <count>', 'how many rounds to take the best of', parseRounds, 12);
for (const { flag, summary } of SECTIONS) program.option(`--${flag}`, `this section: ${summary}`);
program.parse();

const options = program.opts();
const asked = SECTIONS.filter(({ flag }) => options[flag]);
const sections = asked.length > 0 ? asked : SECTIONS.filter(({ byDefault }) => byDefault);

function readFilters(): (row: Selectable) => boolean {
  try {
    return selector(
      program.args,
      sections.flatMap(({ rows }) => rows),
    );
  } catch (error) {
    return program.error(`error: ${(error as Error).message}`);
  }
}

const selected = readFilters();
await exerciseEverything();
console.log(
  `Node ${process.versions.node} on ${cpus()[0]?.model.trim() ?? process.arch}; best of ${options.rounds} rounds.\n`,
);
for (const section of sections) {
  const rows = section.rows.filter(selected);
  if (rows.length > 0) console.log(render(await section.run(rows, options.rounds), options.markdown));
}
