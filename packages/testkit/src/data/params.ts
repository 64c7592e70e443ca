import { show } from '@sf/core/internal';
import { requirePointCount, requireRange } from './limits';

/** The values that one argument takes. They are made on demand, so that too large a product is refused at once. */
export interface Param extends Iterable<number> {
  /** How many values there are, at most. */
  readonly count: number;
  /** Whether the value is passed to the function but left out of the rows. */
  readonly dummy: boolean;
}

export interface RandomOptions {
  /** A whole number. The same seed gives the same points, on every engine and in every release. Default 1. */
  seed?: number;
}

const LARGEST_SINGLE = 3.4028234663852886e38;

/** Rounding makes some draws repeat. This many a point suffice unless the range has next to none to spare. */
const DRAWS_A_POINT = 40;

function param(count: number, values: () => Iterable<number>, dummy = false): Param {
  return { count, dummy, [Symbol.iterator]: () => values()[Symbol.iterator]() };
}

/** Uniform numbers in [0, 1): a Weyl sequence through the finaliser of MurmurHash3. */
export function uniformSource(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 0x1_0000_0000;
  };
}

function requireWhole(caller: string, name: string, value: number): void {
  if (!Number.isSafeInteger(value)) throw new RangeError(`${caller}: ${name} is ${show(value)}, not a whole number`);
}

/** The position, among all single-precision numbers in order, of the first that is not below x. */
function singleRank(x: number): number {
  const magnitude = new Int32Array(Float32Array.of(Math.abs(x)).buffer)[0];
  return Math.sign(x) * magnitude + Number(Math.fround(x) < x);
}

/**
 * `count` different random points in [from, to), each exact in single precision. Boost: `make_random_param`.
 *
 * @example
 * [...randomParam(0, 1, 3)].length; // 3
 */
export function randomParam(from: number, to: number, count: number, { seed = 1 }: RandomOptions = {}): Param {
  requireRange('randomParam', from, to);
  requirePointCount('randomParam', count);
  requireWhole('randomParam', 'the seed', seed);
  if (Math.max(-from, to) > LARGEST_SINGLE) {
    throw new RangeError(`randomParam: ${from} to ${to} goes past the largest single-precision number, 3.4e38`);
  }
  const tooFew = `randomParam: ${from} to ${to} holds too few single-precision numbers for ${count} points`;
  if (singleRank(to) - singleRank(from) < count) throw new RangeError(tooFew);
  return param(count, () => {
    const uniform = uniformSource(seed);
    const points = new Set<number>();
    for (let draws = 0; points.size < count; draws++) {
      if (draws > DRAWS_A_POINT * (count + 100)) throw new RangeError(tooFew);
      const x = Math.fround(from + (to - from) * uniform());
      if (x >= from && x < to) points.add(x);
    }
    return Float64Array.from(points).sort();
  });
}

/**
 * `count` evenly spaced points in [from, to): the upper end is left out. Boost: `make_periodic_param`.
 *
 * @example
 * [...periodicParam(0, 1, 4)]; // [0, 0.25, 0.5, 0.75]
 */
export function periodicParam(from: number, to: number, count: number): Param {
  requireRange('periodicParam', from, to);
  requirePointCount('periodicParam', count);
  const pointAt = (i: number): number => {
    const offset = ((to - from) * i) / count;
    return Number.isFinite(offset) ? from + offset : from * (1 - i / count) + to * (i / count);
  };
  return param(count, () => Float64Array.from({ length: count }, (_, i) => pointAt(i)));
}

/**
 * Points that close in on `basis`: basis + r·2ⁿ for each n from `fromExponent` to `toExponent`, with r random in
 * [1, 2). They are rounded to single precision, and those that then coincide count once. Boost: `make_power_param`.
 */
export function powerParam(
  basis: number,
  fromExponent: number,
  toExponent: number,
  { seed = 1 }: RandomOptions = {},
): Param {
  requireWhole('powerParam', 'the first exponent', fromExponent);
  requireWhole('powerParam', 'the last exponent', toExponent);
  requireWhole('powerParam', 'the seed', seed);
  if (!(-149 <= fromExponent && fromExponent <= toExponent && toExponent <= 126)) {
    throw new RangeError(
      `powerParam: the exponents are ${fromExponent} to ${toExponent}; they must rise, within -149 to 126`,
    );
  }
  const uniform = uniformSource(seed);
  const points = new Set<number>();
  for (let n = fromExponent; n <= toExponent; n++) {
    const power = n < 0 ? 1 / Number(1n << BigInt(-n)) : Number(1n << BigInt(n));
    points.add(Math.fround(basis + (1 + uniform()) * power));
  }
  if (typeof basis !== 'number' || ![...points].every(Number.isFinite)) {
    throw new RangeError(`powerParam: the basis is ${show(basis)}; the points must be finite in single precision`);
  }
  return param(points.size, () => points);
}

/** A range as it is, or a list of numbers as a range. */
export function toParam(values: Param | readonly number[]): Param {
  if (Array.isArray(values) || ArrayBuffer.isView(values)) {
    const list = values as readonly number[];
    if (list.every((value) => typeof value === 'number')) return param(list.length, () => list);
  } else if (typeof (values as Param | null)?.count === 'number') return values as Param;
  throw new TypeError(`a parameter is a range such as randomParam(…) or an array of numbers, not ${show(values)}`);
}

/** The same values, passed to the function but left out of the rows. Boost: `dummy_param`. */
export function dummyParam(values: Param | readonly number[]): Param {
  const inner = toParam(values);
  return param(inner.count, () => inner, true);
}
