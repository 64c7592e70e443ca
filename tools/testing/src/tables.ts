/** The tables that `npm run generate` writes to each package's `test/reference`. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ieee } from '@sf/core';
import { built, PACKAGES } from './built';
import { partOf } from './complexRows';
import { functionArguments, lawArguments } from './laws';

export interface ReferenceTable {
  ulps: number;
  promoted?: number;
  rows: { args: number[]; expected: string; scale?: number }[];
}

const folderOf = (packageName: string): string => join(PACKAGES, packageName, 'test/reference');

export const referenceNames = (packageName: string): string[] =>
  readdirSync(folderOf(packageName)).map((file) => file.replace(/\.tsv$/, ''));

export function readReference(packageName: string, name: string): ReferenceTable {
  const text = readFileSync(join(folderOf(packageName), `${name}.tsv`), 'utf8');
  const [limits, , ...lines] = text.trimEnd().split('\n');
  const rows = lines.map((line) => {
    const [, args, expected, scale] = line.split('\t');
    return { args: args.split(',').map(Number), expected, scale: scale === '-' ? undefined : Number(scale) };
  });
  return { ...JSON.parse(limits.slice(1)), rows };
}

/** An export, `Class.method` or `complex.NAME`, as a function of a row's arguments. */
function subject(packageName: string, name: string, policy?: object): (...args: number[]) => number {
  const exports = built(packageName);
  const [owner, method] = name.split('.');
  if (!method) return (...args) => exports[owner](...functionArguments(owner, args), policy);
  if (owner === 'complex') return (...args) => partOf(built(packageName, 'complex')[method], args, ieee);
  return (...args) => new exports[owner](...lawArguments(owner, args.slice(0, -1)), policy)[method](args.at(-1));
}

/** The bound that the doc comment of a function states, as users read it in the declarations. */
function documentedBound(packageName: string, name: string, entry = 'index'): number {
  const declarations = readFileSync(join(PACKAGES, packageName, `dist/${entry}.d.ts`), 'utf8');
  const [before] = declarations.split(`declare function ${name}(`);
  const comment = before.slice(before.lastIndexOf('/**')).replace(/\s*\n \*\s*/g, ' ');
  return /correctly rounded/.test(comment) ? 0.501 : Number(/within ([\d.]+) ulp/i.exec(comment)?.[1]);
}

/** Holds the built package to the limit at the head of each of its tables, which is also its documented bound. */
export function describeTables(packageName: string): void {
  describe('against MPFR', () => {
    test.each(referenceNames(packageName))('%s', (name) => {
      const { ulps, promoted, rows } = readReference(packageName, name);
      expect(subject(packageName, name)).toMatchTable(rows, { ulps });
      if (!name.includes('.')) expect(documentedBound(packageName, name)).toBe(ulps);
      if (name.startsWith('complex.')) expect(documentedBound(packageName, name.split('.')[1], 'complex')).toBe(ulps);
      const limit = promoted ?? (rows[0].args.length === 1 ? 0.51 : undefined);
      if (!limit) return;
      const f = subject(packageName, name, { promoteDouble: true });
      expect(f).toMatchTable(rows, { ulps: limit });
      if (rows[0].args.length > 1) return;
      // By the fourth call the middle tier has a row for the point.
      const repeated = rows.map(({ args }) => new Set(Array.from({ length: 4 }, () => f(...args))));
      expect(repeated.filter(({ size }) => size > 1)).toEqual([]);
      expect(f).toMatchTable(rows, { ulps: limit });
    });
  });
}
