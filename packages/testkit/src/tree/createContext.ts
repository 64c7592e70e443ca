import { type Assertions, assertions, type Verdict } from './assertions';
import type { TestContext } from './context';
import { callerOf, type Frame, stackAbove, toLocation } from './location';
import type { Patterns } from './pattern';
import { lineOf } from './plan';
import type { UnitRecord } from './record';
import { Stop } from './stop';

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

  function failure(severity: Severity, text: string, frames: Frame[]): false {
    requireLive();
    record.hasAsserted = true;
    if (severity !== 'warn') record.failed++;
    record.log(KIND_OF_FAILURE[severity], text + record.trail.contexts(), toLocation(frames[0]), frames);
    if (severity !== 'require') return false;
    record.end('aborted');
    throw new Stop();
  }

  function judge(severity: Severity, verdict: Verdict, locate: () => Frame[]): boolean {
    requireLive();
    const { holds, claim, details = [], message } = verdict;
    record.hasAsserted = true;
    if (holds && severity !== 'warn') record.passed++;
    if (holds && !logSuccesses) return true;
    const frames = locate();
    const said = `${severity} ${holds ? 'passed' : 'failed'}: ${claim(frames[0])}${message ? ` (${message})` : ''}`;
    if (!holds) return failure(severity, [said, ...details].join('\n  '), frames);
    record.log('success', said, toLocation(frames[0]));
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
    error: (message) => void failure('check', String(message), stackAbove(t.error)()),
    fail: (message) => failure('require', String(message), stackAbove(t.fail)()) as never,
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
      const frames = stackAbove(t.matchesPattern)();
      return judge('check', patterns.match(output, file, toLocation(frames[0])), () => frames);
    },
    context<Result>(label: string, work?: () => Result): Result | undefined {
      requireLive();
      if (work === undefined) return void (record.trail.standing = String(label));
      if (typeof work !== 'function') throw new TypeError('context: give a label, then a function to call');
      return record.trail.within(String(label), work);
    },
    checkpoint(text = '') {
      requireLive();
      record.trail.checkpoint = { text: String(text), frames: stackAbove(t.checkpoint, 2) };
    },
    fixture,
    parameter: record.unit.parameter,
    path: record.unit.path,
    args,
    signal,
  };
  return t;
}
