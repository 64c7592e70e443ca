/** Powers, as exp(y·ln x) with the product in double-double. */
import { type Extended, head, mul, pair } from '../doubleDouble/arithmetic';
import type { DoubleDouble } from '../doubleDouble/exact';
import { type Scaled, toNumber } from '../doubleDouble/scaled';
import { expScaled } from './exp';
import { logExtended } from './log';

/** Above this a factor cannot be split, and exp of the product is out of range unless the other factor is zero. */
const SPLITTABLE_TO = 1e290;

/** y·ln x, for finite x > 0 and finite y. @kernel */
export function logPower(x: Extended, y: Extended): DoubleDouble {
  const logX = logExtended(x);
  return Math.abs(head(y)) < SPLITTABLE_TO ? mul(logX, y) : pair(logX.hi * head(y));
}

/** x^y, for finite x > 0 and finite y. @kernel */
export function powScaled(x: Extended, y: Extended): Scaled {
  return expScaled(logPower(x, y));
}

/** x^y for x ≥ 0 and any y, within 0.6 ulp. As in C, 1^y and x^0 are always 1. @kernel */
export function pow(x: number, y: number): number {
  if (x > 0 && x < Infinity && Math.abs(y) < Infinity) return toNumber(powScaled(x, y));
  if (x === 1 || y === 0) return 1;
  if (!(x >= 0) || y !== y) return NaN;
  return x > 1 === y > 0 ? Infinity : 0;
}
