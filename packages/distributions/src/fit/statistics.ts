/** Weighted statistics of the values that were observed in full. */
import { log } from '@sf/core/internal';
import { type Observations, sum } from './observations';

/** Terms are made so many at a time, which keeps them in the cache. */
const BLOCK = 8192;

/** The weighted mean of the terms that `fill` makes of each block of values. */
export function meanByBlocks(data: Observations, fill: (values: Float64Array, out: Float64Array) => void): number {
  const { values, weights, count } = data;
  const terms = new Float64Array(Math.min(values.length, BLOCK));
  const sums = new Float64Array(Math.ceil(values.length / BLOCK)).map((_, block) => {
    const [from, to] = [block * BLOCK, Math.min((block + 1) * BLOCK, values.length)];
    fill(values.subarray(from, to), terms.subarray(0, to - from));
    return sum(terms, weights?.subarray(from, to), 0, to - from);
  });
  return sum(sums) / count;
}

export function meanOf(data: Observations, term: (x: number) => number): number {
  return meanByBlocks(data, (values, out) => {
    for (let i = 0; i < values.length; i++) out[i] = term(values[i]);
  });
}

export function mean({ total, count, least, greatest }: Observations): number {
  return Math.min(Math.max(total / count, least), greatest);
}

/** Σ w·(x - centre)², over a block. */
function sumOfSquares(values: Float64Array, weights: Float64Array | undefined, centre: number): number {
  let total = 0;
  for (let i = 0; i < values.length; i++)
    total += (weights ? weights[i] : 1) * (values[i] - centre) * (values[i] - centre);
  return total;
}

/** The mean of a full block, and the sum of squares about it, in one pass. The mean of a few values keeps it from cancelling. */
function momentsOfBlock(values: Float64Array): [mean: number, squares: number] {
  let shift = 0;
  for (let i = 0; i < BLOCK; i += BLOCK / 64) shift += values[i] / 64;
  let total = 0;
  let squares = 0;
  for (let i = 0; i < BLOCK; i += 4) {
    const a = values[i] - shift;
    const b = values[i + 1] - shift;
    const c = values[i + 2] - shift;
    const d = values[i + 3] - shift;
    total += a + b + (c + d);
    squares += a * a + b * b + (c * c + d * d);
  }
  return [shift + total / BLOCK, squares - (total * total) / BLOCK];
}

/**
 * The mean and the variance of the values, or of the terms that `transform` makes of them. The variance is that within
 * the blocks plus that between them, so one pass serves and nothing cancels.
 */
export function moments(
  data: Observations,
  transform?: (values: Float64Array, out: Float64Array) => Float64Array,
): [mean: number, variance: number] {
  const { values, weights, count } = data;
  const scratch = new Float64Array(Math.min(values.length, BLOCK));
  const [counts, centres, squares] = [0, 1, 2].map(() => new Float64Array(Math.ceil(values.length / BLOCK)));
  for (let k = 0; k < counts.length; k++) {
    const [block, own] = [values.subarray(k * BLOCK, (k + 1) * BLOCK), weights?.subarray(k * BLOCK, (k + 1) * BLOCK)];
    const terms = transform?.(block, scratch.subarray(0, block.length)) ?? block;
    counts[k] = own ? sum(own) : block.length;
    if (!own && block.length === BLOCK) [centres[k], squares[k]] = momentsOfBlock(terms);
    else squares[k] = sumOfSquares(terms, own, (centres[k] = sum(terms, own) / counts[k]));
  }
  const centre = counts.length === 1 ? centres[0] : sum(centres, counts) / count;
  return [centre, (sum(squares) + sumOfSquares(centres, counts, centre)) / count];
}

/** The mean of the squared distances from a centre, which is the mean by default. */
export function variance(data: Observations, centre?: number): number {
  const [own, spread] = moments(data);
  return centre === undefined ? spread : spread + (own - centre) * (own - centre);
}

/** Quantiles of the values. Where the weight up to one value is exactly p, it is half way from there to the next. */
export function quantiles({ values, weights, count }: Observations, ps: readonly number[]): number[] {
  const order = weights && Uint32Array.from(values.keys()).sort((i, j) => values[i] - values[j]);
  const sorted = order ? Float64Array.from(order, (i) => values[i]) : values.slice().sort();
  return ps.map((p) => {
    for (let i = 0, below = 0; i < sorted.length - 1; i++) {
      below += weights && order ? weights[order[i]] : 1;
      if (below >= p * count) return below > p * count ? sorted[i] : sorted[i] / 2 + sorted[i + 1] / 2;
    }
    return sorted[sorted.length - 1];
  });
}

/** A product of so many factors costs one logarithm. It serves if it stays within this factor of 1 all the way. */
const FACTORS = 64;
const MODERATE = 1e250;

/** Σ ln(intercept + slope·x) over a few values, in halves where their product would leave the range of doubles. */
function logOfProduct(values: Float64Array, from: number, to: number, intercept: number, slope: number): number {
  let product = 1;
  let i = from;
  for (; i + 1 < to && product > 1 / MODERATE; i += 2)
    product *= (intercept + slope * values[i]) * (intercept + slope * values[i + 1]);
  if (i + 1 === to) product *= intercept + slope * values[i];
  if (product > 1 / MODERATE && product < MODERATE) return log(product);
  if (to - from === 1) return intercept === 0 ? log(values[from]) + log(slope) : log(product);
  const middle = (from + to) >>> 1;
  return logOfProduct(values, from, middle, intercept, slope) + logOfProduct(values, middle, to, intercept, slope);
}

/** The mean of ln(intercept + slope·x), to an absolute error of about 2e-16 if that is not large. */
export function meanLog(data: Observations, intercept: number, slope: number): number {
  const { values, weights } = data;
  if (weights)
    return (
      sum(
        values.map((_, i) => logOfProduct(values, i, i + 1, intercept, slope)),
        weights,
      ) / data.count
    );
  const sums = new Float64Array(Math.ceil(values.length / FACTORS));
  for (let k = 0; k < sums.length; k++) {
    sums[k] = logOfProduct(values, k * FACTORS, Math.min((k + 1) * FACTORS, values.length), intercept, slope);
  }
  return sum(sums) / values.length;
}
