import { showCall } from '../policy/show';
import { BadNumericCast, unknownType } from './errors';
import { INTEGER_RANGES, type IntegerTypes, type Ranges } from './integerTypes';

/** The types that `numericCast` takes, and how it returns each. */
export interface NumericTypes extends IntegerTypes {
  float32: number;
  float64: number;
}

const RANGES: Ranges<NumericTypes> = {
  ...INTEGER_RANGES,
  float32: [-3.4028234663852886e38, 3.4028234663852886e38],
  float64: [-1.7976931348623157e308, 1.7976931348623157e308],
};

/** Going by way of a double would round twice. Rounding to odd first, at 48 bits or fewer, makes that harmless. */
function bigintToFloat32(value: bigint): number {
  const excess = BigInt(Math.max(0, 4 * value.toString(16).length - 48));
  const head = value >> excess;
  return Math.fround(Number((head << excess === value ? head : head | 1n) << excess));
}

function convert(value: number | bigint, type: keyof NumericTypes): number | bigint {
  if (type === 'float64') return Number(value);
  if (type === 'float32') return typeof value === 'bigint' ? bigintToFloat32(value) : Math.fround(value);
  // Adding 0 turns -0, which no integer type has, into 0.
  return typeof value === 'bigint' ? value : Math.trunc(value) + 0;
}

/**
 * Converts a number or a bigint to a machine type, or throws `BadNumericCast` if it is out of range.
 * Boost: `numeric_cast`.
 *
 * Integer types truncate towards zero, and those of 64 bits come back as bigint. Float types round to nearest, and
 * keep NaN and the infinities.
 *
 * @example
 * numericCast(3.9, 'uint8'); // 3
 * numericCast(-1, 'int64'); // -1n
 */
export function numericCast<Type extends keyof NumericTypes>(value: number | bigint, type: Type): NumericTypes[Type];
export function numericCast(value: number | bigint, type: keyof NumericTypes): number | bigint {
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    const call = showCall('numericCast', [value, type]);
    throw new TypeError(`${call}: the value must be a number or a bigint; lexicalCast reads text`);
  }
  if (typeof type !== 'string' || !Object.hasOwn(RANGES, type)) {
    throw unknownType('numericCast', type, Object.keys(RANGES));
  }
  if (typeof value === 'number' && !Number.isFinite(value) && type.startsWith('float')) return value;
  const [least, most] = RANGES[type];
  const converted = convert(value, type);
  if (converted >= least && converted <= most) return typeof most === 'bigint' ? BigInt(converted) : Number(converted);
  throw new BadNumericCast('numericCast', [value, type], `${type} holds only ${least} to ${most}`);
}
