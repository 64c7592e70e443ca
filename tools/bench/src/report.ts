import { markdownTable } from 'markdown-table';
import type { Measurement } from './targets';

/** What a section found. */
export interface Report {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
  /** What it adds to the summary. */
  readonly measurements?: readonly Measurement[];
}

/** Three figures or so; a dash for what was not measured. */
export function showTime(nanoseconds: number | undefined): string {
  return nanoseconds?.toFixed(nanoseconds < 100 ? 1 : 0) ?? '-';
}

/** Two figures at least. */
export function showRatio(ratio: number): string {
  return Number.isNaN(ratio) ? '-' : ratio < 0.1 ? ratio.toPrecision(2) : ratio.toFixed(2);
}

export function skippedNote(names: readonly string[]): string[] {
  return names.length > 0 ? [`Skipped, not exported: ${names.join(', ')}.`] : [];
}

/** Columns of figures are aligned to the right. */
export function tableOf({ headings, rows }: Pick<Report, 'headings' | 'rows'>): string {
  const align = headings.map((_, i) => (rows.some((row) => /^[a-z@]/i.test(row[i])) ? 'l' : 'r'));
  return markdownTable([headings, ...rows], { align });
}

export function render(report: Report, markdown: boolean): string {
  const { title, rows, notes } = report;
  const table = tableOf(report);
  const plainTable = table
    .replace(/^\| | \|$|\|/gm, '')
    .replace(/-:|:-/g, '--')
    .replace(/ +$/gm, '');
  const blocks = [
    markdown ? `## ${title}` : title,
    rows.length === 0 ? '' : markdown ? table : plainTable,
    notes.map((note) => (markdown ? `- ${note}` : note)).join('\n'),
  ];
  return blocks.filter(Boolean).join('\n\n') + '\n';
}
