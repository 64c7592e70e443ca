import { type FitOnDemand, promoted } from '@sf/core/internal';

/** A double-double that has cancelled to less than this keeps fewer bits than a table whose row is centred on the zero. */
const CANCELLED = 1e-8;

/** An oscillating function, or NaN where the plain table has the better relative accuracy. @inline */
export function unlessNextToZero(fit: FitOnDemand, x: number, isTabled: boolean): number {
  const y = promoted(fit, x);
  return isTabled && Math.abs(y) < CANCELLED ? NaN : y;
}
