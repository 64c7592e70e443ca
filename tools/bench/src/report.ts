import { markdownTable } from 'markdown-table';

/** What a section found. */
export interface Report {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

/** Three figures or so; a dash for what was not measured. */
export function showTime(nanoseconds: number | undefined): string {
  return nanoseconds?.toFixed(nanoseconds < 100 ? 1 : 0) ?? '-';
}

export function showRatio(ratio: number): string {
  return Number.isNaN(ratio) ? '-' : ratio.toFixed(2);
}

export function skippedNote(names: readonly string[]): string[] {
  return names.length > 0 ? [`Skipped, not exported: ${names.join(', ')}.`] : [];
}

export function render({ title, headings, rows, notes }: Report, markdown: boolean): string {
  const table = markdownTable([headings, ...rows], { align: headings.map((_, i) => (i === 0 ? 'l' : 'r')) });
  const plainTable = table.replace(/^\| | \|$|\|/gm, '').replace(/-:|:-/g, '--');
  const blocks = [
    markdown ? `## ${title}` : title,
    rows.length === 0 ? '' : markdown ? table : plainTable,
    notes.map((note) => (markdown ? `- ${note}` : note)).join('\n'),
  ];
  return blocks.filter(Boolean).join('\n\n') + '\n';
}
