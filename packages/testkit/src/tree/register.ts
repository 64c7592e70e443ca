import { clearTimeout, setTimeout } from '../platform/clock';
import { isDisabled, lineOf, plan, unitsOf } from './plan';
import type { UnitRecord } from './record';
import { isFailure, isFault, type LogEntry, showEntry } from './result';
import { CLEAN_UP_MS, Session } from './session';
import type { TestUnit } from './units';

type Hook = (work: () => Promise<void>) => unknown;

/** The functions of Jest, Vitest or `node:test`. */
export interface HostRunner {
  describe(name: string, body: () => void): unknown;
  test(name: string, body: (...context: unknown[]) => Promise<void>): unknown;
  /** With either hook, a suite is cleaned up even when the host leaves out its last case. */
  afterAll?: Hook;
  after?: Hook;
}

export interface RegisterOptions {
  /** Make `t.matchesPattern` write its files rather than match them. */
  savePattern?: boolean;
  /** What cases see as `t.args`. */
  args?: readonly string[];
}

/** What Vitest and `node:test` pass to a test. Jest passes nothing, and cannot skip a test that has begun. */
interface HostContext {
  skip?(note?: string): void;
}

/** The host's own limit for a case that has one of ours: long enough that ours, and the clean-up, come first. */
function hostTimeout({ unit }: UnitRecord): number[] {
  const limit = Math.min(...lineOf(unit).map(({ options }) => options.timeoutMs ?? Infinity)) + 2 * CLEAN_UP_MS;
  return limit < 2 ** 31 ? [Math.ceil(limit)] : [];
}

/** Whether a suite above has a quota of its own that still covers all the failures under it. */
function isCovered({ parent }: UnitRecord): boolean {
  return lineOf(parent!).some((above) => above.unit.options.expectedFailures && above.result().passed);
}

/** How long a case that the host has given up on gets to wind down. */
const WIND_DOWN_MS = 1000;

/**
 * Keeps pieces of work apart. A host may move on before a case has ended, as `node:test` does at a stray rejection,
 * and the next case would then meet its clean-up and take the blame for its faults.
 */
function oneAtATime(): (work: () => Promise<void>) => Promise<void> {
  let unfinished: Promise<void> | undefined;
  return async (work) => {
    if (unfinished) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, WIND_DOWN_MS);
        unfinished!.catch(() => {}).then(() => resolve(clearTimeout(timer)));
      });
    }
    const current = (unfinished = work());
    return current.finally(() => {
      if (unfinished === current) unfinished = undefined;
    });
  };
}

/**
 * Hands a tree to Jest, Vitest or `node:test`: a `describe` for each suite and a `test` for each case.
 *
 * @example
 * import { after, describe, test } from 'node:test';
 * registerWith({ describe, test, after }, tree);
 */
export function registerWith(host: HostRunner, tree: TestUnit, options: RegisterOptions = {}): void {
  if (typeof host?.describe !== 'function' || typeof host.test !== 'function') {
    throw new TypeError('registerWith: the first argument must be { describe, test } of the host runner');
  }
  const afterAll = host.afterAll ?? host.after ?? (globalThis as { afterAll?: Hook }).afterAll;
  const unreported: LogEntry[] = [];
  const onLog = (entry: LogEntry): void => {
    if (isFault(entry)) unreported.push(entry);
    else if (entry.kind === 'warning') console.warn(showEntry(entry));
  };
  const session = new Session([plan(tree)], { ...options, onLog });
  const inTurn = oneAtATime();

  /** Throws what has gone wrong in these units since the last report, unless a quota covers it. */
  function report(records: UnitRecord[]): void {
    const faults = unreported.splice(0);
    const failed = records.some((record) => {
      if (!faults.some(({ path }) => path === record.unit.path)) return false;
      return isFailure(record.result().status) && !(record.parent && isCovered(record));
    });
    const late = faults.some(({ path }) => !records.some(({ unit }) => unit.path === path));
    if (!failed && !late) return;
    const error = new Error(faults.map(showEntry).join('\n'));
    // Hosts show the source at the top frame, which should be the test's.
    const frames = faults.flatMap(({ location }) => (location ? [`\n    at ${location.file}:${location.line}:1`] : []));
    error.stack = `Error: ${error.message}${frames.slice(0, 1).join('')}`;
    throw error;
  }

  async function runCase(record: UnitRecord, closing: UnitRecord[], context?: HostContext): Promise<void> {
    const line = lineOf(record);
    if (record.started !== undefined) throw new Error(`${record.unit.path} has run already, and cannot be retried`);
    // Vitest would lay a stray rejection on the file, and pass the case.
    const release = session.steps.catchStrays(record);
    try {
      for (const above of line.slice(0, -1)) await session.enter(above);
      await session.run(record);
      for (const above of closing) await session.leave(above);
    } finally {
      release();
      await session.steps.close();
    }
    report(line);
    const { status, reason } = record.result();
    if (status !== 'skipped' && status !== 'notImplemented') return;
    const note = status === 'skipped' ? `skipped: ${reason}` : `not implemented${reason ? `: ${reason}` : ''}`;
    if (context?.skip) context.skip(note);
    else console.warn(`${record.unit.path}: ${note}`);
  }

  async function closeSuite(record: UnitRecord): Promise<void> {
    await session.leave(record);
    await session.steps.close();
    report(lineOf(record));
  }

  /** @param closing The suites that end with this unit, innermost first. */
  function register(record: UnitRecord, closing: UnitRecord[]): void {
    const { name, body } = record.unit;
    const { skip } = host.test as { skip?: HostRunner['test'] };
    if (body && skip && isDisabled(record.unit)) return void skip.call(host.test, name, async () => {});
    if (body) {
      // A rest parameter, because Jest would take a named one for its `done` callback.
      const test = (...context: HostContext[]): Promise<void> => inTurn(() => runCase(record, closing, context[0]));
      return void (host.test as (...args: unknown[]) => unknown)(name, test, ...hostTimeout(record));
    }
    const children = record.children.filter((child) => child.result().cases.total > 0);
    const last = children.findLast(({ unit }) =>
      [...unitsOf(unit)].some((below) => below.body && !(skip && isDisabled(below))),
    );
    host.describe(name, () => {
      children.forEach((child) => register(child, child === last ? [record, ...closing] : []));
      afterAll?.(() => inTurn(() => closeSuite(record)));
    });
  }

  register(session.roots[0], []);
}
