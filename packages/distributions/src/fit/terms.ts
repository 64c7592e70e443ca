/** The logarithms and exponentials of whole arrays, on the vector path. */
import { expExtended, logRatio, logUsual, type Loop, runBatch, type VectorCode, vectorize } from '@sf/core/internal';

/** Applies a function to each value, and to a constant if it takes one. `out` may be the values themselves. */
function apply(
  term: (x: number, constant: number) => number,
  code: VectorCode,
  inputs: [Float64Array, number?],
  out?: Float64Array,
): Float64Array {
  const loop: Loop = ([block], results, start, from, to) => {
    for (let i = from; i < to; i++) results[start + i] = term(block[i], inputs[1] as number);
  };
  return runBatch('fit', inputs as Float64Array[], { out }, loop, code);
}

/** @compact */
function farLogRatio(x: number, origin: number): number {
  return logRatio(x, origin).hi;
}

/** ln(x/origin), with relative accuracy where the two are close. @kernel */
function logOfRatio(x: number, origin: number): number {
  const ratio = x / origin;
  if (!(ratio > 1e-290 && ratio < 1e290)) return farLogRatio(x, origin);
  const rest = (x - origin) / origin - (ratio - 1);
  return logUsual({ hi: ratio, lo: Math.abs(ratio - 1) < 0.5 ? rest : 0 }).hi;
}

/** @kernel */
function logOf(x: number): number {
  return x > 1e-290 && x < 1e290 ? logUsual(x).hi : farLogRatio(x, 1);
}

/** exp(k·y) for y ≤ 0. A term that is too small to count is 0. @kernel */
function decay(y: number, k: number): number {
  return k * y > -700 ? expExtended(k * y).hi : 0;
}

const LOG_OF_RATIO = vectorize(logOfRatio);
const LOG_OF = vectorize(logOf);
const DECAY = vectorize(decay);

export const logRatios = (values: Float64Array, origin: number, out?: Float64Array): Float64Array =>
  apply(logOfRatio, LOG_OF_RATIO, [values, origin], out);

export const logs = (values: Float64Array, out: Float64Array): Float64Array => apply(logOf, LOG_OF, [values], out);

export const exponentials = (ys: Float64Array, k: number, out: Float64Array): Float64Array =>
  apply(decay, DECAY, [ys, k], out);
