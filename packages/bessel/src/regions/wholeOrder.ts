/** Whole orders, upwards from the tables of orders 0 and 1. Each kernel is for v ≥ 0 and x > 0, and NaN where it does not cover. */
import { type DoubleDouble, geometricRow, piecewise, uniformRow } from '@sf/core/internal';
import {
  j0Kernel,
  j1Kernel,
  k0Kernel,
  k1Kernel,
  MODIFIED_TO,
  tableOfY,
  timesExp,
  y0Kernel,
  y1Kernel,
} from '../fits/order01';
import { J0, J1, ROWS_PER_UNIT, TABLE_TO, Y0, Y1, Y_TABLE_FROM } from '../generated/cylinder01';
import { K0_SCALED, K1_SCALED, K_TABLE_FROM } from '../generated/modified01';
import { isPastTurning } from './cylinder';
import { derivativeOf, type Neighbours, recurForward } from './recurrence';

/** From here on the recurrence is no quicker than the other methods. */
const ORDER_TO = 27;

/** @inline */
function raised(start: Neighbours, n: number, x: number, weight: number, isDerivative: boolean): DoubleDouble {
  const reached = recurForward(start, 0, isDerivative ? n : n - 1, x, weight);
  return isDerivative ? derivativeOf(reached, n, x) : reached.next;
}

/** @inline */
export function wholeOrderJ(n: number, x: number, isDerivative: boolean): number {
  if (n < (isDerivative ? 1 : 2)) return isDerivative ? -j1Kernel(x) : n === 0 ? j0Kernel(x) : j1Kernel(x);
  if (!(n < ORDER_TO && x < TABLE_TO && isPastTurning(n, x))) return NaN;
  const row = uniformRow(J0, x, ROWS_PER_UNIT);
  return raised({ value: piecewise(J0, row, x), next: piecewise(J1, row, x) }, n, x, -1, isDerivative).hi;
}

/** @inline */
export function wholeOrderY(n: number, x: number, isDerivative: boolean): number {
  if (n < (isDerivative ? 1 : 2)) return isDerivative ? -y1Kernel(x) : n === 0 ? y0Kernel(x) : y1Kernel(x);
  if (!(n < ORDER_TO && x >= Y_TABLE_FROM && x < TABLE_TO)) return NaN;
  return raised({ value: tableOfY(Y0, x), next: tableOfY(Y1, x) }, n, x, -1, isDerivative).hi;
}

/** @inline */
export function wholeOrderK(n: number, x: number, isDerivative: boolean): number {
  if (n < (isDerivative ? 1 : 2)) return isDerivative ? -k1Kernel(x) : n === 0 ? k0Kernel(x) : k1Kernel(x);
  if (!(n < ORDER_TO && x >= K_TABLE_FROM && x < MODIFIED_TO)) return NaN;
  const row = geometricRow(K0_SCALED, x);
  const start = { value: piecewise(K0_SCALED, row, x), next: piecewise(K1_SCALED, row, x) };
  return timesExp(raised(start, n, x, 1, isDerivative), -x);
}
