/* global process, URL */
/**
 * Builds the workspace. Turbo knows which packages are out of date, and keeps their results. But it would start a process
 * for each, and most of the time of one goes into warming up TypeScript and reading core. So they are built together first.
 */
import { execSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const BUILDER = fileURLToPath(new URL('sf-build.js', import.meta.url));

const { tasks } = JSON.parse(execSync('turbo run build --dry=json', { maxBuffer: Infinity, stdio: 'pipe' }));
const stale = tasks.filter(({ command, cache }) => command === 'sf-build' && cache.status === 'MISS');
const run = (command, args, options) => spawnSync(command, args, { stdio: 'inherit', ...options }).status === 0;

// The build makes much short-lived garbage, which a large young generation collects for next to nothing.
const isBuilt =
  stale.length === 0 ||
  run(process.execPath, ['--min-semi-space-size=64', BUILDER, ...stale.map(({ directory }) => directory)]);
const env = { ...process.env, SF_BUILT: stale.map((task) => task.package).join() };
process.exitCode = isBuilt && run('turbo run build --output-logs=errors-only', [], { shell: true, env }) ? 0 : 1;
