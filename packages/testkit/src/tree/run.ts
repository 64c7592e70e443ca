import { select } from './filter';
import { plan, type Planned } from './plan';
import type { TestResult } from './result';
import { Session, type SessionOptions } from './session';
import type { TestUnit } from './units';

export interface RunOptions extends SessionOptions {
  /** Which units to run, as for `--run_test`: paths with `*`, lists and `!`, and `@label`. */
  filter?: string | readonly string[];
  /** The seed of a random order. With 0, the default, units run as they are declared. */
  random?: number;
}

/** Runs planned trees one after another. `linger` may keep the run open for faults that are still on their way. */
export async function runAll(
  roots: Planned[],
  options: SessionOptions,
  linger?: () => Promise<void>,
): Promise<TestResult[]> {
  const session = new Session(roots, options);
  const release = session.steps.catchStrays(session.roots[0]);
  try {
    for (const root of session.roots) await session.run(root);
    await linger?.();
  } finally {
    release();
    await session.steps.close();
  }
  return session.roots.map((root) => root.result());
}

/**
 * Runs a tree of tests, and resolves to the tree of results. It prints nothing. It rejects only if the tree or the
 * filter is at fault; a test that fails is a result like any other.
 *
 * @example
 * const result = await run(suite('sums', [testCase('small', (t) => t.check.equal(1 + 1, 2))]));
 * result.status; // 'passed'
 */
export async function run(tree: TestUnit, { filter = [], random, ...options }: RunOptions = {}): Promise<TestResult> {
  const [result] = await runAll(select([plan(tree, random)], [filter].flat()), options);
  return result;
}
