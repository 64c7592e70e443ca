import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { InvalidArgumentError, program } from 'commander';
import { exercise, useCheckout } from './built';
import { NativePeers } from './native';
import { render, type Report } from './report';
import { type Section, type Selectable, selector } from './section';
import { complex } from './sections/complex';
import { fitting } from './sections/fitting';
import { hankel } from './sections/hankel';
import { imports } from './sections/imports';
import { promote } from './sections/promote';
import { sampling } from './sections/sampling';
import { sizes } from './sections/sizes';
import { slowest } from './sections/slowest';
import { SOLVERS } from './sections/solvers';
import { tune } from './sections/tune';
import { functions, laws } from './sections/workloads';
import { byFamily, bySet, worstRows } from './summary';

/** In running order. Promoted calls come last, since they change how the engine compiles the plain ones. */
const SECTIONS: readonly Section[] = [
  functions,
  hankel,
  complex,
  laws,
  tune,
  sizes,
  imports,
  ...SOLVERS,
  fitting,
  sampling,
  promote,
  slowest,
];

/** So many rows can be taken in without a list of the worst. */
const FEW_ROWS = 20;

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 up.');
}

program
  .name('npm run bench --')
  .description('Times the built packages.')
  .argument('[names...]', 'only these functions, laws or packages, such as erf, Normal, Normal.cdf or @sf/gamma')
  .option('--markdown', 'print Markdown')
  .option('--write', 'rewrite the tables and the chart of docs/speed.md')
  .option('--json <file>', 'save the times of each row, as a line of JSON')
  .option('--named', 'only the rows of the sets functions, laws and promoted')
  .option('--worst <count>', 'how many of the worst rows to list', parseCount, 20)
  .option('--checkout <folder>', 'time the built packages of another checkout')
  .option('--rounds <count>', 'how many rounds to take the best of', parseCount, 12);
for (const { flag, summary } of SECTIONS) program.option(`--${flag}`, `this section: ${summary}`);
program.parse();

const options = program.opts();
const asked = SECTIONS.filter(({ flag }) => options[flag]);
const sections = asked.length > 0 ? asked : SECTIONS.filter(({ byDefault }) => byDefault);

/** A fault in the command line ends the program before anything is timed. */
function readOptions(): (row: Selectable) => boolean {
  try {
    if (options.checkout) useCheckout(options.checkout);
    if (options.write) checkWritable();
    const selected = selector(
      program.args,
      sections.flatMap(({ rows }) => rows),
    );
    return (row) => selected(row) && (!options.named || Boolean(row.sets?.length));
  } catch (error) {
    return program.error(`error: ${(error as Error).message}`);
  }
}

function checkWritable(): void {
  if (program.args.length > 0 || asked.length > 0 || options.named || options.checkout) {
    throw new Error('--write needs a whole run of this checkout, with no name, section or --named');
  }
  const native = new NativePeers();
  if (!native.complete) throw new Error(`--write needs both native peers. ${native.notes().join(' ')}`);
}

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

const wanted = readOptions();
const packages = new Set(sections.flatMap(({ rows }) => rows.filter(wanted).map((row) => row.package)));
if (packages.size === 0) program.error('error: none of those rows is in a named set');
await exercise(packages);

const machine = `Node ${process.versions.node} on ${cpus()[0]?.model.trim() ?? process.arch}; best of ${options.rounds} rounds.`;
console.log(`${machine}\n`);
const reports = new Map<string, Report>();
for (const section of sections) {
  const rows = section.rows.filter(wanted);
  if (rows.length === 0) continue;
  const report = await section.run(rows, options.rounds);
  reports.set(section.flag, report);
  console.log(render(report, options.markdown));
}

const measurements = [...reports.values()].flatMap((report) => report.measurements ?? []);
const summaries = [bySet(measurements)];
if (measurements.length > FEW_ROWS) summaries.push(byFamily(measurements), worstRows(measurements, options.worst));
for (const summary of summaries) if (summary.rows.length > 0) console.log(render(summary, options.markdown));

if (options.json) {
  const rows = measurements.map(({ workload, times }) => [workload.label, Object.fromEntries(times)]);
  writeFileSync(
    resolve(process.env.INIT_CWD ?? '.', options.json),
    rows.map((row) => `${JSON.stringify(row)}\n`).join(''),
  );
}
if (options.write) await (await import('./write')).writePage(reports, [machine, ...new NativePeers().notes()]);
