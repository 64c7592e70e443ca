/** The part that runs in each engine. It uses nothing of Node's. */
import { complexArguments } from '@sf/tools-testing/complexRows';
import { functionArguments, lawArguments } from '@sf/tools-testing/laws';

export type Exports = Record<string, unknown>;

/** The seeded calls of one function, `Class.method` or `complex.NAME`. Arguments are text, which keeps -0 and NaN. */
export interface Calls {
  packageName: string;
  name: string;
  rows: string[][];
}

export interface Hashes {
  engine: string;
  /** By function, and for its batch form by the same name with ` batch`. */
  digests: Record<string, string>;
}

type Callable = (...args: unknown[]) => unknown;
/** The modules, by names such as `gamma` and `gamma/batch`. */
type Entries = Record<string, Exports>;
type Results = [name: string, results: unknown];

const numbersOf = (rows: string[][]): number[][] => rows.map((row) => row.map(Number));

const numbersIn = (result: unknown): number[] =>
  typeof result === 'number' ? [result] : Object.values(result as object).flatMap(numbersIn);

/** The bits of a NaN are not specified, so all count as one. */
async function digest(results: unknown): Promise<string> {
  const values = numbersIn(results);
  const bits = Float64Array.from([...values.map((x) => (x === x ? x : 0)), ...values.map((x) => Number(x !== x))]);
  const bytes = new Uint8Array(await crypto.subtle.digest('SHA-256', bits));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

type Law = Record<string, Callable> & { batch: Record<string, Callable | undefined> };

/** Keeps the laws of one class, so that its methods share what a law works out on first use, such as its moments. */
function keptLaws(exports: Exports, className: string, policy: object): (row: number[]) => Law {
  const Class = exports[className] as new (...args: unknown[]) => Law;
  const laws = new Map<string, Law>();
  return (row) => {
    const parameters = row.slice(0, -1);
    const key = parameters.map((x) => (Object.is(x, -0) ? '-0' : x)).join();
    return laws.get(key) ?? laws.set(key, new Class(...lawArguments(className, parameters), policy)).get(key)!;
  };
}

/** With one more element, an array is long enough for the vector path. NaN costs a law nothing. */
const PADDING = new Array<number>(7).fill(NaN);

/** The results of each method of a class of laws. The last number of a row goes to the method. */
function* lawResults(exports: Exports, className: string, methods: Calls[], policy: object): Generator<Results> {
  // A batch call must not find what a scalar call has left in its law.
  const [forScalars, forBatches] = [0, 1].map(() => keptLaws(exports, className, policy));
  for (const { name, rows: texts } of methods) {
    const [rows, method] = [numbersOf(texts), name.split('.')[1]];
    yield [name, rows.map((row) => forScalars(row)[method](row.at(-1)))];
    // A figure such as the mean has no batch form.
    if (!forBatches(rows[0]).batch[method]) continue;
    const batches = rows.map((row) => forBatches(row).batch[method]!([...PADDING, row.at(-1)]) as Float64Array);
    yield [`${name} batch`, batches.map((results) => results.at(-1))];
  }
}

/** A complex function's batch form, with a column for each real argument and an interleaved one for each complex one. */
function complexBatch(f: Callable, rows: number[][], policy: object): unknown {
  const calls = rows.map(complexArguments);
  return f(...calls[0].map((_, i) => calls.flatMap((args) => numbersIn(args[i]))), policy);
}

/** The results of a function, in each of its forms. */
function* functionResults(
  entries: Entries,
  { packageName, name, rows: texts }: Calls,
  policy: object,
): Generator<Results> {
  const rows = numbersOf(texts);
  const find = (entry: string): Callable => entries[packageName + entry]?.[name.replace('complex.', '')] as Callable;
  if (name.startsWith('complex.')) {
    yield [name, rows.map((row) => find('/complex')(...complexArguments(row), policy))];
    yield [`${name} batch`, complexBatch(find('/complexBatch'), rows, policy)];
    return;
  }
  const [scalar, batch] = [find(''), find('/batch')];
  yield [name, rows.map((row) => scalar(...functionArguments(name, row), policy))];
  if (packageName === 'gamma' || rows[0].length === 1) {
    const promoted = { ...policy, promoteDouble: true };
    yield [`${name} promoted`, rows.map((row) => scalar(...row, promoted))];
  }
  if (batch) yield [`${name} batch`, batch(...rows[0].map((_, i) => rows.map((row) => row[i])), policy)];
}

function* allResults(entries: Entries, all: Calls[]): Generator<Results> {
  const ieee = entries.core.ieee as object;
  const classes = new Map<string, Calls[]>();
  for (const calls of all) {
    const [owner] = calls.name.split('.');
    if (calls.packageName === 'distributions') classes.set(owner, [...(classes.get(owner) ?? []), calls]);
    else yield* functionResults(entries, calls, ieee);
  }
  for (const [className, methods] of classes) yield* lawResults(entries.distributions, className, methods, ieee);
}

export async function hashes(entries: Entries, all: Calls[]): Promise<Hashes> {
  const digests: Record<string, string> = {};
  for (const [name, results] of allResults(entries, all)) digests[name] = await digest(results);
  return { engine: (entries['core/batch'].batchEngine as () => string)(), digests };
}
