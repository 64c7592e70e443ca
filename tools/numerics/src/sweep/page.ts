/** The table in docs/accuracy.md. A run replaces the rows that it measured, and keeps the others. */
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../modules';

const PAGE = join(ROOT, 'docs/accuracy.md');
const HEADINGS = [
  'Function',
  'Limit',
  'Max',
  'Mean',
  'Points',
  'Promoted max',
  'Math',
  'stdlib',
  'cephes',
  'jstat',
  'bessel',
];

export const PEER_COLUMNS = HEADINGS.slice(6);

export function showUlps(error: number): string {
  if (!(error < 1e15)) return 'wrong';
  return error < 1000 ? String(Number(error.toPrecision(error < 1 ? 2 : 3))) : error.toExponential(0).replace('+', '');
}

/** @param order Every function's name. Rows for other names are dropped. */
export async function writeRows(rows: string[][], order: string[]): Promise<void> {
  const text = readFileSync(PAGE, 'utf8');
  const [before, table = ''] = text.split(/^(?=\| Function )/m);
  const old = table.split('\n').map((line) => line.split('|').slice(1, -1));
  const byName = new Map([...old, ...rows].map((cells) => [cells[0]?.trim(), cells]));
  const lines = [
    HEADINGS,
    HEADINGS.map((_, i) => (i ? '--:' : '--')),
    ...order.flatMap((name) => (byName.has(name) ? [byName.get(name)!] : [])),
  ];
  const page = `${before}\n${lines.map((cells) => `|${cells.join('|')}|\n`).join('')}`;
  writeFileSync(`${PAGE}.tmp`, await format(page, { ...(await resolveConfig(PAGE)), parser: 'markdown' }));
  renameSync(`${PAGE}.tmp`, PAGE);
}
