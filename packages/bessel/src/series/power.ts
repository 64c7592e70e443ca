/** J and I by their power series (DLMF 10.2.2, 10.25.2), where it is short and cancels little. */
import {
  add,
  addScaled,
  div,
  divScaled,
  type DoubleDouble,
  expScaled,
  holds,
  LN_TWO_DD,
  logExtended,
  mul,
  mulScaled,
  newMemo,
  onGrid,
  pair,
  recall,
  remember,
  scale,
  type Scaled,
  sub,
  toScaled,
  twoSquare,
  twoSum,
  upperHalf,
} from '@sf/core/internal';
import { logGammaPositive } from '@sf/gamma/internal';

/** Below this only the leading terms count, and x² may underflow. */
const LEADING_TERMS_TO = 1e-100;
/** Shares of the sum: a term that is large, and one that is negligible. */
const LARGE = 1 / 32;
const NEGLIGIBLE = 1e-17;
/** On this grid the head of k(v + k) is short, for the orders and the large terms that come here. */
const GRID = 1 / 4096;

/** v/x ± x/(2v + 2), where either term may be out of range. @compact */
function logDerivative(v: DoubleDouble, x: number, sign: number): Scaled {
  return addScaled(divScaled(toScaled(v), toScaled(x)), mulScaled(toScaled(x), div(sign / 2, add(v, 1))));
}

/**
 * Σ (base + rise·k)·yᵏ/(k!(v + 1)ₖ). A rounding error in one term is in all later ones, so the large terms carry theirs
 * along: each is a short head and a tail, and what the heads fail the recurrence by is exact.
 * @kernel
 */
function sumOfTerms(v: number, y: DoubleDouble, base: number, rise: number): DoubleDouble {
  const order = onGrid(v, GRID);
  const weight = onGrid(base, GRID);
  const yHead = upperHalf(y.hi);
  const yTail = y.hi - yHead + y.lo;
  let k = 1;
  let term = 1;
  let last = pair(1);
  let heads = base;
  let tails = 0;
  for (; Math.abs(term * y.hi) * (base + rise * k) > LARGE * Math.abs(heads) * k * (v + k); k++) {
    const inverse = 1 / (k * (v + k));
    term *= y.hi * inverse;
    const hi = upperHalf(term);
    const residual = last.hi * yHead - hi * (k * (order.hi + k)) + (last.hi * yTail - hi * (k * order.lo));
    last = { hi, lo: last.lo * (y.hi * inverse) + residual * inverse };
    const sum = twoSum(heads, hi * (weight.hi + rise * k));
    heads = sum.hi;
    tails += sum.lo + hi * weight.lo + last.lo * (base + rise * k);
  }
  let rest = 0;
  for (term = last.hi + last.lo; Math.abs(term) > NEGLIGIBLE * Math.abs(heads); k++) {
    term *= y.hi / (k * (v + k));
    rest += term * (base + rise * k);
  }
  return twoSum(heads, tails + rest);
}

const lastOrder = /* @__PURE__ */ newMemo();

/** J for a sign of -1 and I for 1, or its derivative, times exp(scaling·x). @kernel */
export function powerSeries(v: DoubleDouble, x: number, sign: number, scaling: number, isDerivative: boolean): Scaled {
  const logFactorial = holds(lastOrder, v.hi, v.lo)
    ? recall(lastOrder)
    : remember(lastOrder, v.hi, v.lo, logGammaPositive(add(v, 1)));
  const logLead = sub(mul(sub(logExtended(x), LN_TWO_DD), v), logFactorial);
  const lead = expScaled(scaling === 0 ? logLead : add(logLead, scaling * x));
  if (x < LEADING_TERMS_TO) return isDerivative ? mulScaled(lead, logDerivative(v, x, sign)) : lead;

  const y = scale(twoSquare(x), sign / 4);
  return mulScaled(lead, isDerivative ? div(sumOfTerms(v.hi, y, v.hi, 2), x) : sumOfTerms(v.hi, y, 1, 0));
}
