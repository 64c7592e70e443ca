import type { Report } from './report';

/** What a filter on the command line can name: a row, or its package. */
export interface Selectable {
  readonly package: string;
  readonly name: string;
  readonly sets?: readonly string[];
  /** For a law, its method can be named too. */
  readonly law?: { readonly method: string };
}

/** One table of the benchmark. To add one, write it in `sections/` and list it in `main.ts`. */
export interface Section<Row extends Selectable = Selectable> {
  /** `--FLAG` runs this section alone. */
  readonly flag: string;
  readonly summary: string;
  /** Whether it runs when no section is asked for. */
  readonly byDefault: boolean;
  readonly rows: readonly Row[];
  /** @param rows Those that the filters select; never none. */
  run(rows: readonly Row[], rounds: number): Promise<Report>;
}

/** `NormalDistribution` may be shortened to `Normal`, and either may be followed by a method, as in `Normal.cdf`. */
function namesOf({ name, law }: Selectable): string[] {
  if (!law) return [name];
  return [name, name.replace(/Distribution$/, '')].flatMap((form) => [form, `${form}.${law.method}`]);
}

/** A bare word is a function if one has that name, so `gamma` is the function and `@sf/gamma` the package. */
export function selector(filters: readonly string[], known: readonly Selectable[]): (row: Selectable) => boolean {
  const tests = filters.map((filter) => {
    const byName = (row: Selectable): boolean => namesOf(row).includes(filter);
    const byPackage = (row: Selectable): boolean => row.package === filter.replace(/^@sf\//, '');
    const test = [byName, byPackage].find((candidate) => known.some(candidate));
    if (test) return test;
    const names = new Set([...known.map((row) => `@sf/${row.package}`), ...known.map((row) => row.name)]);
    throw new Error(`no row or package is named ${filter}; there are ${[...names].join(' ')}`);
  });
  return (row) => tests.length === 0 || tests.some((test) => test(row));
}
