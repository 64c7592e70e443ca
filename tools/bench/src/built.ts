/** The packages of sf as users get them: built, and loaded through their `exports`. */
import { existsSync, readFileSync } from 'node:fs';
import { type Columns, draw, uniform } from './inputs';
import { type Batch, batchCall, type Scalar, scalarLoop } from './timing';
import { WORKLOADS } from './workloads';

export type Exports<F> = Readonly<Partial<Record<string, F>>>;

/** The exports of an entry such as `'./batch'`; none if the workspace has no such package or entry. */
export async function loadEntry<F>(packageName: string, entry = '.'): Promise<Exports<F>> {
  const manifest = new URL(`../../../packages/${packageName}/package.json`, import.meta.url);
  if (!existsSync(manifest)) return {};
  const path: string | undefined = JSON.parse(readFileSync(manifest, 'utf8')).exports[entry]?.import.default;
  if (path === undefined) return {};
  const file = new URL(path, manifest);
  if (!existsSync(file)) throw new Error(`@sf/${packageName} is not built; run npm run build`);
  return import(file.href);
}

/** Enough calls for the engine to record what it sees, and to optimise the helpers. */
const EXERCISE_CALLS = 4096;

/**
 * Runs every function that has a batch form, both ways. A helper that many functions share is compiled differently
 * once they have all called it, and that is the state in which a real program meets it.
 */
export async function exerciseEverything(): Promise<void> {
  // Once any buffer is detached, V8 checks for that at every typed array. Importing a CommonJS package is enough.
  const buffer = new ArrayBuffer(1);
  structuredClone(buffer, { transfer: [buffer] });

  for (const packageName of new Set(WORKLOADS.map((workload) => workload.package))) {
    const scalars = await loadEntry<Scalar>(packageName);
    const batches = await loadEntry<Batch>(packageName, './batch');
    for (const [name, scalar] of Object.entries(scalars)) {
      const workload = WORKLOADS.find((candidate) => candidate.name === name);
      const batch = batches[name];
      if (typeof scalar !== 'function' || !(workload || batch)) continue;
      // The last parameter is the policy.
      const args = workload?.args ?? Array.from({ length: Math.max(scalar.length - 1, 1) }, () => uniform(0, 1));
      const columns = draw(args, EXERCISE_CALLS);
      const wholeFirst = [columns[0].map((x) => Math.ceil(20 * x)), ...columns.slice(1)];
      [columns, wholeFirst].some((candidate) => runs(scalar, batch, candidate));
    }
  }
}

/** False when the guessed arguments are outside the function's domain. */
function runs(scalar: Scalar, batch: Batch | undefined, columns: Columns): boolean {
  try {
    scalarLoop(scalar, columns).round(0);
    if (batch) batchCall(batch, columns).round(0);
    return true;
  } catch {
    return false;
  }
}
