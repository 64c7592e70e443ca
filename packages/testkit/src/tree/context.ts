import { type Assertions, assertions, type Verdict } from './assertions';
import { callerOf, type Location } from './location';
import type { Patterns } from './pattern';
import { lineOf } from './plan';
import type { UnitRecord } from './record';
import { Stop } from './stop';

/** What a case, or a fixture, is given to work with. */
export interface TestContext<Value = unknown, Parameter = unknown> {
  /** A failure is logged as a warning, and does not count. */
  readonly warn: Assertions;
  /** A failure counts, and the case goes on. */
  readonly check: Assertions;
  /** A failure counts, and stops the case. */
  readonly require: Assertions;
  /** Counts a failure, and goes on. */
  error(message: string): void;
  /** Counts a failure, and stops the case. */
  fail(message: string): never;
  /** Logs some text. */
  message(text: string): void;
  /** Stops the case, which is then counted apart: it neither passes nor fails. */
  notImplemented(note?: string): never;
  /** Checks `output` against the next part of a pattern file, or under `savePattern` writes it there. Needs Node. */
  matchesPattern(output: string, file: string | URL): boolean;
  /** The value of the nearest fixture. */
  readonly fixture: Value;
  /** The value from the nearest `each`. */
  readonly parameter: Parameter;
  /** The unit's path, such as `suite/case`. */
  readonly path: string;
  /** What followed `--` on the command line. */
  readonly args: readonly string[];
  /** Aborted when this step is stopped from outside, so that what it waits for can be called off. */
  readonly signal: AbortSignal;
}

/** One call into a unit's code: a set-up, a body or a clean-up. */
export interface Step {
  record: UnitRecord;
  fixture: unknown;
  args: readonly string[];
  patterns: Patterns;
  logSuccesses: boolean;
  signal: AbortSignal;
  /** Asynchronous assertions, which the step waits for even if its code does not. */
  pending: Promise<unknown>[];
}

type Severity = 'warn' | 'check' | 'require';

const KIND_OF_FAILURE = { warn: 'warning', check: 'error', require: 'fatalError' } as const;

function toleranceOf({ unit }: UnitRecord): number | undefined {
  const tolerance = lineOf(unit).findLast(({ options }) => options.tolerance !== undefined)?.options.tolerance;
  return typeof tolerance === 'object' ? tolerance.percent / 100 : tolerance;
}

export function createContext({ record, fixture, args, patterns, logSuccesses, signal, pending }: Step): TestContext {
  /** Code that has been given up on may wake later. Its next use of `t` is its end. */
  function requireLive(): void {
    if (signal.aborted) throw new Stop();
  }

  function failure(severity: Severity, text: string, location: Location | undefined): false {
    requireLive();
    if (severity !== 'warn') record.failed++;
    record.log(KIND_OF_FAILURE[severity], text, location);
    if (severity !== 'require') return false;
    record.end('aborted');
    throw new Stop();
  }

  function judge(severity: Severity, verdict: Verdict, locate: () => Location | undefined): boolean {
    requireLive();
    const { holds, claim, details = [], message } = verdict;
    const said = (outcome: string): string => `${severity} ${outcome}: ${claim()}${message ? ` (${message})` : ''}`;
    if (!holds) return failure(severity, [said('failed'), ...details].join('\n  '), locate());
    if (severity !== 'warn') record.passed++;
    if (logSuccesses) record.log('success', said('passed'), locate());
    return true;
  }

  const tolerance = toleranceOf(record);
  const at = (severity: Severity): Assertions =>
    assertions({
      tolerance,
      record: (verdict, locate) => judge(severity, verdict, locate),
      expect(assertion) {
        // Handled here, since the step may not get to it before it rejects.
        assertion.catch(() => {});
        pending.push(assertion);
      },
    });

  const t: TestContext = {
    warn: at('warn'),
    check: at('check'),
    require: at('require'),
    error: (message) => void failure('check', String(message), callerOf(t.error)),
    fail: (message) => failure('require', String(message), callerOf(t.fail)) as never,
    message(text) {
      requireLive();
      record.log('message', String(text), callerOf(t.message));
    },
    notImplemented(note) {
      requireLive();
      record.log('message', `not implemented${note ? `: ${note}` : ''}`, callerOf(t.notImplemented));
      record.end('notImplemented', note);
      throw new Stop();
    },
    matchesPattern(output, file) {
      const location = callerOf(t.matchesPattern);
      return judge('check', patterns.match(output, file, location), () => location);
    },
    fixture,
    parameter: record.unit.parameter,
    path: record.unit.path,
    args,
    signal,
  };
  return t;
}
