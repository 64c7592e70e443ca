/** The packages of sf as users get them: built, and loaded through their `exports`. */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Calls, callsOf } from './calls';
import { type Columns, draw } from './inputs';
import { scalarLoop } from './timing';
import { type Workload, WORKLOADS } from './workloads';

export type Exports<F> = Readonly<Partial<Record<string, F>>>;

let packages = fileURLToPath(new URL('../../../packages', import.meta.url));

/** The folder of the packages that are timed. */
export const packagesFolder = (): string => packages;

export function useCheckout(folder: string): void {
  packages = resolve(process.env.INIT_CWD ?? '.', folder, 'packages');
  if (!existsSync(join(packages, 'core/package.json'))) throw new Error(`${folder} is not a checkout of sf`);
}

/** The exports of an entry such as `'./batch'`; none if the workspace has no such package or entry. */
export async function loadEntry<F>(packageName: string, entry = '.'): Promise<Exports<F>> {
  const manifest = pathToFileURL(join(packages, packageName, 'package.json'));
  if (!existsSync(manifest)) return {};
  const path: string | undefined = JSON.parse(readFileSync(manifest, 'utf8')).exports[entry]?.import.default;
  if (path === undefined) return {};
  const file = new URL(path, manifest);
  if (!existsSync(file)) throw new Error(`@sf/${packageName} is not built; run npm run build`);
  return import(file.href);
}

export async function builtCalls(workload: Workload, columns: Columns): Promise<Calls> {
  return callsOf(workload, columns, await loadEntry(workload.package), await loadEntry(workload.package, './batch'));
}

/** Enough calls for the engine to record what it sees. */
const EXERCISE_CALLS = 64;

/**
 * Runs every workload of these packages briefly. A helper that many functions or laws share is compiled differently
 * once they have all called it, and that is the state in which a real program meets it.
 */
export async function exercise(packageNames: ReadonlySet<string>): Promise<void> {
  // Once any buffer is detached, V8 checks for that at every typed array. Importing a CommonJS package is enough.
  const buffer = new ArrayBuffer(1);
  structuredClone(buffer, { transfer: [buffer] });

  for (const workload of WORKLOADS.filter((row) => packageNames.has(row.package))) {
    if (!(await loadEntry(workload.package))[workload.name]) continue;
    const { scalar, columns, batch } = await builtCalls(workload, draw(workload.args, EXERCISE_CALLS));
    await scalarLoop(scalar, columns).round(0);
    batch?.(new Float64Array(EXERCISE_CALLS));
  }
}
