import { dot, norm, type Vector } from '../vectors';

/** A·right = value·left. The left vector of the value 0 is 0. */
export interface SingularTriplet {
  readonly value: number;
  readonly left: Vector;
  readonly right: Vector;
}

/** The rotations converge quadratically, within about ten sweeps. */
const MOST_SWEEPS = 40;

function rotate(p: Vector, q: Vector, cosine: number, sine: number): void {
  for (let i = 0; i < p.length; i++) {
    const first = p[i];
    p[i] = cosine * first - sine * q[i];
    q[i] = sine * first + cosine * q[i];
  }
}

/**
 * The singular value decomposition of the small matrix with these columns, by Hestenes' one-sided Jacobi method. Small
 * values keep their relative accuracy however the columns are scaled (Demmel and Veselić, 1992).
 */
export function singularTriplets(matrix: readonly Vector[]): SingularTriplet[] {
  const columns = matrix.map((column) => column.slice());
  const rights = matrix.map((_, j) => new Float64Array(matrix.length).fill(1, j, j + 1));
  for (let sweep = 0, isDone = false; sweep < MOST_SWEEPS && !isDone; sweep++) {
    isDone = true;
    for (let j = 1; j < columns.length; j++) {
      for (let i = 0; i < j; i++) {
        const [p, q] = [columns[i], columns[j]];
        const [pp, qq, pq] = [dot(p, p), dot(q, q), dot(p, q)];
        if (!(Math.abs(pq) > 2 * Number.EPSILON * Math.sqrt(pp) * Math.sqrt(qq))) continue;
        const cotangent = (qq - pp) / (2 * pq);
        const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
        if (tangent === 0) continue;
        const cosine = 1 / Math.sqrt(1 + tangent * tangent);
        rotate(p, q, cosine, cosine * tangent);
        rotate(rights[i], rights[j], cosine, cosine * tangent);
        isDone = false;
      }
    }
  }
  return columns.map((column, j) => {
    const value = norm(column);
    return { value, left: column.map((element) => element / value || 0), right: rights[j] };
  });
}

/** The eigenvalues and eigenvectors of a small symmetric matrix: its singular triplets, once it is shifted to be definite. */
export function eigenpairs(matrix: readonly Vector[]): { value: number; vector: Vector }[] {
  const shift = 2 * norm(Float64Array.from(matrix, norm));
  const shifted = matrix.map((column, j) => column.map((element, i) => (i === j ? element + shift : element)));
  return singularTriplets(shifted).map(({ value, right }) => ({ value: value - shift, vector: right }));
}
