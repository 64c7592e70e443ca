import { callersOf, type Frame, type Location } from './location';
import type { Planned } from './plan';
import type { LogEntry, Status, TestResult } from './result';
import { Trail } from './trail';

/** An end other than running to the last line. */
type Ending = Exclude<Status, 'passed' | 'failed'>;

/** What has happened to a unit so far. It stays open to faults that surface after the unit has ended. */
export class UnitRecord {
  readonly children: UnitRecord[];
  readonly entries: LogEntry[] = [];
  passed = 0;
  failed = 0;
  /** Whether any assertion was made, even one under `t.warn`. */
  hasAsserted = false;
  readonly trail = new Trail();
  started: number | undefined;
  durationMs: number | undefined;
  ending: Ending | undefined;
  reason: string | undefined;
  /** On the clock of `now()`. */
  deadline = Infinity;

  constructor(
    readonly unit: Planned,
    readonly parent: UnitRecord | undefined,
    private readonly onLog: (entry: LogEntry) => void,
  ) {
    this.children = unit.children.map((child) => new UnitRecord(child, this, onLog));
  }

  /** @param frames The stack at `location`, for a failure. */
  log(
    kind: LogEntry['kind'],
    text: string,
    location: Location | undefined = this.unit.location,
    frames?: Frame[],
  ): void {
    const calledFrom = frames ? callersOf(location, frames, this.unit.location) : [];
    const entry = { kind, path: this.unit.path, text, location, ...(calledFrom.length > 0 && { calledFrom }) };
    if (kind !== 'success' && kind !== 'unit') this.entries.push(entry);
    this.onLog(entry);
  }

  /** The first ending stands, except that a fault outweighs a missing implementation. */
  end(ending: Ending, reason?: string): void {
    if (this.ending && this.ending !== 'notImplemented') return;
    this.ending = ending;
    this.reason = reason;
  }

  result(): TestResult {
    return this.#tally().result;
  }

  /**
   * `excess` is the failures that no quota has covered. A suite's own quota covers those of the units under it, but
   * what one unit leaves unused never hides the failure of another.
   */
  #tally(): { result: TestResult; excess: number; stopped: boolean } {
    const { name, path, location, body, options } = this.unit;
    const below = this.children.map((child) => child.#tally());
    const children = below.map(({ result }) => result);
    const sum = (own: number, of: (child: TestResult) => number): number =>
      children.reduce((total, child) => total + of(child), own);

    const ending = this.started === undefined ? 'skipped' : this.ending;
    const quota = ending === 'skipped' ? 0 : (options.expectedFailures ?? 0);
    const excess = Math.max(0, below.reduce((total, child) => total + child.excess, this.failed) - quota);
    const stoppedHere = ending === 'aborted' || ending === 'timedOut';
    const stopped = stoppedHere || below.some((child) => child.stopped);
    const status = stoppedHere ? ending : stopped || excess > 0 ? 'failed' : (ending ?? 'passed');

    const cases = { total: 0, passed: 0, failed: 0, aborted: 0, timedOut: 0, skipped: 0, notImplemented: 0 };
    if (body) cases.total = cases[status] = 1;
    for (const key of Object.keys(cases) as (keyof typeof cases)[])
      cases[key] = sum(cases[key], (child) => child.cases[key]);
    const result: TestResult = {
      kind: body ? 'case' : 'suite',
      name,
      path,
      location,
      status,
      passed: status === 'passed',
      reason: this.reason,
      cases,
      assertions: {
        passed: sum(this.passed, (child) => child.assertions.passed),
        failed: sum(this.failed, (child) => child.assertions.failed),
        expectedFailures: sum(quota, (child) => child.assertions.expectedFailures),
      },
      warnings: sum(this.entries.filter(({ kind }) => kind === 'warning').length, (child) => child.warnings),
      log: [...this.entries],
      durationMs: this.durationMs ?? 0,
      children,
    };
    return { result, excess, stopped };
  }
}
