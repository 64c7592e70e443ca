/* global console, process, URL */
/**
 * `npm start`: installs and builds what the rainfall example needs and no more, and runs it. It needs only Node and npm,
 * and reports on standard error, so that the example has standard output to itself.
 */
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** What the example imports, the slowest build first. */
const PACKAGES = ['distributions', 'testkit', 'core'];
/** What is compiled into those. */
const SOURCES = [...PACKAGES, 'gamma', 'optimize'].map((name) => `packages/${name}`);

const TSX = join(ROOT, 'examples/node_modules/tsx/dist/cli.mjs');

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function lastChangeIn(folder) {
  const files = readdirSync(join(ROOT, folder, 'src'), { recursive: true }).map((file) => join('src', file));
  return Math.max(...[...files, 'package.json'].map((file) => changedAt(join(folder, file))));
}

/** Gives the exit status. */
function run(command, args, options) {
  return new Promise((resolve, reject) => {
    spawn(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options })
      .on('error', reject)
      .on('close', (status) => resolve(status ?? 1));
  });
}

async function step(doing, job) {
  console.error(`${doing}…`);
  const started = Date.now();
  if ((await job()) !== 0) throw new Error(`${doing} failed.`);
  console.error(`  That took ${Math.round((Date.now() - started) / 1000)} s.`);
}

async function prepare() {
  const isInstalled = existsSync(TSX) && changedAt('node_modules/.modules.yaml') >= changedAt('pnpm-lock.yaml');
  if (!isInstalled) {
    const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const install = `npx --yes ${packageManager} install --frozen-lockfile --filter "@sf/examples..." --loglevel=error`;
    await step('Installing the compiler and what the examples use', () => run(install, [], { shell: true }));
  }
  const lastChange = Math.max(...[...SOURCES, 'tools/build', 'tools/compiler'].map(lastChangeIn));
  const stale = PACKAGES.filter((name) => changedAt(`packages/${name}/dist/index.js`) < lastChange);
  const folders = stale.map((name) => `packages/${name}`);
  const build = () => run(process.execPath, ['--min-semi-space-size=64', 'tools/build/bin/sf-build.js', ...folders]);
  if (stale.length > 0) await step(`Building ${stale.map((name) => `@sf/${name}`).join(', ')}`, build);
}

try {
  await prepare();
  const args = [TSX, 'examples/rainfall/main.ts', ...process.argv.slice(2)];
  process.exitCode = await run(process.execPath, args, { stdio: 'inherit' });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
