/** The power series of I (DLMF 10.25.2), which is also that of the Airy functions. */
import {
  add,
  addPlain,
  complexPair,
  type ComplexPair,
  type DoubleDouble,
  holds,
  LN_TWO_DD,
  logComplex,
  mulComplex,
  mulPlain,
  neg,
  newMemo,
  onGrid,
  pair,
  type PlainComplex,
  plusReal,
  recall,
  remember,
  scaleComplex,
  scalePlain,
  sizePlain,
  subComplex,
  subPlain,
  timesReal,
  upperHalf,
  widen,
} from '@sf/core/internal';
import { logGammaPositive } from '@sf/gamma/internal';
import { addHeads, headOf, lengthen, mulShort, type ShortComplex, shorten } from './shortHeads';
import type { Term } from './terms';

/** Shares of the sum: a term that is large, and one that is negligible. */
const LARGE = 1 / 32;
const NEGLIGIBLE = 1e-17;
/** The short heads leave enough digits in a sum that is above this share of its terms. */
const CANCELS_BELOW = 1e-6;
/** On this grid, 2^-30, the head of k(v + k) is exact. */
const GRID = 9.313225746154785e-10;

/**
 * Σ yᵏ/(k!(v + 1)ₖ), whose large terms carry their rounding errors along. It is NaN where it cancels further than those reach.
 * @param loss How many times smaller than the sum the caller's result may be.
 * @kernel
 */
export function sumOfTerms(v: DoubleDouble, y: ComplexPair, loss: number): ComplexPair {
  const order = onGrid(v, GRID);
  const factor = shorten(y);
  const plain: PlainComplex = { re: y.re.hi, im: y.im.hi };
  const reach = loss * sizePlain(plain);
  let term: ShortComplex = { head: { re: 1, im: 0 }, tail: { re: 0, im: 0 } };
  let sum = term;
  let total = 1;
  let k = 1;
  for (; sizePlain(term.head) * reach > LARGE * sizePlain(sum.head) * k * (v.hi + k); k++) {
    const inverse = 1 / (k * (v.hi + k));
    const exact = k * (order.hi + k);
    const divisor = upperHalf(exact);
    const product = mulShort(factor, term);
    const quotient = scalePlain(product.head, inverse);
    const head = headOf(quotient, sizePlain(quotient));
    const residual = subPlain(product.head, scalePlain(head, divisor));
    const rest = subPlain(product.tail, scalePlain(head, exact - divisor + k * order.lo));
    term = { head, tail: scalePlain(addPlain(residual, rest), inverse) };
    sum = addHeads(sum, term);
    total += sizePlain(head);
  }
  if (sizePlain(sum.head) < CANCELS_BELOW * total) return complexPair(NaN, NaN);
  const least = (NEGLIGIBLE / loss) * sizePlain(sum.head);
  let small = addPlain(term.head, term.tail);
  let rest: PlainComplex = { re: 0, im: 0 };
  for (; sizePlain(small) > least; k++) {
    small = mulPlain(small, scalePlain(plain, 1 / (k * (v.hi + k))));
    rest = addPlain(rest, small);
  }
  return lengthen({ head: sum.head, tail: addPlain(sum.tail, rest) });
}

const lastOrder = /* @__PURE__ */ newMemo();

/** @kernel */
export function powerSeries(v: number, w: PlainComplex): Term {
  const mantissa = sumOfTerms(pair(v), scaleComplex(mulComplex(widen(w), widen(w)), 0.25), 1);
  if (v === 0) return { mantissa, log: complexPair(-w.re, -w.im) };
  const logFactorial = holds(lastOrder, v, 0)
    ? recall(lastOrder)
    : remember(lastOrder, v, 0, logGammaPositive(add(v, 1)));
  const logPower = timesReal(plusReal(logComplex(widen(w), false), neg(LN_TWO_DD)), v);
  return { mantissa, log: subComplex(plusReal(logPower, neg(logFactorial)), widen(w)) };
}
