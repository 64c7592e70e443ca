export type Vector = Float64Array;

export function dot(u: Vector, v: Vector): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

/** The largest |vᵢ|; NaN if there is one. */
export function maxNorm(v: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < v.length; i++) largest = Math.max(largest, Math.abs(v[i]));
  return largest;
}

/** The Euclidean norm, without overflow or underflow on the way. */
export function norm(v: Vector): number {
  const squares = dot(v, v);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const largest = maxNorm(v);
  if (largest === 0 || largest === Infinity) return largest;
  let sum = 0;
  for (let i = 0; i < v.length; i++) sum += (v[i] / largest) * (v[i] / largest);
  return largest * Math.sqrt(sum);
}

export function isFiniteVector(v: ArrayLike<number>): boolean {
  return maxNorm(v) < Infinity;
}

/** Σ weightsᵢ·vectorsᵢ, added to `origin`. */
export function combine(origin: Vector, weights: ArrayLike<number>, vectors: readonly Vector[]): Vector {
  return origin.map((start, k) => start + vectors.reduce((sum, vector, i) => sum + weights[i] * vector[k], 0));
}
