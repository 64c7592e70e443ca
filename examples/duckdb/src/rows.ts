/** Batch calls on some of the rows of columns. */

/** A function of columns of one length, such as any of `@sf/gamma/batch`. */
export type ColumnFunction = (...columns: Float64Array[]) => Float64Array;

/** Calls `f` once, on those rows alone, and writes its results to the same rows of `out`. */
export function applyToRows(f: ColumnFunction, columns: Float64Array[], rows: number[], out: Float64Array): void {
  if (rows.length === out.length) return out.set(f(...columns));
  const chosen = columns.map((column) => {
    const values = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) values[i] = column[rows[i]];
    return values;
  });
  const results = f(...chosen);
  for (let i = 0; i < rows.length; i++) out[rows[i]] = results[i];
}
