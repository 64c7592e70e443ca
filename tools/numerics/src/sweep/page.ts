/** The tables of docs/accuracy.md. */
import { join } from 'node:path';
import { ROOT } from '../modules';
import { rewritePage } from '../rewritePage';
import { readResults, type Result, WRONG } from './results';

const PAGE = join(ROOT, 'docs/accuracy.md');

/** The functions that stand for the rest in the comparison at the top. */
const BEST_KNOWN = ['gamma', 'lgamma', 'erfc', 'gammaP', 'ibeta', 'besselJ0'];

/** The columns of the table of laws, and the methods that each covers. */
const METHODS = {
  Density: ['pdf', 'logPdf'],
  Tails: ['cdf', 'logCdf', 'survival', 'logSurvival'],
  Hazards: ['hazard', 'cumulativeHazard'],
  Quantiles: ['quantile', 'inverseSurvival'],
  Moments: ['mean', 'variance', 'standardDeviation', 'skewness', 'kurtosis', 'kurtosisExcess'],
  Mode: ['mode'],
  Entropy: ['entropy'],
};

function showUlps(error: number): string {
  if (!(error < WRONG)) return 'wrong';
  return error < 1000 ? String(Number(error.toPrecision(error < 1 ? 2 : 3))) : error.toExponential(0).replace('+', '');
}

const showLargest = (errors: number[]): string => (errors.length > 0 ? showUlps(Math.max(...errors)) : '');
const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
const ownerOf = ({ name }: Result): string => name.split('.')[0];
const peersIn = (results: Result[]): string[] => [...new Set(results.flatMap(({ peers = {} }) => Object.keys(peers)))];
const largestOf = (peer: string, results: Result[]): number[] =>
  results.flatMap((result) => (peer === 'sf' ? result.max : (result.peers?.[peer]?.[0] ?? [])));

/** Rows are keyed by heading. A column with no entry is left out. */
function table(rows: Record<string, string>[]): string {
  const headings = Object.keys(rows[0]).filter((heading) => rows.some((row) => row[heading]));
  const lines = [
    headings,
    headings.map((_, i) => (i ? '--:' : '--')),
    ...rows.map((row) => headings.map((heading) => row[heading])),
  ];
  return lines.map((cells) => `|${cells.join('|')}|`).join('\n');
}

function familyRow(packageName: string, results: Result[]): Record<string, string> {
  const limits = results.map(({ limit }) => limit);
  const worst = results.reduce((a, b) => (b.max > a.max ? b : a));
  const points = total(results.map(({ points }) => points));
  return {
    Family: `\`@sf/${packageName}\``,
    Functions: String(results.length),
    Limits: [...new Set([Math.min(...limits), Math.max(...limits)].map(showUlps))].join(' to '),
    Max: showUlps(worst.max),
    'Max is in': worst.name.replace('Distribution', ''),
    Mean: showUlps(total(results.map(({ mean, points }) => mean * points)) / points),
    Points: String(points),
  };
}

function sideBySide(results: Result[]): string {
  const row = (label: string, among: Result[], cell: (errors: number[]) => string): Record<string, string> => ({
    'Largest error': label,
    ...Object.fromEntries(['sf', ...peersIn(results)].map((peer) => [peer, cell(largestOf(peer, among))])),
  });
  const share = (holds: (error: number) => boolean) => (errors: number[]) =>
    `${errors.filter(holds).length} of ${errors.length}`;
  const shared = results.filter(({ peers }) => peers);
  const named = (name: string): Result[] => results.filter((result) => result.name === name);
  return table([
    ...BEST_KNOWN.map((name) => row(name, named(name), showLargest)),
    row(
      'Functions within 4 ulp',
      shared,
      share((error) => error <= 4),
    ),
    row(
      'Functions over 1000 ulp',
      shared,
      share((error) => error > 1000),
    ),
  ]);
}

function functionTable(results: Result[]): string {
  const showPeer = (errors?: number[]): string => (errors ? `${showUlps(errors[0])} (${showUlps(errors[1])})` : '');
  return table(
    results.map(({ name, limit, max, mean, points, promoted, peers }) => ({
      Function: name,
      Limit: String(limit),
      Max: showUlps(max),
      Mean: showUlps(mean),
      Points: String(points),
      Promoted: promoted?.toFixed(3) ?? '',
      ...Object.fromEntries(peersIn(results).map((peer) => [peer, showPeer(peers?.[peer])])),
    })),
  );
}

function lawTable(results: Result[]): string {
  const rows = [...new Set(results.map(ownerOf))].sort().map((law) => {
    const own = results.filter((result) => ownerOf(result) === law);
    const among = (methods: string[]): Result[] => own.filter(({ name }) => methods.includes(name.split('.')[1]));
    return Object.fromEntries([
      ['Law', law.replace('Distribution', '')],
      ['Limit', String(own[0].limit)],
      ['Points', String(Math.min(...own.map(({ points }) => points)))],
      ...Object.entries(METHODS).map(([heading, methods]) => [heading, showLargest(largestOf('sf', among(methods)))]),
      ...peersIn(results).map((peer) => [peer, showLargest(largestOf(peer, own))]),
    ]) as Record<string, string>;
  });
  return table(rows);
}

export async function writePage(packageNames: string[]): Promise<void> {
  const families = packageNames
    .map((name) => ({ name, results: readResults(name) }))
    .filter(({ results }) => results.length > 0);
  const isLaw = ({ name }: Result): boolean => name.includes('Distribution.');
  const tables: Record<string, string> = {
    families: table(families.map(({ name, results }) => familyRow(name, results))),
    peers: sideBySide(families.flatMap(({ results }) => results)),
    detail: families
      .map(({ name, results }) => `### @sf/${name}\n\n${(results.every(isLaw) ? lawTable : functionTable)(results)}`)
      .join('\n\n'),
  };
  await rewritePage(PAGE, tables);
}
