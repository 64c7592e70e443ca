/**
 * Maximum likelihood for a gamma law. For a shape k the best scale is mean/k, and the log-likelihood of n values is
 * then n·(k·log k - k - log Γ(k) - k·s) plus a constant, where s = log(mean) - mean(log x).
 */
import { newton } from '@sf/core';
import { digamma, erfInv, trigamma } from '@sf/gamma';
import { lgamma } from '@sf/gamma/batch';
import { DataError } from './readings';

/** All that the likelihood needs to know of the data. */
export interface Sample {
  readonly n: number;
  readonly mean: number;
  readonly s: number;
}

/** Below this the shape passes a million, and the terms of the likelihood cancel too far to scan it. */
const LEAST_S = 5e-7;

/** Pairwise, so that the rounding error hardly grows with the count. */
function sum(values: readonly number[], from = 0, to = values.length): number {
  const middle = (from + to) >>> 1;
  return middle === from ? values[from] : sum(values, from, middle) + sum(values, middle, to);
}

/** @param values Positive and finite. */
export function summarise(values: readonly number[]): Sample {
  const n = values.length;
  if (n < 2) throw new DataError(`a fit needs at least 2 readings above zero, but there ${n ? 'is 1' : 'are none'}`);
  const largest = values.reduce((a, b) => Math.max(a, b));
  const mean = largest * (sum(values.map((x) => x / largest)) / n);
  // The terms x/mean - 1 add up to zero. With them each term of s is positive, so the sum does not cancel.
  const logRatio = (x: number): number => (x / mean > 1e-300 ? Math.log(x / mean) : Math.log(x) - Math.log(mean));
  const s = sum(values.map((x) => x / mean - 1 - logRatio(x))) / n;
  if (s < LEAST_S) {
    throw new DataError('the readings above zero are all equal, or within about 0.1% of it; a fit needs more spread');
  }
  return { n, mean, s };
}

/** The root of (3k + 1)/(6k² + k) = s, whose left side is close to log k - ψ(k). It is within 2% for every s. */
function roughShape(s: number): number {
  return (3 - s + Math.sqrt((s - 3) ** 2 + 24 * s)) / (12 * s);
}

/** The likelihood peaks where log k - ψ(k) = s. */
export function fitGamma({ mean, s }: Sample): { shape: number; scale: number } {
  const { root } = newton((k) => [Math.log(k) - digamma(k) - s, 1 / k - trigamma(k)], roughShape(s), 0, Infinity);
  return { shape: root, scale: mean / root };
}

export interface Scan {
  readonly peak: number;
  /** The shapes that a likelihood-ratio test at 5% does not reject. */
  readonly interval: readonly [number, number];
  /** What the batch `lgamma` took for each shape. */
  readonly nanoseconds: number;
}

/** Finds the peak again, without derivatives, among `count` shapes. */
export function scanLikelihood({ n, s }: Sample, count: number): Scan {
  // The standard error of log k is at most √(2/n). Six of them either way, and room for the rough centre.
  const reach = 6 * Math.sqrt(2 / n) + 0.05;
  const centre = roughShape(s);
  const shapes = new Float64Array(count).map((_, i) => centre * Math.exp(reach * ((2 * i) / count - 1)));

  // The first call also compiles the vector code, so time a second.
  const logGammas = lgamma(shapes);
  const start = performance.now();
  lgamma(shapes, { out: logGammas });
  const nanoseconds = ((performance.now() - start) * 1e6) / count;

  const likelihoods = shapes.map((k, i) => n * (k * (Math.log(k) - 1 - s) - logGammas[i]));
  const highest = likelihoods.reduce((a, b) => Math.max(a, b));
  // Half the 95% point of χ² with one degree of freedom (Wilks).
  const cutOff = highest - erfInv(0.95) ** 2;
  const plausible = (likelihood: number): boolean => likelihood >= cutOff;
  return {
    peak: shapes[likelihoods.indexOf(highest)],
    interval: [shapes[likelihoods.findIndex(plausible)], shapes[likelihoods.findLastIndex(plausible)]],
    nanoseconds,
  };
}
