/** The data of a fit, checked. The caller's arrays are read, and never written. */
import { type Call, isList, show } from '@sf/core/internal';

export interface Observations {
  /** Those with a weight above 0. */
  readonly values: Float64Array;
  /** Undefined if each is 1. */
  readonly weights: Float64Array | undefined;
  /** The sum of the weights. */
  readonly count: number;
  /** The weighted sum of the values. */
  readonly total: number;
  readonly least: number;
  readonly greatest: number;
  /** Further values, each of which a draw is known to have exceeded. */
  readonly censored: Float64Array;
}

/** Up to this many terms are added in a row. */
const RUN = 256;

/** A list as doubles, with its extremes and its sum. */
interface Numbers {
  readonly values: Float64Array;
  readonly least: number;
  readonly greatest: number;
  readonly total: number;
}

/** Widens `extremes` to hold some of the values, and gives their sum. Four at a time keep the pass as fast as memory. */
function scan(values: Float64Array, from: number, to: number, extremes: Float64Array): number {
  const least = extremes[0];
  const greatest = extremes[1];
  let total = 0;
  let i = from;
  for (; i + 3 < to; i += 4) {
    const a = values[i];
    const b = values[i + 1];
    const c = values[i + 2];
    const d = values[i + 3];
    if (!(a >= least && b >= least && c >= least && d >= least)) break;
    if (a > greatest || b > greatest || c > greatest || d > greatest) break;
    total += a + b + (c + d);
  }
  if (i === to) return total;
  for (; i < to; i++) {
    extremes[0] = Math.min(extremes[0], values[i]);
    extremes[1] = Math.max(extremes[1], values[i]);
  }
  return sum(values, undefined, from, to);
}

function withExtremes(values: Float64Array): Numbers {
  const extremes = Float64Array.of(Infinity, -Infinity);
  const sums = new Float64Array(Math.ceil(values.length / RUN));
  for (let k = 0; k < sums.length; k++)
    sums[k] = scan(values, k * RUN, Math.min((k + 1) * RUN, values.length), extremes);
  return { values, least: extremes[0], greatest: extremes[1], total: sum(sums) };
}

function asDoubles(call: Call, name: string, list: unknown): Float64Array {
  if (list instanceof Float64Array) return list;
  if (!isList(list)) throw new TypeError(`${call.name}: ${name} must be an array, not ${show(list)}`);
  const values = new Float64Array(list.length);
  for (let i = 0; i < values.length; i++) {
    const x = list[i];
    if (typeof x !== 'number') throw new TypeError(`${call.name}: ${name}[${i}] must be a number, not ${show(x)}`);
    values[i] = x;
  }
  return values;
}

export function readFinite(call: Call, name: string, list: unknown): Numbers {
  const numbers = withExtremes(asDoubles(call, name, list));
  if (numbers.least > -Infinity && numbers.greatest < Infinity) return numbers;
  const index = numbers.values.findIndex((x) => !Number.isFinite(x));
  call.domainError(`${name}[${index}] is ${numbers.values[index]}; it must be finite`);
  return numbers;
}

export function observationsOf(
  values: Float64Array,
  weights?: Float64Array,
  censored: Float64Array = new Float64Array(),
): Observations {
  const unweighted = { ...withExtremes(values), weights, count: values.length, censored };
  return weights ? { ...unweighted, count: sum(weights), total: sum(values, weights) } : unweighted;
}

export function readObservations(
  call: Call,
  data: unknown,
  givenWeights: unknown,
  rightCensored: unknown,
): Observations {
  const numbers = readFinite(call, 'data', data);
  const { length } = numbers.values;
  if (length === 0) call.domainError('the data is empty');
  const censored = Float64Array.from(readFinite(call, 'rightCensored', rightCensored ?? []).values);
  if (givenWeights === undefined) return { ...numbers, weights: undefined, count: length, censored };

  const { values: weights, greatest } = readFinite(call, 'weights', givenWeights);
  if (weights.length !== length) {
    throw new RangeError(`${call.name}: there are ${weights.length} weights for ${length} values`);
  }
  const index = weights.findIndex((weight) => weight < 0);
  if (index >= 0) call.domainError(`weights[${index}] is ${weights[index]}; it must be at least 0`);
  if (greatest === 0) call.domainError('every weight is 0, so the data is empty');
  const counts = (_: number, i: number): boolean => weights[i] > 0;
  return observationsOf(numbers.values.filter(counts), weights.filter(counts), censored);
}

/** The same counts with each listed once, where that makes the list shorter. */
export function tallied(data: Observations): Observations {
  const { values, weights, least, greatest } = data;
  if (greatest - least >= values.length) return data;
  const tally = new Float64Array(greatest - least + 1);
  for (let i = 0; i < values.length; i++) tally[values[i] - least] += weights ? weights[i] : 1;
  const occurs = (_: number, i: number): boolean => tally[i] > 0;
  return { ...data, values: tally.map((_, i) => least + i).filter(occurs), weights: tally.filter(occurs) };
}

/** Σ weightsᵢ·termsᵢ by pairwise summation, whose rounding error hardly grows with the count. */
export function sum(terms: Float64Array, weights?: Float64Array, from = 0, to = terms.length): number {
  if (to - from > RUN) {
    const middle = (from + to) >>> 1;
    return sum(terms, weights, from, middle) + sum(terms, weights, middle, to);
  }
  // Four partial sums round less than one, and do not wait for each other.
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let i = from;
  for (; !weights && i + 3 < to; i += 4) {
    a += terms[i];
    b += terms[i + 1];
    c += terms[i + 2];
    d += terms[i + 3];
  }
  for (; i < to; i++) a += weights ? weights[i] * terms[i] : terms[i];
  return a + b + (c + d);
}
