/** Adds the p-values of a column of test statistics to a Parquet file. */
import { type DuckDBConnection, quotedIdentifier } from '@duckdb/node-api';
import {
  ChiSquaredDistribution,
  FisherFDistribution,
  NormalDistribution,
  StudentTDistribution,
} from '@sf/distributions';
import { survivalOf } from './laws';
import { connect, rowsOf, writeParquet } from './parquet';
import { register } from './sql';

/** Each test has the law of its statistic, with that many degrees of freedom as parameters. */
export const TESTS = {
  z: { dfs: 0, isTwoSided: true, survival: survivalOf(() => new NormalDistribution(0, 1)) },
  t: { dfs: 1, isTwoSided: true, survival: survivalOf((df) => new StudentTDistribution(df)) },
  chi2: { dfs: 1, isTwoSided: false, survival: survivalOf((df) => new ChiSquaredDistribution(df)) },
  f: { dfs: 2, isTwoSided: false, survival: survivalOf((df1, df2) => new FisherFDistribution(df1, df2)) },
};

export interface Options {
  test: keyof typeof TESTS;
  statistic: string;
  /** Each is the name of a column, or else a number. */
  df?: string[];
  as: string;
}

const NUMERIC = /^(?:U?(?:TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\(\d+,\d+\))$/;
const NUMBER = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|Infinity)$/;

/** The type of each column, by name. */
async function columnsOf(connection: DuckDBConnection, file: string): Promise<Map<string, string>> {
  const query = `SELECT column_name, column_type FROM (DESCRIBE FROM ${rowsOf(file)})`;
  try {
    return new Map((await connection.runAndReadAll(query)).getRows() as [string, string][]);
  } catch (cause) {
    throw new Error(`${file} cannot be read as Parquet: ${(cause as Error).message.split('\n')[0]}`, { cause });
  }
}

/** DuckDB does not tell names apart by case. */
const find = (columns: Map<string, string>, name: string): string | undefined =>
  [...columns.keys()].find((other) => other.toLowerCase() === name.toLowerCase());

function doubleColumn(columns: Map<string, string>, name: string): string {
  const found = find(columns, name);
  if (found === undefined) throw new Error(`there is no column "${name}"; there are ${[...columns.keys()].join(', ')}`);
  if (!NUMERIC.test(columns.get(found)!))
    throw new Error(`the column "${name}" holds ${columns.get(found)}, not numbers`);
  return `${quotedIdentifier(found)}::DOUBLE`;
}

/** Gives the number of rows. */
export async function addPValues(input: string, output: string, options: Options): Promise<number> {
  const { test, statistic, df = [], as } = options;
  const { dfs, isTwoSided, survival } = TESTS[test];
  if (df.length !== dfs) throw new Error(`the ${test} test takes ${['no', 'one', 'two'][dfs]} --df, not ${df.length}`);
  if (as === '') throw new Error('the new column needs a name');

  const connection = await connect();
  try {
    const columns = await columnsOf(connection, input);
    if (find(columns, as)) throw new Error(`there is a column "${as}" already; name the new one with --as`);
    const x = doubleColumn(columns, statistic);
    const parameters = df.map((text) =>
      NUMBER.test(text) && !find(columns, text) ? `'${text}'::DOUBLE` : doubleColumn(columns, text),
    );
    register(connection, 'survival', dfs + 1, survival);
    const p = isTwoSided ? `2 * survival(${[...parameters, `abs(${x})`]})` : `survival(${[...parameters, x]})`;
    return await writeParquet(connection, `SELECT *, ${p} AS ${quotedIdentifier(as)} FROM ${rowsOf(input)}`, output);
  } finally {
    connection.closeSync();
  }
}
