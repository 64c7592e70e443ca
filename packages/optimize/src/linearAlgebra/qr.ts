import { norm, type Vector } from '../vectors';

/** With A = QR: the columns of R, and as many elements of Qᵀb. */
export interface Triangle {
  readonly columns: Vector[];
  readonly rightSide: Vector;
}

/**
 * Householder's QR factorisation of the matrix with these columns, which it overwrites. Its backward error is small in
 * each column, whatever their scales.
 */
export function triangularize(columns: readonly Vector[], b: Vector): Triangle {
  const rightSide = b.slice();
  const rows = Math.min(b.length, columns.length);
  for (let k = 0; k < rows; k++) {
    const v = columns[k];
    const length = v[k] < 0 ? -norm(v.subarray(k)) : norm(v.subarray(k));
    if (length === 0) continue;
    for (let i = k; i < v.length; i++) v[i] /= length;
    v[k] += 1;
    for (const other of [...columns.slice(k + 1), rightSide]) {
      let sum = 0;
      for (let i = k; i < v.length; i++) sum += v[i] * other[i];
      const factor = sum / v[k];
      for (let i = k; i < v.length; i++) other[i] -= factor * v[i];
    }
    v.fill(0, k, rows)[k] = -length;
  }
  return { columns: columns.map((column) => column.slice(0, rows)), rightSide: rightSide.slice(0, rows) };
}
