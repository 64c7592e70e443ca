import type { Planned } from '../tree/plan';
import { counted, isFailure, type Status, type TestResult } from '../tree/result';

export const REPORT_LEVELS = ['no', 'confirm', 'short', 'detailed'] as const;
export type ReportLevel = (typeof REPORT_LEVELS)[number];

const WORDS: Record<Status, string> = {
  passed: 'passed',
  failed: 'failed',
  aborted: 'aborted',
  timedOut: 'timed out',
  skipped: 'skipped',
  notImplemented: 'not implemented',
};

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** The names of a tree, indented by depth, with their labels. */
export function listContent({ name, options, disabled, children }: Planned): string[] {
  const labels = [options.labels ?? []].flat().map((label) => ` @${label}`);
  return [`${name}${labels.join('')}${disabled ? ' (disabled)' : ''}`, ...indented(children.flatMap(listContent))];
}

function counts({ kind, cases, assertions, warnings }: TestResult): string[] {
  const byStatus = (Object.keys(WORDS) as Status[])
    .filter((status) => status === 'passed' || cases[status] > 0)
    .map((status) => `${cases[status]} ${WORDS[status]}`);
  const { passed, failed, expectedFailures } = assertions;
  const outcomes = [`${passed} passed`];
  if (failed > 0) outcomes.push(`${failed} failed`);
  if (expectedFailures > 0) outcomes.push(`${expectedFailures} expected to fail`);
  return [
    ...(kind === 'suite' ? [`${counted(cases.total, 'test case')}: ${byStatus.join(', ')}`] : []),
    `${counted(passed + failed, 'assertion')}: ${outcomes.join(', ')}`,
    ...(warnings > 0 ? [counted(warnings, 'warning')] : []),
  ];
}

function describe(result: TestResult, deep: boolean): string[] {
  const { kind, path, status, reason, children } = result;
  const heading = `Test ${kind} "${path}": ${WORDS[status]}${reason ? ` (${reason})` : ''}`;
  const below = deep ? children.flatMap((child) => describe(child, deep)) : [];
  return [heading, ...indented([...(status === 'skipped' ? [] : counts(result)), ...below])];
}

function confirm(result: TestResult): string {
  const verdict = isFailure(result.status) ? 'Failures detected' : 'No errors detected';
  const timedOut = result.status === 'timedOut' ? ', which timed out' : '';
  return `*** ${verdict} in "${result.name}"${timedOut}. ${counts(result).join('; ')}`;
}

/** The lines that sum up a run. */
export function report(results: TestResult[], level: ReportLevel): string[] {
  if (level === 'no') return [];
  return results.flatMap((result) => (level === 'confirm' ? confirm(result) : describe(result, level === 'detailed')));
}
