/** One program for all engines: the built packages, the seeded calls and `hashes`, bundled. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { families, ROOT } from '@sf/tools-installs/workspace';
import { hardArguments } from '@sf/tools-testing/doubles';
import { buildSync } from 'esbuild';
import type { Calls, Exports } from './hashes';

const FAMILIES = families();
const DRAWS = 200;
/** These are called only on the rows of their tables, if they have any. */
const TAKE_LISTS = ['hypergeometricPFQ', 'chebyshevSeries', 'polynomialRoots'];

/** Larger degrees and counts take the same path, and take time. */
const isQuick = (packageName: string, args: number[]): boolean =>
  packageName !== 'polynomials' || !(args[0] > 200 && args[0] <= 1e6);

const fileOf = (packageName: string, entry: string): string =>
  join(ROOT, 'packages', packageName, 'dist', `${entry}.js`);
const load = async (file: string): Promise<Exports> => (existsSync(file) ? import(pathToFileURL(file).href) : {});
const asText = (x: number): string => (Object.is(x, -0) ? '-0' : String(x));

/** The arguments of each reference table, which reach every region of a function. */
function tabulated(packageName: string): Map<string, number[][]> {
  const folder = join(ROOT, 'packages', packageName, 'test/reference');
  const rowsOf = (file: string): string[] => readFileSync(join(folder, file), 'utf8').trim().split('\n').slice(2);
  const argsOf = (row: string): number[] => row.split('\t')[1].split(',').map(Number);
  return new Map(readdirSync(folder).map((file) => [file.replace(/\.tsv$/, ''), rowsOf(file).map(argsOf)]));
}

async function callsIn(packageName: string): Promise<Calls[]> {
  const tables = tabulated(packageName);
  // A complex function is hashed whole, so its rows lose the part that they start with.
  for (const [name, rows] of tables) if (name.startsWith('complex.')) for (const args of rows) args.shift();
  const arities = new Map([...tables].map(([name, rows]) => [name, rows[0].length]));
  for (const [name, f] of Object.entries(await load(fileOf(packageName, 'complexBatch')))) {
    if (!arities.has(`complex.${name}`)) arities.set(`complex.${name}`, 2 * (f as () => unknown).length);
  }
  const batches = await load(fileOf(packageName, 'batch'));
  for (const [name, f] of Object.entries(await load(fileOf(packageName, 'index')))) {
    if (typeof f !== 'function' || packageName === 'distributions' || TAKE_LISTS.includes(name)) continue;
    // Core's functions without a batch form take callbacks or lists.
    if (batches[name] || packageName !== 'core') arities.set(name, (batches[name] as typeof f)?.length ?? f.length - 1);
  }
  return [...arities].map(([name, arity]) => {
    const drawn = TAKE_LISTS.includes(name) ? [] : hardArguments(arity, DRAWS).slice(-2 * DRAWS);
    const rows = [...(tables.get(name) ?? []), ...drawn.filter((args) => isQuick(packageName, args))];
    return { packageName, name, rows: rows.map((args) => args.map(asText)) };
  });
}

/** Writes a module that prints its `Hashes` as JSON. */
export async function writeProgram(outfile: string): Promise<void> {
  const entries = FAMILIES.flatMap((name) => [
    [name, fileOf(name, 'index')],
    ...['batch', 'complex', 'complexBatch'].map((entry) => [`${name}/${entry}`, fileOf(name, entry)]),
  ]).filter(([, file]) => existsSync(file));
  const calls = (await Promise.all(FAMILIES.map(callsIn))).flat();
  const contents = [
    `import { hashes } from './hashes';`,
    ...entries.map(([, file], i) => `import * as entry${i} from ${JSON.stringify(file)};`),
    `const entries = { ${entries.map(([name], i) => `'${name}': entry${i}`)} };`,
    `console.log(JSON.stringify(await hashes(entries, JSON.parse(${JSON.stringify(JSON.stringify(calls))}))));`,
  ].join('\n');
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  buildSync({ stdin: { contents, resolveDir }, bundle: true, format: 'esm', outfile, tsconfigRaw: {} });
}
