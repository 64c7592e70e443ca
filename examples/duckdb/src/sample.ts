import { connect, writeParquet } from './parquet';

/** Writes made-up results of t tests, the same each time: `id`, `df` from 1 to 8, and `t`, with every hundredth null. */
export async function writeSample(file: string, rows: number): Promise<number> {
  const query = `
    SELECT id, (1 + id % 8)::INTEGER AS df, CASE WHEN id % 100 < 99 THEN ln(u / (1 - u)) END AS t
    FROM (SELECT id, ((hash(id) >> 12) + 0.5) / 2 ** 52 AS u FROM range(${rows}) AS ids(id))`;
  const connection = await connect();
  try {
    return await writeParquet(connection, query, file);
  } finally {
    connection.closeSync();
  }
}
