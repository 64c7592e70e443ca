import { cpus } from 'node:os';
import { InvalidArgumentError, program } from 'commander';
import { exercise, useCheckout } from './built';
import { render, type Report } from './report';
import { type Section, type Selectable, selector } from './section';
import { hankel } from './sections/hankel';
import { imports } from './sections/imports';
import { promote } from './sections/promote';
import { sizes } from './sections/sizes';
import { slowest } from './sections/slowest';
import { lbfgs, quad } from './sections/solvers';
import { tune } from './sections/tune';
import { functions, laws } from './sections/workloads';
import { byFamily, bySet, worstRows } from './summary';

/** In running order. Promoted calls come last, since they change how the engine compiles the plain ones. */
const SECTIONS: readonly Section[] = [functions, hankel, laws, tune, sizes, imports, quad, lbfgs, promote, slowest];

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 up.');
}

program
  .name('npm run bench --')
  .description('Times the built packages.')
  .argument('[names...]', 'only these functions, laws or packages, such as erf, Normal, Normal.cdf or @sf/gamma')
  .option('--markdown', 'print Markdown')
  .option('--named', 'only the rows of the sets functions, laws and promoted')
  .option('--worst <count>', 'how many of the worst rows to list', parseCount, 20)
  .option('--checkout <folder>', 'time the built packages of another checkout')
  .option('--rounds <count>', 'how many rounds to take the best of', parseCount, 12);
for (const { flag, summary } of SECTIONS) program.option(`--${flag}`, `this section: ${summary}`);
program.parse();

const options = program.opts();
const asked = SECTIONS.filter(({ flag }) => options[flag]);
const sections = asked.length > 0 ? asked : SECTIONS.filter(({ byDefault }) => byDefault);

function readFilters(): (row: Selectable) => boolean {
  try {
    if (options.checkout) useCheckout(options.checkout);
    return selector(
      program.args,
      sections.flatMap(({ rows }) => rows),
    );
  } catch (error) {
    return program.error(`error: ${(error as Error).message}`);
  }
}

const selected = readFilters();
const wanted = (row: Selectable): boolean => selected(row) && (!options.named || Boolean(row.sets?.length));
await exercise(new Set(sections.flatMap(({ rows }) => rows.filter(wanted).map((row) => row.package))));
console.log(
  `Node ${process.versions.node} on ${cpus()[0]?.model.trim() ?? process.arch}; best of ${options.rounds} rounds.\n`,
);
const reports: Report[] = [];
for (const section of sections) {
  const rows = section.rows.filter(wanted);
  if (rows.length === 0) continue;
  reports.push(await section.run(rows, options.rounds));
  console.log(render(reports.at(-1)!, options.markdown));
}

const measurements = reports.flatMap((report) => report.measurements ?? []);
// A table that is short enough to take in needs no more than its verdicts.
const summaries = [
  bySet(measurements),
  ...(measurements.length > 20 ? [byFamily(measurements), worstRows(measurements, options.worst)] : []),
];
for (const summary of summaries) if (summary.rows.length > 0) console.log(render(summary, options.markdown));
