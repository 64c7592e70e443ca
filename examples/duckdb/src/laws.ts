/** A law whose parameters come from columns. */
import { applyToRows, type ColumnFunction } from './rows';

interface Law {
  survival(x: number): number;
  batch: { survival(xs: Float64Array): Float64Array };
}

/** Below this many rows, setting up a law's batch call takes longer than scalar calls do. */
const BATCH_FROM = 16;

/** Splits rows into those with the same value in a column. */
function groupsBy(column: Float64Array, rows: number[]): number[][] {
  const groups = new Map<number, number[]>();
  for (const row of rows) {
    const group = groups.get(column[row]);
    if (group) group.push(row);
    else groups.set(column[row], [row]);
  }
  return [...groups.values()];
}

/** The upper tail, as a function of the parameters and then x. Rows with the same parameters share a law and a call. */
export function survivalOf(makeLaw: (...parameters: number[]) => Law): ColumnFunction {
  return (...columns) => {
    const [parameters, xs] = [columns.slice(0, -1), columns.at(-1)!];
    const out = new Float64Array(xs.length);
    let groups = xs.length > 0 ? [Array.from(xs.keys())] : [];
    for (const column of parameters) groups = groups.flatMap((rows) => groupsBy(column, rows));
    for (const rows of groups) {
      const law = makeLaw(...parameters.map((column) => column[rows[0]]));
      if (rows.length >= BATCH_FROM) applyToRows((values) => law.batch.survival(values), [xs], rows, out);
      else for (const row of rows) out[row] = law.survival(xs[row]);
    }
    return out;
  };
}
