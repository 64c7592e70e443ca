/** Checks that installed entry points load and have types, in every way that a user may reach them. */
import assert from 'node:assert/strict';
import type { Project } from './project';
import { checkTypes } from './types';

/** Each entry loads by `import` and by `require`, and each batch entry finds WebAssembly. */
export function checkLoading(entries: string[], project: Project): void {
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
}

/** Each entry loads, and its declarations pass under the resolutions of Node and of bundlers. */
export function checkEntries(entries: string[], project: Project): void {
  checkLoading(entries, project);
  const imports = entries.map((entry, i) => `export * as entry${i} from '${entry}';\n`).join('');
  for (const file of ['entries.mts', 'entries.cts']) project.write(file, imports);
  checkTypes(project, ['entries.mts', 'entries.cts'], {});
  checkTypes(project, ['entries.mts'], { module: 'preserve', moduleResolution: 'bundler' });
}
