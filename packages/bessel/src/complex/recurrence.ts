/** The recurrence in the order (DLMF 10.29.1): upwards for K, and downwards for the ratio of I. */
import {
  addComplex,
  addPlain,
  type ComplexPair,
  complexPair,
  divComplex,
  type DoubleDouble,
  heads,
  mulComplex,
  mulPlain,
  normPlain,
  type PlainComplex,
  scaleComplex,
  scalePlain,
  sizePlain,
  subPlain,
  timesReal,
  twoSum,
  widen,
} from '@sf/core/internal';
import { addHeads, headOf, lengthen, mulShort, type ShortComplex, shorten, shortOnGrid } from './shortHeads';
import { type Neighbours, PRECISE_ORDER_TO } from './terms';

/**
 * So many steps of f₊ = order·slope·f + weight·f₋, where `order` is that of `start.next` and moves by `direction`.
 * The rounding errors are carried along, so none builds up.
 * @kernel
 */
export function recur(
  start: Neighbours,
  order: DoubleDouble,
  direction: number,
  count: number,
  slope: ComplexPair,
  weight: number,
): Neighbours {
  if (count === 0) return start;
  const largest = (order.hi + count) * sizePlain(heads(slope));
  const first = shortOnGrid(timesReal(slope, order), largest);
  const rise = shortOnGrid(slope, largest);
  let before = shorten(start.value);
  let last = shorten(start.next);
  for (let k = 0; k < count; k++) {
    const factor: ShortComplex = {
      head: addPlain(first.head, scalePlain(rise.head, direction * k)),
      tail: addPlain(first.tail, scalePlain(rise.tail, direction * k)),
    };
    const weighted: ShortComplex = { head: scalePlain(before.head, weight), tail: scalePlain(before.tail, weight) };
    const sum = addHeads(mulShort(factor, last), weighted);
    const whole = addPlain(sum.head, sum.tail);
    const head = headOf(whole, sizePlain(whole));
    before = last;
    last = { head, tail: addPlain(subPlain(sum.head, head), sum.tail) };
  }
  return { value: lengthen(before), next: lengthen(last) };
}

/** An error at an order reaches the ratio divided by |p|², where p is the solution that starts upwards from 0 and 1. */
const CONVERGED_NORM = 2e20;
const DAMPED_NORM = 64;

/** I is next to a zero where it is below this share of its neighbour. */
const CANCELS_BELOW = 1 / 32;

/** How many orders above v a downward recurrence starts, and from where its rounding errors count. @value */
interface Depths {
  readonly top: number;
  readonly carried: number;
}

/** Olver's test (J. Res. Nat. Bur. Standards 71B, 1967). @kernel */
export function depthsAbove(v: number, slope: PlainComplex, convergedNorm: number): Depths {
  let before: PlainComplex = { re: 0, im: 0 };
  let last: PlainComplex = { re: 1, im: 0 };
  let top = 1;
  let carried = 0;
  for (; normPlain(last) < convergedNorm; top++) {
    if (normPlain(last) < DAMPED_NORM * (1 + v)) carried = top;
    const next = subPlain(before, mulPlain(scalePlain(slope, v + top), last));
    before = last;
    last = next;
  }
  return { top, carried };
}

/** I at v + 1 and at v, times a common factor, by Miller's algorithm. @kernel */
function recurDownwards(v: number, slope: ComplexPair): Neighbours {
  const { top, carried } = depthsAbove(v, heads(slope), CONVERGED_NORM);
  let before: PlainComplex = { re: 0, im: 0 };
  let last: PlainComplex = { re: 1, im: 0 };
  for (let k = top; k > carried; k--) {
    const next = addPlain(before, mulPlain(scalePlain(heads(slope), v + k), last));
    before = last;
    last = next;
  }
  return recur({ value: widen(before), next: widen(last) }, twoSum(v, carried), -1, carried, slope, 1);
}

/** 2/w. @inline */
export function slopeAt(w: ComplexPair): ComplexPair {
  return divComplex(complexPair(2, 0), w);
}

/**
 * I(v) from I(v)·K(v + 1) + I(v + 1)·K(v) = 1/w (DLMF 10.28.2), in the inverse of the units of K.
 * @param i A multiple of I at v + 1 and at v.
 * @kernel
 */
export function fromWronskian(k: Neighbours, i: Neighbours, slope: ComplexPair): ComplexPair {
  const cross = addComplex(mulComplex(i.next, k.next), mulComplex(i.value, k.value));
  return divComplex(mulComplex(i.next, slope), scaleComplex(cross, 2));
}

/** The same from the recurrence. It is NaN next to a zero. @kernel */
export function byWronskian(k: Neighbours, v: number, slope: ComplexPair): ComplexPair {
  const i = recurDownwards(v, slope);
  const cancels = v <= PRECISE_ORDER_TO && sizePlain(heads(i.next)) < CANCELS_BELOW * sizePlain(heads(i.value));
  return cancels ? complexPair(NaN, NaN) : fromWronskian(k, i, slope);
}
