/** n!·ζ(n + 1, x), the size of ψₙ(x), for a low order: whole powers up to where Euler and Maclaurin's formula holds. */
import { add, div, type DoubleDouble, isOdd, mul, neg, pair, sub, twoSum, wholePower } from '@sf/core/internal';
import { factorialOf, plainPower } from '../products';
import { eulerMaclaurin, reachOf } from './eulerMaclaurin';

/** Up to this order, and between these arguments, no power leaves the range of exact products. */
const ORDER_TO = 24;
const LEAST = 1e-8;
const GREATEST = 1e8;

/** Terms below this share of the sum may err by n + 1 roundings. */
const SMALL = 1 / 256;

/** A result below this share of its terms needs more bits. */
const CANCELS_BELOW = 1 / 4;

/** ζ(n + 1, x), or NaN for an x out of range. @kernel */
function wholeOrderZeta(n: number, x: DoubleDouble): DoubleDouble {
  if (!(x.hi > LEAST && x.hi < GREATEST)) return pair(NaN);
  const reach = reachOf(n + 1);
  let sum = pair(0);
  let k = 0;
  for (let share = 1; x.hi + k < reach && share > SMALL; k++) {
    const term = div(1, wholePower(add(x, k), n + 1));
    sum = add(sum, term);
    share = term.hi / sum.hi;
  }
  let rest = 0;
  for (; x.hi + k < reach; k++) rest += 1 / plainPower(x.hi + k, n + 1);
  const y = add(x, k);
  return add(add(sum, rest), div(add(div(y, n), eulerMaclaurin(n + 1, y.hi)), wholePower(y, n + 1)));
}

/** The same for x < 0: all the terms on both sides of zero, less those before x. It is NaN where they cancel. @kernel */
function reflectedZeta(n: number, x: number): DoubleDouble {
  const right = wholeOrderZeta(n, twoSum(x, -Math.floor(x)));
  const left = sub(wholeOrderZeta(n, pair(Math.ceil(x) - x)), wholeOrderZeta(n, twoSum(1, -x)));
  const sum = add(right, isOdd(n) ? left : neg(left));
  return Math.abs(sum.hi) > CANCELS_BELOW * right.hi ? sum : pair(NaN);
}

/** ψₙ(x) for a whole n, or NaN where that needs more care. @kernel */
export function usualPolygamma(n: number, x: number): number {
  if (!(n > 1 && n <= ORDER_TO)) return NaN;
  return (isOdd(n) ? 1 : -1) * mul(x < 0 ? reflectedZeta(n, x) : wholeOrderZeta(n, pair(x)), factorialOf(n)).hi;
}
