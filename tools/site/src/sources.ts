/** Reads the facts about functions from where each is kept. README.md in this package says where that is. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@sf/tools-installs/workspace';
import { parse } from 'yaml';
import type { Entry, Names } from './entry';
import { readFile } from './pages';

/** The rows of every table in a text, each as its cells under their headings. */
function rowsIn(markdown: string): Record<string, string>[] {
  const cellsOf = (line: string): string[] =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('\\|', '|'));
  return (markdown.match(/(?:^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [headings, , ...rows] = table.trimEnd().split('\n').map(cellsOf);
    return rows.map((cells) => Object.fromEntries(headings.map((heading, i) => [heading, cells[i]])));
  });
}

export type Row = Pick<Entry, 'domain' | 'bound'> & { names?: Names };

function functionRows(row: Record<string, string>): [string, Row][] {
  const [[heading, functions]] = Object.entries(row);
  const prefix = heading.includes('/complex') ? 'complex.' : '';
  const facts = { domain: row.Domain.replaceAll('`', ''), bound: row['Bound, ulp'] };
  return [...functions.matchAll(/`(\w+)/g)].map(([, name]) => [prefix + name, facts]);
}

/** The table of laws leaves out the suffix of Boost's names, and the prefix of R's. */
function lawRow(row: Record<string, string>): [string, Row] {
  const call = (heading: string): string | undefined => /`(.*?)`/.exec(row[heading])?.[1];
  const names = {
    Boost: call('Boost')?.replace('(', '_distribution('),
    SciPy: call('`scipy.stats`')?.replace(/^/, 'stats.'),
    R: call('R')?.replace(/^(\w+)\(/, 'p$1(x, '),
  };
  return [call('sf')!.replace(/\(.*/, 'Distribution'), { names }];
}

/** What the tables of a package's README say of each function and law, by key. */
export function readmeRows(family: string): [string, Row][] {
  return rowsIn(readFile(`packages/${family}/README.md`)).flatMap((row) =>
    'Domain' in row ? functionRows(row) : '`scipy.stats`' in row ? [lawRow(row)] : [],
  );
}

/** The names that a doc comment gives, as in "Boost and SciPy: `owens_t`" or "SciPy's `ellipk(m)`". */
export function namesIn(comment: string): Names {
  const names: Names = {};
  const pattern = /\b(?:(Boost|SciPy|NumPy)(?: and (\w+))?:|(Boost|SciPy)'s) (`.+?`(?: with `.+?`)?)/g;
  for (const [, first, second, owner, name] of comment.matchAll(pattern)) {
    names[(first ?? owner) as keyof Names] ??= name.replaceAll('`', '');
    if (second === 'SciPy') names.SciPy = name.replaceAll('`', '');
  }
  return names;
}

export type Definition = Pick<Entry, 'formula' | 'symbols' | 'domain' | 'note'> & Names & { isMethod: boolean };

/** The records of `docs/functions`, by key. */
export function definitions(): [string, Definition][] {
  return readdirSync(join(ROOT, 'docs/functions')).flatMap((file) =>
    Object.entries<Definition>(parse(readFile(`docs/functions/${file}`))).map(([key, record]): [string, Definition] => [
      key,
      { ...record, isMethod: file === 'methods.yaml' },
    ]),
  );
}
