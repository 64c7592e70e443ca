import { type Location, showLocation } from './location';

/**
 * - `failed`: more assertions failed than expected; for a suite, also that a unit under it was aborted or timed out.
 * - `aborted`: stopped by `t.require`, `t.fail` or an exception.
 */
export type Status = 'passed' | 'failed' | 'aborted' | 'timedOut' | 'skipped' | 'notImplemented';

/** One line of the log. The kinds are in rising order of gravity. */
export interface LogEntry {
  kind: 'success' | 'unit' | 'message' | 'warning' | 'error' | 'exception' | 'systemError' | 'fatalError';
  /** The unit that it is about. */
  path: string;
  text: string;
  location: Location | undefined;
  /** For a failure inside a helper: the calls that led there, innermost first. The last is the test's own line. */
  calledFrom?: Location[];
}

/** What became of a unit, and of those under it. */
export interface TestResult {
  kind: 'suite' | 'case';
  name: string;
  path: string;
  location: Location | undefined;
  status: Status;
  /** Whether the status is `passed`. */
  passed: boolean;
  /** Why it was skipped, or what is not implemented. */
  reason: string | undefined;
  /** The cases at or under this unit, by status. */
  cases: Record<Status | 'total', number>;
  /** The assertions at or under this unit, and the quota of failures. */
  assertions: { passed: number; failed: number; expectedFailures: number };
  /** How many warnings were logged at or under this unit. */
  warnings: number;
  /** The unit's own messages, warnings and failures. */
  log: LogEntry[];
  durationMs: number;
  children: TestResult[];
}

const LABELS: Record<LogEntry['kind'], string> = {
  success: 'info',
  unit: 'info',
  message: 'message',
  warning: 'warning',
  error: 'error',
  exception: 'exception',
  systemError: 'system error',
  fatalError: 'fatal error',
};

/** The kinds of entry, least grave first. */
export const KINDS = Object.keys(LABELS) as LogEntry['kind'][];

export const isFault = ({ kind }: LogEntry): boolean => KINDS.indexOf(kind) >= KINDS.indexOf('error');

/** Whether a status makes a run fail, unless a suite's quota covers it. */
export const isFailure = (status: Status): boolean => ['failed', 'aborted', 'timedOut'].includes(status);

const CALLS_SHOWN = 4;

/** An entry in the form that editors link from: `file:line: error: in "suite/case": …`. */
export function showEntry({ kind, path, text, location, calledFrom = [] }: LogEntry): string {
  if (kind === 'unit') return text;
  const calls = calledFrom
    .filter((_, i) => i < CALLS_SHOWN - 1 || i === calledFrom.length - 1)
    .map((call) => `\n  called from ${showLocation(call)}`);
  return `${location ? `${showLocation(location)}: ` : ''}${LABELS[kind]}: in "${path}": ${text}${calls.join('')}`;
}

/** `1 case`, `2 cases`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
