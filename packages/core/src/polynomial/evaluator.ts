/** What the loop and the generated evaluators have in common. */

/** A compiled polynomial or rational function. */
export type Evaluator = (x: number) => number;

/**
 * Binds coefficients (a numerator's, then as many for its denominator) to straight-line code, which leaves to
 * `careful` each x that plain arithmetic cannot serve.
 */
export type Factory = (careful: Evaluator, ...coefficients: number[]) => Evaluator;

/** For each unrolled method, the factories of order 1, 2, … */
export type Unrolled = Record<'horner' | 'secondOrder' | 'interleaved', readonly Factory[]>;

/** Whether p, q and p/q are all well inside the range of normal doubles. */
export function dividesSafely(p: number, q: number): boolean {
  const top = Math.abs(p);
  const bottom = Math.abs(q);
  return top > 1e-150 && top < 1e150 && bottom > 1e-150 && bottom < 1e150;
}
