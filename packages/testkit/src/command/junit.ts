import { isFailure, isFault, showEntry, type TestResult } from '../tree/result';
import { element, type Markup } from '../xml';

type Outcome = 'failure' | 'error' | 'skipped' | undefined;

interface Entry {
  outcome: Outcome;
  markup: Markup;
}

const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3);

function outcomeOf({ status, log }: TestResult, covered: boolean): Outcome {
  if (status === 'skipped' || status === 'notImplemented') return 'skipped';
  if (!isFailure(status) || covered) return undefined;
  return log.some(({ kind }) => kind === 'exception' || kind === 'systemError') ? 'error' : 'failure';
}

function entry(result: TestResult, classname: string, covered: boolean): Entry {
  const { kind, name, status, reason, location, log, assertions, durationMs } = result;
  const outcome = outcomeOf(result, covered);
  const faults = outcome === 'failure' || outcome === 'error' ? log.filter(isFault) : [];
  const rest = log.filter((line) => !faults.includes(line));
  const inside: Markup[] = [];
  if (outcome === 'skipped') {
    const message = status === 'skipped' ? reason : ['not implemented', reason].filter(Boolean).join(': ');
    inside.push(element(outcome, { message }));
  } else if (outcome) {
    inside.push(
      element(outcome, { message: faults[0]?.text.split('\n')[0], type: status }, faults.map(showEntry).join('\n')),
    );
  }
  if (rest.length > 0) inside.push(element('system-out', {}, rest.map(showEntry).join('\n')));
  const own =
    kind === 'case'
      ? { name, assertions: assertions.passed + assertions.failed, time: seconds(durationMs) }
      : { name: '(suite)' };
  return {
    outcome,
    markup: element('testcase', { classname, ...own, file: location?.file, line: location?.line }, inside),
  };
}

/** @param covered Whether a suite above has passed, so that any failure here is within its quota. */
function entries(result: TestResult, classname: string, covered: boolean): Entry[] {
  if (result.kind === 'case') return [entry(result, classname, covered)];
  const below = result.children.flatMap((child) => entries(child, result.path, covered || result.passed));
  // JUnit knows only cases, so a suite's own fault, such as in its fixture, stands as one.
  const isAtFault = isFailure(result.status) && !covered && result.log.some(isFault);
  return isAtFault ? [...below, entry(result, result.path, false)] : below;
}

function totals(all: Entry[], durationMs: number): Record<string, number | string> {
  const count = (outcome: Outcome): number => all.filter((one) => one.outcome === outcome).length;
  const time = seconds(durationMs);
  return { tests: all.length, failures: count('failure'), errors: count('error'), skipped: count('skipped'), time };
}

/** A JUnit XML document: a `testsuite` for each module, in which `classname` is the path of a case's suite. */
export function junitReport(results: TestResult[]): string {
  const modules = results.map((result) => ({ ...result, all: entries(result, result.name, false) }));
  const suites = modules.map(({ name, all, durationMs }) =>
    element(
      'testsuite',
      { name, ...totals(all, durationMs) },
      all.map(({ markup }) => markup),
    ),
  );
  const durationMs = results.reduce((sum, result) => sum + result.durationMs, 0);
  const root = element(
    'testsuites',
    totals(
      modules.flatMap(({ all }) => all),
      durationMs,
    ),
    suites,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.markup}\n`;
}
