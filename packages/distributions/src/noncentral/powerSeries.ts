/**
 * For given parameters a mixture is a prefix times a power series in its point, since gⱼ of recurrence.ts is a multiple
 * of the jth power. The density has the coefficients gⱼ·wⱼ·(a + j), and by parts each tail has gⱼ times the weights up
 * to j, or those beyond it. A law works out each table on first use. A table holds heads and tails.
 */
import { add, div, type DoubleDouble, hornerStep, mul, pair, twoSum } from '@sf/core/internal';
import { LOWER, type Side } from '../tails/logTail';
import { NO_TAIL } from './recurrence';

export type Kind = Side | typeof NO_TAIL;

/** The terms j = first, first + 1, … of a mixture, with the point in units of `centre`. @value */
export interface Terms {
  readonly a: number;
  readonly b: number;
  readonly mean: DoubleDouble;
  readonly centre: DoubleDouble;
  readonly first: number;
  /** The first wⱼ, and the first gⱼ over the prefix. */
  readonly weight: DoubleDouble;
  readonly gain: DoubleDouble;
}

/** So many terms past the mean of the weights, these have fallen by exp(-100). */
export const reachOf = (mean: number): number => Math.ceil(15 * Math.sqrt(mean) + 36);

/** @inline */
function entry(table: Float64Array, at: number): DoubleDouble {
  return { hi: table[at], lo: table[at + 1] };
}

function store(table: Float64Array, at: number, hi: number, lo: number): void {
  table[at] = hi;
  table[at + 1] = lo;
}

/** Writes the coefficients of every `stride`th power from `start` on, and returns the sum of the weights. @kernel */
export function fillTable(
  table: Float64Array,
  start: number,
  stride: number,
  kind: number,
  terms: Terms,
): DoubleDouble {
  const { a, b, mean, centre, first } = terms;
  let at = 2 * start;
  let total = pair(0);
  for (let j = first, weight = terms.weight; at < table.length; j++, at += 2 * stride) {
    total = add(total, weight);
    const factor = kind === NO_TAIL ? mul(weight, twoSum(a, j)) : kind === LOWER ? total : weight;
    store(table, at, factor.hi, factor.lo);
    weight = mul(weight, div(mean, j + 1));
  }
  for (let beyond = pair(0); kind !== NO_TAIL && kind !== LOWER && at > 2 * start;) {
    at -= 2 * stride;
    const weight = entry(table, at);
    store(table, at, beyond.hi, beyond.lo);
    beyond = add(beyond, weight);
  }
  at = 2 * start;
  for (let j = first, gain = terms.gain; at < table.length; j++, at += 2 * stride) {
    const coefficient = mul(entry(table, at), gain);
    store(table, at, coefficient.hi, coefficient.lo);
    const rise = b === Infinity ? centre : mul(centre, add(twoSum(a, j), b));
    gain = mul(gain, div(rise, twoSum(a, j + 1)));
  }
  return total;
}

/** Adds factor·(1 - centre·u²)⁻ᵇ to the series in u. @kernel */
export function addBinomial(table: Float64Array, factor: DoubleDouble, b: number, centre: DoubleDouble): number {
  let m = 0;
  for (let term = factor; 4 * m < table.length; m++) {
    const sum = add(entry(table, 4 * m), term);
    store(table, 4 * m, sum.hi, sum.lo);
    term = mul(term, div(mul(centre, twoSum(b, m)), m + 1));
  }
  return m;
}

/** Shares of the sum: an early term that needs its rounding errors, and one that is negligible. */
const LARGE = 1 / 500;
const NEGLIGIBLE = 1e-19;

/** Terms of alternating sign may cancel down to this share. */
const CANCELS_TO = 1e-6;

/** The last few sums of the weights beyond j are cut short. */
const SPARE_TERMS = 8;

/** The sum at u. It is NaN if the terms outlast the table, or cancel too far. @kernel */
export function sumTable(table: Float64Array, u: DoubleDouble): DoubleDouble {
  const fineness = u.hi < 0 ? CANCELS_TO : 1;
  let size = 0;
  let rest = 0;
  let last = 0;
  for (let at = 0, power = 1, before = Infinity; ; at += 2) {
    if (at >= table.length - 2 * SPARE_TERMS) return pair(NaN);
    const term = table[at] * power;
    size += Math.abs(term);
    // The error of a power grows with it, and so does the number of terms of like size.
    if (Math.abs(term) * (1 + LARGE * at * at) > LARGE * fineness * size) {
      last = at;
      rest = 0;
    } else rest += term;
    if (Math.abs(term) + before < NEGLIGIBLE * fineness * size) break;
    before = Math.abs(term);
    power *= u.hi;
  }
  let sum = entry(table, last);
  for (let at = last - 2; at >= 0; at -= 2) sum = hornerStep(sum, u, table, at);
  const value = twoSum(sum.hi, sum.lo + rest);
  return Math.abs(value.hi) > CANCELS_TO * size ? value : pair(NaN);
}
