/** Parquet files, streamed through DuckDB. */
import { mkdtempSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type DuckDBConnection, DuckDBInstance, quotedString } from '@duckdb/node-api';

const SETTINGS = {
  // One thread keeps the rows in order without holding any back. The functions all run on JavaScript's thread anyway.
  threads: '1',
  // DuckDB would keep what it has read of the file.
  enable_external_file_cache: 'false',
  autoinstall_known_extensions: 'false',
};

export async function connect(): Promise<DuckDBConnection> {
  return (await DuckDBInstance.create(':memory:', SETTINGS)).connect();
}

/** SQL for the rows of one file, whose name is neither a pattern nor a source of columns. */
export function rowsOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`${file} ${stats ? 'is not a file' : 'does not exist'}`);
  return `read_parquet(${quotedString(resolve(file).replace(/[*?[]/g, '[$&]'))}, hive_partitioning = false)`;
}

/** Writes the rows of a query, and gives their number. The file appears, or is replaced, only when it is whole. */
export async function writeParquet(connection: DuckDBConnection, query: string, file: string): Promise<number> {
  const folder = dirname(resolve(file));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`there is no folder ${folder}`);
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) throw new Error(`${file} is not a file`);

  // Beside the file, because only a rename within one file system is atomic.
  const scratch = mkdtempSync(join(folder, '.partial-'));
  const partial = join(scratch, 'rows');
  const stop = (): void => connection.interrupt();
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, stop);
  try {
    const { rowsChanged } = await connection.run(`COPY (${query}) TO ${quotedString(partial)} (FORMAT parquet)`);
    renameSync(partial, file);
    return rowsChanged;
  } finally {
    for (const signal of signals) process.off(signal, stop);
    rmSync(scratch, { recursive: true });
  }
}
