/**
 * Where to stop a series. Terms may fall and rise again, so a small term proves nothing: all that follow are bounded
 * too. Every size is a logarithm to base 2.
 */
import { expm1Safe, LN_TWO } from '@sf/core/internal';
import type { Budget } from '../budget';
import { log2 } from '../exact/dyadic';
import type { Parameter, Series } from './series';

export const MOST_TERMS = 100_000;

export interface Truncation {
  /** The size of each term that is to be summed. */
  readonly sizes: number[];
  readonly peak: number;
  /** A bound on what is left out. */
  readonly remainder: number;
}

/** A block of terms spans this share of the distance to the nearest zero of a lower factor. */
const BLOCK_SHARE = 1 / 8;
const MOST_BLOCKS = 1024;

/**
 * An asymptotic series of alternating terms errs by less than the first that is left out (DLMF 13.7(ii), 10.17(iii)).
 * One of positive terms errs by a modest multiple of it, if they have been falling. This is room for that multiple.
 */
const ASYMPTOTIC_MARGIN = 16;

/**
 * Bounds the terms from index `from` on, a block at a time. The result is zero if they add up to less than `allowance`
 * times that term, and otherwise the number of blocks that were tried.
 */
function failedBlocks(series: Series, from: number, allowance: number): number {
  const limit = allowance - log2(MOST_BLOCKS);
  const end = series.diverges ? series.positiveFrom : series.degree;
  for (let k = from, level = 0, blocks = 1; blocks < MOST_BLOCKS; blocks++) {
    if (k >= end)
      return level <= allowance - ASYMPTOTIC_MARGIN && (!series.diverges || series.ratioSize(k) < 0) ? 0 : blocks;
    if (series.lower.every((x) => k > x.leastAt || x.leastAt >= end)) {
      const ratio = series.greatestRatioSize(k, series.diverges ? end : end - 1);
      if (ratio < 0 && level - log2(-expm1Safe(ratio * LN_TWO).hi) <= limit) return 0;
    }
    const distance = Math.min(...series.lower.map((x) => Math.abs(k - x.leastAt)));
    const length = Math.max(1, Math.min(Math.floor(distance * BLOCK_SHARE), end - k));
    const rise = length * series.greatestRatioSize(k, k + length - 1);
    if (!(level + Math.max(0, rise) + log2(length) <= limit)) return blocks;
    level += Math.min(rise, series.greatestRise(k, length));
    k += length;
  }
  return MOST_BLOCKS;
}

/** A series that is still going at this index gets a forecast, so that a hopeless one is given up early. */
const FORECAST_AT = 128;

/** About how many terms `truncate` keeps of a convergent series. Infinity if they are too many. */
export function forecastTerms(series: Series, bits: number): number {
  let [belowPeak, count] = [0, 0];
  const end = Math.min(series.degree, MOST_TERMS);
  for (let k = 0, length = 1; k < end; k += length, length = 1 + (k >> 2)) {
    belowPeak = Math.max(0, belowPeak - series.approximateRise(k, Math.min(length, end - k)));
    if (belowPeak < bits + ASYMPTOTIC_MARGIN) count = k + length;
  }
  return count < MOST_TERMS ? Math.min(count, series.degree) + 1 : Infinity;
}

/** Whether the terms of a divergent series fall anywhere within the limit on their number. */
function mayTurn(series: Series, mostTerms: number): boolean {
  for (let k = FORECAST_AT; k < mostTerms; k += k >> 3) if (series.ratioSize(k) < 0) return true;
  return series.positiveFrom > FORECAST_AT && series.positiveFrom < mostTerms;
}

/** A divergent series that cannot reach the precision is cut at its least term. */
function atLeastTerm(series: Series, sizes: number[]): Truncation | undefined {
  let least = series.positiveFrom;
  if (!(least < sizes.length)) return undefined;
  for (let k = least; k < sizes.length; k++) if (sizes[k] < sizes[least]) least = k;
  const alternates = series.scaledZ.mantissa.hi < 0;
  if (!alternates && least === series.positiveFrom) return undefined;
  const kept = sizes.slice(0, least);
  const peak = kept.reduce((most, size) => Math.max(most, size), 0);
  return { sizes: kept, peak, remainder: sizes[least] + (alternates ? 0 : ASYMPTOTIC_MARGIN) };
}

/** The work of sizing a factor, in the units of a `Budget`. A huge one sends the whole ratio through logarithms. */
const workOfFactor = (x: Parameter): number => (Math.abs(x.value.hi) < 1e20 ? 50 : 400);

/** In terms. */
const WORK_OF_BLOCK = 20;

/** The terms that matter down to so many bits below the greatest. Undefined if there are too many. */
export function truncate(series: Series, bits: number, budget: Budget, mostTerms = MOST_TERMS): Truncation | undefined {
  const sizes: number[] = [];
  const work = [...series.upper, ...series.lower].reduce((total, x) => total + workOfFactor(x), 0);
  let [size, peak, lastRatio, nextCheck] = [0, 0, Infinity, 0];
  for (let k = 0; k < mostTerms && size < Infinity && budget.affords(work); k++) {
    const allowance = peak - bits - size;
    if (allowance > ASYMPTOTIC_MARGIN && k >= nextCheck) {
      const blocks = failedBlocks(series, k, allowance);
      if (blocks === 0) return { sizes, peak, remainder: peak - bits };
      if (!budget.affords(WORK_OF_BLOCK * work * blocks)) break;
      nextCheck = k + (k >> 4) + blocks * (blocks > 16 ? 16 : 1);
    }
    sizes.push(size);
    peak = Math.max(peak, size);
    if (k === series.degree) return { sizes, peak, remainder: -Infinity };
    if (
      k === FORECAST_AT &&
      !series.diverges &&
      forecastTerms(series, bits) > Math.min(mostTerms, budget.left / (3 * work))
    )
      break;
    const ratio = series.ratioSize(k);
    if (series.diverges && k >= series.positiveFrom) {
      if (ratio >= 0 && ratio >= lastRatio) break;
      lastRatio = ratio;
    }
    if (k === FORECAST_AT && series.diverges && !mayTurn(series, mostTerms)) break;
    size += ratio;
  }
  return series.diverges ? atLeastTerm(series, sizes) : undefined;
}
