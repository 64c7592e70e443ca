import { show } from '@sf/core/internal';
import { now } from '../platform/clock';
import type { TestContext } from './context';
import { Patterns } from './pattern';
import { isDisabled, lineOf, type Planned, unitsOf } from './plan';
import { UnitRecord } from './record';
import { type LogEntry, type TestResult } from './result';
import { Steps } from './steps';
import type { Fixture } from './units';

export interface SessionOptions {
  /** Make `t.matchesPattern` write its files rather than match them. */
  savePattern?: boolean;
  /** What cases see as `t.args`. */
  args?: readonly string[];
  /** Hears each entry of the log as it is made. */
  onLog?: (entry: LogEntry) => void;
  /** Also give `onLog` an entry for each assertion that holds. Finding its line costs time. */
  logSuccesses?: boolean;
  /** Hears of each case when it has ended or been skipped. */
  onCase?: (result: TestResult) => void;
}

/** A unit that has been entered and not yet left. */
interface Scope {
  fixture: unknown;
  cleanUps: ((t: TestContext) => unknown)[];
  patterns: Patterns;
}

/** Under a time limit a clean-up gets at least this long, even when the unit's own time is spent. */
export const CLEAN_UP_MS = 5000;

/** One run of some trees: enters units, runs cases and leaves units, in the order that its driver asks. */
export class Session {
  readonly roots: UnitRecord[];
  readonly steps = new Steps();
  readonly #records = new Map<Planned, UnitRecord>();
  readonly #scopes = new Map<UnitRecord, Scope>();
  readonly #savedPatterns: Map<string, string> | undefined;

  constructor(
    roots: Planned[],
    private readonly options: SessionOptions,
  ) {
    this.roots = roots.map((root) => new UnitRecord(root, undefined, (entry) => options.onLog?.(entry)));
    this.#savedPatterns = options.savePattern ? new Map() : undefined;
    const index = (record: UnitRecord): void => {
      this.#records.set(record.unit, record);
      record.children.forEach(index);
    };
    this.roots.forEach(index);
  }

  /** Runs a unit and all under it. */
  async run(record: UnitRecord): Promise<void> {
    await this.enter(record);
    const { body, parameter } = record.unit;
    if (body && !record.ending) await this.#step(record, (t) => body(t, parameter));
    for (const child of record.children) await this.run(child);
    await this.leave(record);
    if (body) this.options.onCase?.(record.result());
  }

  /** Starts a unit's clock and sets up its fixtures, or marks it skipped. Entering it again does nothing. */
  async enter(record: UnitRecord): Promise<void> {
    if (record.started !== undefined) return;
    const { unit, parent } = record;
    if (unit.options.timeoutMs !== undefined) this.steps.prepareTimeLimit();
    record.started = now();
    const obstacle = this.#obstacle(record);
    if (obstacle) {
      record.end('skipped', obstacle);
      return record.log('unit', `Skipping ${describe(unit)}: ${obstacle}`);
    }
    record.log('unit', `Entering ${describe(unit)}`);
    record.deadline = Math.min(parent?.deadline ?? Infinity, record.started + (unit.options.timeoutMs ?? Infinity));
    const fixture = parent && this.#scopes.get(parent)?.fixture;
    const scope: Scope = { fixture, cleanUps: [], patterns: new Patterns(this.#savedPatterns) };
    this.#scopes.set(record, scope);
    if (unit.options.precondition) await this.#step(record, (t) => checkPrecondition(record, t));
    for (const fixture of fixturesOf(unit)) {
      if (!record.ending) await this.#step(record, (t) => setUp(fixture, scope, t));
    }
  }

  /** Cleans up after a unit, last fixture first, and settles its quota. Leaving it again does nothing. */
  async leave(record: UnitRecord): Promise<void> {
    const scope = this.#scopes.get(record);
    if (!scope) return;
    if (record.children.length > 0 && now() >= record.deadline) this.#timeOut(record);
    for (const cleanUp of scope.cleanUps.reverse()) {
      const deadline = Math.max(record.deadline, now() + CLEAN_UP_MS);
      if (await this.steps.run(this.#stepOf(record), deadline, cleanUp)) continue;
      record.log('systemError', 'the clean-up ran out of time');
      record.end('timedOut');
    }
    if (!record.ending) finishPatterns(record, scope.patterns);
    this.#scopes.delete(record);
    record.trail.close();
    warnOfUnusedQuota(record);
    if (record.unit.body && !record.ending && !record.hasAsserted) record.log('warning', 'the case made no assertion');
    record.durationMs = now() - record.started!;
    record.log('unit', `Leaving ${describe(record.unit)} after ${Math.round(record.durationMs)} ms`);
  }

  /** Why a unit cannot run, if it cannot. */
  #obstacle({ unit, parent }: UnitRecord): string | undefined {
    if (parent && now() >= parent.deadline) this.#timeOut(parent);
    if (parent?.ending === 'skipped') return parent.reason;
    if (unit.disabled) return unit.disabled;
    if (parent?.ending) return `${parent.unit.path} ${HOW_IT_ENDED[parent.ending]}`;
    for (const dependency of unit.dependencies) {
      const { passed, cases } = this.#records.get(dependency)?.result() ?? {};
      if (cases && (!passed || cases.skipped + cases.notImplemented > disabledCases(dependency))) {
        return `it depends on ${dependency.path}, which did not pass`;
      }
    }
    return undefined;
  }

  #stepOf(record: UnitRecord): Parameters<Steps['run']>[0] {
    const { fixture, patterns } = this.#scopes.get(record)!;
    const { args = [], logSuccesses = false } = this.options;
    return { record, fixture, patterns, args, logSuccesses };
  }

  async #step(record: UnitRecord, work: (t: TestContext) => unknown): Promise<void> {
    if (!(await this.steps.run(this.#stepOf(record), record.deadline, work))) this.#timeOut(record);
  }

  /** Ends a unit, and every suite above it whose time ran out at the same moment. */
  #timeOut(record: UnitRecord): void {
    const spent = lineOf(record).filter(({ deadline }) => deadline === record.deadline);
    const { path, options } = spent[0].unit;
    for (const late of spent.reverse()) {
      if (late.ending === 'timedOut') continue;
      const whose = late.unit.path === path ? 'it' : `the suite ${path}`;
      late.log('systemError', `timed out: ${whose} has spent its ${options.timeoutMs} ms${late.trail.whereabouts()}`);
      late.end('timedOut');
    }
  }
}

const HOW_IT_ENDED = { aborted: 'was aborted', timedOut: 'timed out', notImplemented: 'is not implemented' };

/** How many cases under a unit are disabled. Those do not hold back what depends on it. */
const disabledCases = (unit: Planned): number =>
  [...unitsOf(unit)].filter((below) => below.body && isDisabled(below)).length;

const describe = ({ body, path }: Planned): string => `test ${body ? 'case' : 'suite'} "${path}"`;

/** The fixtures that are set up on entering a unit, outermost first. */
function fixturesOf(unit: Planned): Fixture[] {
  return lineOf(unit).flatMap((owner) => {
    const { fixture } = owner.options;
    if (!fixture) return [];
    return (fixture.perCase ? unit.body : owner === unit) ? [fixture] : [];
  });
}

async function checkPrecondition(record: UnitRecord, t: TestContext): Promise<void> {
  const { precondition } = record.unit.options;
  const isMet = await precondition!(t);
  // One that forgets to return would otherwise skip its unit for ever.
  if (typeof isMet !== 'boolean') throw new TypeError(`the precondition gave ${show(isMet)}, not true or false`);
  if (isMet) return;
  const name = precondition!.name.replace(/^precondition$/, '');
  record.end('skipped', `its precondition ${name && `${name} `}is not met`);
  record.log('unit', `Skipping ${describe(record.unit)}: ${record.reason}`);
}

async function setUp(fixture: Fixture, scope: Scope, t: TestContext): Promise<void> {
  const value = await fixture.setup?.(t);
  // A set-up that was given up on has missed the unit's clean-up, so what it made is put away at once.
  if (t.signal.aborted) return void (await fixture.teardown?.(value, t));
  if (value !== undefined) scope.fixture = value;
  if (fixture.teardown) scope.cleanUps.push((later) => fixture.teardown!(value, later));
}

function finishPatterns(record: UnitRecord, patterns: Patterns): void {
  try {
    patterns.finish((text, location) => {
      record.failed++;
      record.log('error', text, location);
    });
  } catch (error) {
    record.log('systemError', (error as Error).message);
    record.end('aborted');
  }
}

function warnOfUnusedQuota(record: UnitRecord): void {
  if (!record.unit.options.expectedFailures) return;
  const { passed, assertions } = record.result();
  if (!passed || assertions.failed >= assertions.expectedFailures) return;
  record.log('warning', `fewer failures than expected: ${assertions.failed} of ${assertions.expectedFailures}`);
}
