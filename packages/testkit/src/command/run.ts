import { randomInt } from 'node:crypto';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { uniformSource } from '../data/params';
import { setTimeout } from '../platform/clock';
import { writeWhole } from '../platform/files';
import { select } from '../tree/filter';
import { plan, shuffled, unitsOf } from '../tree/plan';
import { isFailure, KINDS, type LogEntry, showEntry } from '../tree/result';
import { runAll } from '../tree/run';
import { formatOf } from './formats';
import { junitReport } from './junit';
import { loadTrees } from './modules';
import { listContent, REPORT_LEVELS, report, type ReportLevel } from './report';
import { EXIT_FAILURE, print, Progress, requireWritable } from './terminal';

/** The least grave kind of entry that each level shows. */
const LOG_LEVELS = {
  all: 'success',
  success: 'success',
  test_suite: 'unit',
  messages: 'message',
  warnings: 'warning',
  all_errors: 'error',
  exceptions: 'exception',
  system_errors: 'systemError',
  fatal_errors: 'fatalError',
  progress: undefined,
  nothing: undefined,
  // The names that Boost.Test has today.
  unit_scope: 'unit',
  message: 'message',
  warning: 'warning',
  error: 'error',
  cpp_exception: 'exception',
  system_error: 'systemError',
  fatal_error: 'fatalError',
} as const;

/** Flags that take yes or no: what each does, and its default. */
const SWITCHES = {
  list_content: ['list the test units, and run none', false],
  result_code: ['exit with 1 when tests fail', true],
  save_pattern: ['make t.matchesPattern write its files', false],
  build_info: ['print the platform and the versions first', false],
  show_progress: ['show how many cases have run', false],
} as const;

interface RunFlags {
  runTest?: string[];
  logLevel: keyof typeof LOG_LEVELS;
  reportLevel: ReportLevel;
  junit?: string;
  random?: number;
  listContent: boolean;
  resultCode: boolean;
  savePattern: boolean;
  buildInfo: boolean;
  showProgress: boolean;
}

const YES = /^(?:yes|y|true|on|1)$/i;
const NO = /^(?:no|n|false|off|0)$/i;

/** How long timers that the last cases left behind get to go wrong. */
const LINGER_MS = 1000;

/** Sets aside what follows `--`, and lets a switch stand bare without its taking a file for its value. */
export function prepareRunArguments(argv: string[]): { own: string[]; moduleArgs: string[] } {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const own = argv.slice(0, end).map((arg, i) => {
    if (arg === '--random') return /^\d+$/.test(argv[i + 1]) ? arg : '--random=yes';
    const isSwitch = arg.startsWith('--') && Object.hasOwn(SWITCHES, arg.slice(2).replaceAll('-', '_'));
    return isSwitch && !YES.test(argv[i + 1]) && !NO.test(argv[i + 1]) ? `${arg}=yes` : arg;
  });
  return { own, moduleArgs: argv.slice(end + 1) };
}

/** A flag in Boost's spelling and the hyphenated one, with its environment variable. An empty variable is not set. */
function flag(name: string, value: string, description: string): Option {
  const spellings = [...new Set([name, name.replaceAll('_', '-')])].map((spelling) => `--${spelling}`);
  const variable = `SF_TEST_${name.toUpperCase()}`;
  if (process.env[variable] === '') delete process.env[variable];
  return new Option(`${spellings.join(', ')} <${value}>`, description).env(variable);
}

function levelFlag(name: string, description: string, levels: readonly string[], preset: string): Option {
  const toLevel = (text: string): string => {
    const level = text.toLowerCase().replaceAll('-', '_');
    if (levels.includes(level)) return level;
    throw new InvalidArgumentError(`The levels are ${levels.join(', ')}.`);
  };
  return flag(name, 'level', description).choices(levels).argParser(toLevel).default(preset);
}

function toSwitch(text: string): boolean {
  if (YES.test(text) || NO.test(text)) return YES.test(text);
  throw new InvalidArgumentError('It must be yes or no.');
}

/** `yes` draws a seed, and `no` or 0 keeps the declared order. */
function toSeed(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  if (YES.test(text) || NO.test(text)) return YES.test(text) ? randomInt(1, 2 ** 31) : 0;
  throw new InvalidArgumentError('The seed must be a whole number.');
}

/** Waits until nothing is left to run, but not for long. */
function linger(): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, LINGER_MS).unref();
    process.once('beforeExit', () => resolve());
  });
}

async function runTests(files: string[], flags: RunFlags, version: string, args: string[]): Promise<void> {
  requireWritable(flags.junit, files);
  formatOf(flags.junit, ['xml']);
  // Otherwise a test could end the run early, and with a code that says all is well.
  process.exit = (code): never => {
    throw new Error(`process.exit(${code ?? ''}) was called`);
  };
  const { random: seed = 0 } = flags;
  const planned = (await loadTrees(files, args)).map((tree) => plan(tree, seed));
  const roots = select(seed === 0 ? planned : shuffled(planned, uniformSource(seed)), flags.runTest ?? []);
  const total = roots.flatMap((root) => [...unitsOf(root)]).filter(({ body }) => body).length;
  if (total === 0) throw new Error(`there is no test case in ${files.join(', ')}`);

  if (flags.buildInfo) {
    const { platform, arch, versions } = process;
    print(`Platform: ${platform} ${arch}`, `Node:     ${versions.node} (V8 ${versions.v8})`, `Test kit: ${version}`);
  }
  if (seed !== 0) print(`Random order: --random=${seed} repeats it`);
  if (flags.listContent) return print(...roots.flatMap((root) => listContent(root)));

  const least = LOG_LEVELS[flags.logLevel];
  const progress = new Progress(total, process.stdout, 0);
  const onLog = (entry: LogEntry): void => {
    if (!least || KINDS.indexOf(entry.kind) < KINDS.indexOf(least)) return;
    progress.clear();
    print(showEntry(entry));
  };
  let done = 0;
  const onCase = ({ path }: { path: string }): void => {
    if (!flags.showProgress && flags.logLevel !== 'progress') return;
    if (process.stdout.isTTY) progress.step();
    else print(`[${++done}/${total}] ${path}`);
  };
  const options = { args, savePattern: flags.savePattern, logSuccesses: least === 'success', onLog, onCase };
  const results = await runAll(roots, options, linger);
  // What a test left running has no say once the report is being written.
  process.on('uncaughtException', () => {});
  progress.clear();
  print(...report(results, flags.reportLevel));
  process.exitCode = flags.resultCode && results.some(({ status }) => isFailure(status)) ? EXIT_FAILURE : 0;
  if (flags.junit !== undefined) writeWhole(flags.junit, [junitReport(results)]);
}

export function addRun(program: Command, version: string, moduleArgs: string[]): void {
  const filter = flag(
    'run_test',
    'filter',
    'the units to run: suite/case or @label, with *, lists and !; may be repeated',
  );
  const command = program
    .command('run')
    .description('run test modules; arguments after -- go to the modules')
    .argument(
      '<files...>',
      'JavaScript or TypeScript modules that export a suite by default, or folders or globs of them',
    )
    .addOption(filter.argParser((text, earlier: string[] | undefined) => [...(earlier ?? []), text]))
    .addOption(levelFlag('log_level', 'what to log during the run', Object.keys(LOG_LEVELS), 'all_errors'))
    .addOption(levelFlag('report_level', 'what to report after the run', REPORT_LEVELS, 'confirm'))
    .addOption(flag('random', 'seed', 'run in a random order; a bare --random draws the seed').argParser(toSeed))
    .addOption(flag('junit', 'file', 'also write a JUnit XML report'));
  for (const [name, [description, preset]] of Object.entries(SWITCHES)) {
    command.addOption(
      flag(name, 'yes|no', description)
        .argParser(toSwitch)
        .default(preset, preset ? 'yes' : 'no'),
    );
  }
  command.action((files: string[], flags: RunFlags) => runTests(files, flags, version, moduleArgs));
}
