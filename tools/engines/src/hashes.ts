/** The part that runs in each engine. It uses nothing of Node's. */
import { complexArguments } from '@sf/tools-testing/complexRows';
import { lawArguments } from '@sf/tools-testing/laws';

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

const numbersIn = (result: unknown): number[] =>
  typeof result === 'number' ? [result] : Object.values(result as object).flatMap(numbersIn);

/** The bits of a NaN are not specified, so all count as one. */
async function digest(results: unknown): Promise<string> {
  const values = numbersIn(results);
  const bits = Float64Array.from([...values.map((x) => (x === x ? x : 0)), ...values.map((x) => Number(x !== x))]);
  const bytes = new Uint8Array(await crypto.subtle.digest('SHA-256', bits));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function call(exports: Exports, name: string, args: number[], policy: object): unknown {
  const [owner, method] = name.split('.');
  if (!method) return (exports[owner] as Callable)(...args, policy);
  const Law = exports[owner] as new (...all: unknown[]) => Record<string, Callable>;
  return new Law(...lawArguments(owner, args.slice(0, -1)), policy)[method](args.at(-1));
}

/** Arrays this long take the vector path. */
const COPIES = 8;

/** A law's method for each row, by a batch call. A figure such as the mean has no batch form, and gives nothing. */
function lawBatches(exports: Exports, name: string, rows: number[][], policy: object): number[] {
  const [owner, method] = name.split('.');
  const Law = exports[owner] as new (...all: unknown[]) => { batch: Record<string, Callable | undefined> };
  return rows.flatMap((args) => {
    const results = new Law(...lawArguments(owner, args.slice(0, -1)), policy).batch[method]?.(
      new Array(COPIES).fill(args.at(-1)),
    );
    return (results as Float64Array | undefined)?.at(-1) ?? [];
  });
}

/** A complex function's batch form, with a column for each real argument and an interleaved one for each complex one. */
function complexBatch(f: Callable, rows: number[][], policy: object): unknown {
  const calls = rows.map(complexArguments);
  return f(...calls[0].map((_, i) => calls.flatMap((args) => numbersIn(args[i]))), policy);
}

/** @param entries The modules, by names such as `gamma` and `gamma/batch`. */
export async function hashes(entries: Record<string, Exports>, all: Calls[]): Promise<Hashes> {
  const ieee = entries.core.ieee as object;
  const digests: Record<string, string> = {};
  for (const { packageName, name, rows: texts } of all) {
    const rows = texts.map((row) => row.map(Number));
    if (name.startsWith('complex.')) {
      const [scalar, batch] = ['complex', 'complexBatch'].map(
        (entry) => entries[`${packageName}/${entry}`][name.split('.')[1]] as Callable,
      );
      digests[name] = await digest(rows.map((args) => scalar(...complexArguments(args), ieee)));
      digests[`${name} batch`] = await digest(complexBatch(batch, rows, ieee));
      continue;
    }
    digests[name] = await digest(rows.map((args) => call(entries[packageName], name, args, ieee)));
    if (packageName === 'gamma' || rows[0].length === 1) {
      const policy = { ...ieee, promoteDouble: true };
      digests[`${name} promoted`] = await digest(rows.map((args) => call(entries[packageName], name, args, policy)));
    }
    const ofLaw = packageName === 'distributions' ? lawBatches(entries[packageName], name, rows, ieee) : [];
    if (ofLaw.length > 0) digests[`${name} batch`] = await digest(ofLaw);
    const batch = entries[`${packageName}/batch`]?.[name] as Callable | undefined;
    if (batch)
      digests[`${name} batch`] = await digest(batch(...rows[0].map((_, i) => rows.map((args) => args[i])), ieee));
  }
  return { engine: (entries['core/batch'].batchEngine as () => string)(), digests };
}
