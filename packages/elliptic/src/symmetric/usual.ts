/** Carlson's integrals for arguments that need no exponent of their own. Each result has a short head. */
import { div, type DoubleDouble, type Extended, fastTwoSum, head, pair, shortHead, sqrtShort } from '@sf/core/internal';
import { elementaryRC, extendedRJ } from './duplication';
import { THIRD_KIND_SPREAD, USUAL_SPREAD } from './series';
import { areComparable, isComparable, shortRC, shortRD, shortRJ } from './shortDuplication';

/** Up to here the rounding errors of R_C's series stay below a hundredth of an ulp. */
const SERIES_TO = 1 / 128;

/** A head and a tail of any sizes, as a double-double. @inline */
function standard(x: Extended): DoubleDouble {
  return typeof x === 'number' ? pair(x) : fastTwoSum(x.hi, x.lo);
}

/** R_C, for y > 0. @kernel */
export function usualRC(x: Extended, y: Extended): DoubleDouble {
  if (!isComparable(head(y), head(x))) return shortHead(elementaryRC(standard(x), standard(y)));
  const gap = head(y) - head(x) + (pair(y).lo - pair(x).lo);
  return shortRC(head(x) > 0 ? sqrtShort(x) : pair(0), pair(y), gap, SERIES_TO);
}

/** A third of R_D or R_J in double-double. @kernel */
function extendedThird(x: Extended, y: Extended, z: Extended, p: Extended, isRD: boolean): DoubleDouble {
  const spread = isRD ? USUAL_SPREAD : THIRD_KIND_SPREAD;
  return shortHead(div(extendedRJ(standard(x), standard(y), standard(z), standard(p), spread, isRD), 3));
}

/** R_D/3. @inline */
export function usualRD(x: Extended, y: Extended, z: Extended): DoubleDouble {
  const sum = head(x) + head(y) + head(z);
  const isShort = areComparable(head(x), head(y), head(z), sum) && isComparable(head(z), sum);
  return isShort ? shortRD(x, y, z).third : extendedThird(x, y, z, z, true);
}

/** Whether R_J's arguments are of like size. @inline */
export function suitsShortRJ(x: number, y: number, z: number, p: number): boolean {
  return areComparable(x, y, z, x + y + z + p) && isComparable(p, x + y + z);
}

/** R_J/3, for p > 0. @inline */
export function usualRJ(x: Extended, y: Extended, z: Extended, p: Extended): DoubleDouble {
  if (!suitsShortRJ(head(x), head(y), head(z), head(p))) return extendedThird(x, y, z, p, false);
  return shortRJ(x, y, z, p, THIRD_KIND_SPREAD, SERIES_TO).third;
}
