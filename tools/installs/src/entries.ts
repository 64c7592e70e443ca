/** Checks that installed entry points load and have types, in every way that a user may reach them. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import type { Project } from './project';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

const RESOLUTIONS = [
  ['--module', 'nodenext', 'entries.mts', 'entries.cts'],
  ['--module', 'preserve', '--moduleResolution', 'bundler', 'entries.mts'],
];

export function checkEntries(entries: string[], project: Project): void {
  // Each batch entry shares core's engine.
  const engines = entries
    .filter((entry) => entry.endsWith('/batch') && !entry.endsWith('/complex/batch'))
    .map((entry) => entry.replace(/\w+\/batch$/, 'core/batch'));
  for (const [type, load] of [
    ['module', 'await import'],
    ['commonjs', 'require'],
  ]) {
    const counts = entries.map((entry) => `Object.keys(${load}('${entry}')).length > 0`);
    const reports = engines.map((entry) => `(${load}('${entry}')).batchEngine()`);
    const output = project.run(
      process.execPath,
      `--input-type=${type}`,
      '-e',
      `console.log(JSON.stringify([${[...counts, ...reports]}]))`,
    );
    assert.deepEqual(JSON.parse(output), [...entries.map(() => true), ...engines.map(() => 'simd')]);
  }

  const imports = entries.map((entry, i) => `export * as entry${i} from '${entry}';\n`).join('');
  for (const file of ['entries.mts', 'entries.cts']) project.write(file, imports);
  for (const flags of RESOLUTIONS)
    project.run(process.execPath, TSC, '--ignoreConfig', '--noEmit', '--strict', '--target', 'es2022', ...flags);
}
