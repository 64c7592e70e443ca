/* global console, process, URL */
/**
 * Runs a script of the root package, with any further arguments passed to its last command. It needs only Node and npm:
 * the commands run under the pinned pnpm, which installs the workspace first if it must.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

const BUILD = 'node tools/build/bin/build-all.js';

/** The build reports on standard error, so that what follows has standard output to itself. */
const afterBuild = (command) => `${BUILD} 1>&2 && ${command}`;

/** The DuckDB example is a workspace of its own, which only its own scripts install. */
const afterDuckdb = (command) =>
  afterBuild(`pnpm -C examples/duckdb install --frozen-lockfile --loglevel=error 1>&2 && ${command}`);

/** The tests make much short-lived garbage, and leave no core free to collect it. Jest hands the flags to its workers. */
const JEST = 'node --min-semi-space-size=64 --single-threaded-gc node_modules/jest/bin/jest.js';

const COMMANDS = {
  test: afterBuild(JEST),
  build: BUILD,
  lint: 'eslint . && prettier --check .',
  format: 'prettier --write --log-level=warn .',
  typecheck: 'tsc',
  generate: 'tsx tools/numerics/src/generate.ts',
  accuracy: afterBuild('tsx tools/numerics/src/accuracy.ts'),
  'sweep-promoted': afterBuild('tsx --conditions=@sf/source tools/numerics/src/promoted/main.ts'),
  'exhaust-f32': afterBuild('tsx tools/numerics/src/exhaustF32.ts'),
  bench: afterBuild('tsx tools/bench/src/main.ts'),
  installs: afterBuild('tsx tools/installs/src/main.ts'),
  changeset: 'changeset',
  api: afterBuild('tsx tools/release/src/api.ts'),
  'install-from-git': 'tsx tools/release/src/fromGit.ts',
  rehearse: afterBuild('tsx tools/release/src/rehearse.ts'),
  'same-bits': afterBuild('tsx tools/engines/src/main.ts'),
  duckdb: afterDuckdb('tsx examples/duckdb/src/main.ts'),
  'duckdb-test': afterDuckdb('tsc -p examples/duckdb && tsx --test examples/duckdb/test/index.ts'),
  docs: afterBuild('tsx tools/site/src/assets.ts && pnpm -C docs exec typedoc && pnpm -C docs exec vitepress build'),
  'docs-test': 'tsx tools/site/src/visit.ts',
  tarballs: afterBuild('tsx tools/release/src/tarballs.ts'),
  'release:version': 'tsx tools/release/src/version.ts',
  'release:publish': afterBuild('tsx tools/release/src/publish.ts'),
};

const quoted = (word) =>
  process.platform === 'win32' ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;

function run(command, args, variables) {
  const options = { cwd: ROOT, shell: true, stdio: 'inherit', env: { ...process.env, ...variables } };
  const { status, error } = spawnSync([command, ...args.map(quoted)].join(' '), options);
  if (error) console.error(error.message);
  process.exitCode = status ?? 1;
}

const [name, ...args] = process.argv.slice(2);
// pnpm would replace the folder that the user typed the command in with the root.
const { npm_execpath: manager = '', INIT_CWD, SF_INIT_CWD } = process.env;

if (!Object.hasOwn(COMMANDS, name)) {
  console.error(`There is no script ${name}; there are ${Object.keys(COMMANDS).join(', ')}.`);
  process.exitCode = 1;
} else if (/pnpm[^\\/]*$/.test(manager)) {
  run(COMMANDS[name], args, { INIT_CWD: SF_INIT_CWD ?? INIT_CWD, SF_INIT_CWD: undefined });
} else {
  const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  run(`npx --yes ${packageManager} --silent run ${name}`, args, { SF_INIT_CWD: INIT_CWD });
}
