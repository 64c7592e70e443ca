/** The time to import each package into a fresh process, with the sf packages that it needs. */
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packagesFolder } from '../built';
import type { Report } from '../report';
import type { Section, Selectable } from '../section';

function milliseconds(packageName: string, inputType: string, load: string): number {
  // Node loads its own file-reading code at the first import of any file, so that is done before the clock starts.
  const warmUp = inputType === 'module' ? "await import('./package.json', { with: { type: 'json' } });" : '';
  const script = `${warmUp} const start = performance.now(); ${load}('@sf/${packageName}'); console.log(performance.now() - start);`;
  const args = ['--no-warnings', `--input-type=${inputType}`, '-e', script];
  return Number(execFileSync(process.execPath, args, { cwd: join(packagesFolder(), packageName) }));
}

async function run(packages: readonly Selectable[], rounds: number): Promise<Report> {
  const best = (...args: Parameters<typeof milliseconds>): string =>
    Math.min(...Array.from({ length: rounds }, () => milliseconds(...args))).toFixed(1);
  return {
    title: 'Loading a package, in milliseconds',
    headings: ['package', 'import', 'require'],
    rows: packages.map((row) => [
      row.name,
      best(row.package, 'module', 'await import'),
      best(row.package, 'commonjs', 'require'),
    ]),
    notes: [],
  };
}

export const imports: Section = {
  flag: 'imports',
  summary: 'the time to load each package',
  byDefault: false,
  rows: readdirSync(packagesFolder()).map((name) => ({ package: name, name: `@sf/${name}` })),
  run,
};
