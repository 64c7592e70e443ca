/** J and I by their power series (DLMF 10.2.2, 10.25.2), where it is short and cancels little. */
import {
  add,
  addScaled,
  div,
  divScaled,
  type DoubleDouble,
  expScaled,
  fastTwoSum,
  holds,
  LN_TWO_DD,
  logExtended,
  mul,
  mulScaled,
  newMemo,
  recall,
  remember,
  scale,
  type Scaled,
  sub,
  toScaled,
  twoSquare,
  twoSum,
} from '@sf/core/internal';
import { logGammaPositive } from '@sf/gamma/internal';

/** Below this only the leading terms count, and x² may underflow. */
const LEADING_TERMS_TO = 1e-100;
const NEGLIGIBLE = 1e-17;

/** v/x ± x/(2v + 2), where either term may be out of range. @compact */
function logDerivative(v: DoubleDouble, x: number, sign: number): Scaled {
  return addScaled(divScaled(toScaled(v), toScaled(x)), mulScaled(toScaled(x), div(sign / 2, add(v, 1))));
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
  // The derivative weights term k by (v + 2k)/x.
  const base = isDerivative ? v.hi : 1;
  const rise = isDerivative ? 2 : 0;
  let sum = base;
  let compensation = 0;
  /** y times the derivative of the sum in y, which makes up for the rounding of y. */
  let moment = 0;
  for (let k = 1, term = 1; Math.abs(term) > NEGLIGIBLE * Math.abs(sum); k++) {
    // k(v + k) would round the same way for many k in a row.
    term *= y.hi / (k * k + k * v.hi);
    const weighted = term * (base + rise * k);
    const next = twoSum(sum, weighted);
    sum = next.hi;
    compensation += next.lo;
    moment += k * weighted;
  }
  const total = fastTwoSum(sum, compensation + moment * (y.lo / y.hi));
  return mulScaled(lead, isDerivative ? div(total, x) : total);
}
