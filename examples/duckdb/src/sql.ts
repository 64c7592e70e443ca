/** Batch functions as scalar functions of DuckDB, which calls them with up to 2048 rows at a time. */
import { DOUBLE, type DuckDBConnection, DuckDBScalarFunction } from '@duckdb/node-api';
import { applyToRows, type ColumnFunction } from './rows';

/** Makes `f` the SQL function `name` of `arity` doubles. A row with a null argument gives null, and `f` never sees it. */
export function register(connection: DuckDBConnection, name: string, arity: number, f: ColumnFunction): void {
  const scalarFunction = DuckDBScalarFunction.create({
    name,
    parameterTypes: new Array(arity).fill(DOUBLE),
    returnType: DOUBLE,
    mainFunction(_, input, output) {
      const { rowCount } = input;
      const isNull = new Uint8Array(rowCount);
      const columns = Array.from({ length: arity }, (_, i) => {
        const [vector, values] = [input.getColumnVector(i), new Float64Array(rowCount)];
        for (let row = 0; row < rowCount; row++) {
          const value = vector.getItem(row) as number | null;
          if (value === null) isNull[row] = 1;
          else values[row] = value;
        }
        return values;
      });
      const rows: number[] = [];
      for (let row = 0; row < rowCount; row++) if (!isNull[row]) rows.push(row);

      const results = new Float64Array(rowCount);
      applyToRows(f, columns, rows, results);
      for (let row = 0; row < rowCount; row++) output.setItem(row, isNull[row] ? null : results[row]);
      output.flush();
    },
  });
  connection.registerScalarFunction(scalarFunction);
}

/** Registers each function of a `/batch` entry, as `sf_NAME`. The prefix keeps DuckDB's own `gamma` and `lgamma`. */
export function registerEntry(connection: DuckDBConnection, entry: Record<string, unknown>): void {
  for (const [name, f] of Object.entries(entry)) {
    if (typeof f === 'function' && f.length > 0) register(connection, `sf_${name}`, f.length, f as ColumnFunction);
  }
}
