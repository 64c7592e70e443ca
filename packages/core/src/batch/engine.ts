import { unitOf, vectorize } from './vector';

function probe(x: number): number {
  return Math.floor(x);
}

let engine: 'simd' | 'scalar' | undefined;

/**
 * How batch calls run here: `'simd'` with WebAssembly SIMD, `'scalar'` without it. The results are the same.
 *
 * @example
 * batchEngine(); // 'simd'
 */
export function batchEngine(): 'simd' | 'scalar' {
  return (engine ??= unitOf(vectorize(probe)) ? 'simd' : 'scalar');
}
