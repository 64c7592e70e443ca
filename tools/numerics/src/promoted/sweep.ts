/** Dense points for one promoted function. Arb scores them all, and MPFR judges those that it finds over the limit. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { drawPoints, sample } from '../sweep/measure';
import type { PackageReference } from '../sweep/reference';
import { candidate, loadBuilt } from '../sweep/subjects';

export interface Sweep {
  points: number;
  worst: { x: number; error: number };
  /** Results that are not the nearest double. */
  misrounded: number;
  /** Results that changed when the call was repeated, by which time the middle tier has its row. */
  unsteady: number;
}

const REPEATS = 4;

export async function sweep(reference: PackageReference, count: number, seed: string, python: string): Promise<Sweep> {
  const policy = { ...((await loadBuilt('core')).ieee as object), promoteDouble: true };
  const f = candidate(await loadBuilt(reference.packageName), reference.name, policy);
  const perRegion = Math.ceil(count / Object.keys(reference.regions).length);
  const plain = candidate(await loadBuilt(reference.packageName), reference.name, { ...policy, promoteDouble: false });
  // A draw may hit a pole that has no sign.
  const xs = [...drawPoints(reference, perRegion, seed).values()].flat(2).filter((x) => !Number.isNaN(plain([x])));
  const ys = xs.map((x) => f([x]));
  // A repeated point has a row fitted for it, which is slow, so only a share of them is.
  const isUnsteady = (x: number, i: number): boolean =>
    i % 50 === 0 && Array.from({ length: REPEATS }, () => f([x])).some((y) => !Object.is(y, ys[i]));

  const input = [reference.name, ...xs.map((x, i) => `${x} ${ys[i]}`)].join('\n');
  const script = fileURLToPath(new URL('arb.py', import.meta.url));
  const printed = execFileSync(python, [script], { input, encoding: 'utf8', maxBuffer: Infinity });
  const relative = printed.trim().split('\n').map(Number);
  // Next to a zero the reference may count ulps of a larger scale.
  const errors = xs.map((x, i) => (relative[i] <= 0.51 ? relative[i] : sample(reference, [f], [x])[0].error));
  return {
    points: xs.length,
    worst: xs.map((x, i) => ({ x, error: errors[i] })).reduce((a, b) => (b.error <= a.error ? a : b)),
    misrounded: errors.filter((error) => error > 0.5).length,
    unsteady: xs.filter(isUnsteady).length,
  };
}
