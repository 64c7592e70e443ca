/**
 * The exponential integral of real order, Eᵥ(x) = xᵛ⁻¹·Γ(1 - v, x) (DLMF 8.19.1):
 *
 *   v < 0               one step down from the incomplete gamma function of shape -v
 *   x ≥ 1 or v ≥ 20     Legendre's fraction
 *   otherwise           a power series at an order next to 1, and steps up from there
 */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  addSafe,
  addScaled,
  Call,
  div,
  divScaled,
  type DoubleDouble,
  expm1Extended,
  expScaled,
  logAtPrecision,
  logExtended,
  mul,
  mulScaled,
  pair,
  type Scaled,
  sub,
  toNumber,
  twoSum,
} from '@sf/core/internal';
import { isFinitePositive } from './domain';
import { en, FRACTION_FROM_ORDER, raiseOrder } from './expint';
import { tailFraction } from './incomplete/fractions';
import { gammaTail } from './incomplete/gammaTail';
import { onSide, UPPER } from './incomplete/tail';
import { logGammaAtPrecision } from './logGamma/atPrecision';
import { logGammaTable } from './logGamma/logGamma';
import { IN_RANGE_TO } from './promoted/expint';

/** Up to here the series cancels by less than two bits. */
const SERIES_TO = 1;
/** Terms below this are summed in double precision. */
const PLAIN_BELOW = 1 / 64;
/** Beyond this logarithm the series is its first term, and exact products would overflow. */
const LEADING_FROM = 600;

/** From this size of a negative order on, ln Γ(-v) + v·ln x needs double-double logarithms. */
const PRECISE_FROM = 100;
/** Down to here that keeps 53 bits after the point. */
const LEAST_ORDER = -1e12;

/** Σ (-x)ᵏ/(k!(a + k)) from k = 1. @kernel */
function entirePart(a: DoubleDouble, x: number): DoubleDouble {
  let k = 1;
  let term = pair(-x);
  let sum = pair(0);
  for (; Math.abs(term.hi) > PLAIN_BELOW; k++) {
    sum = add(sum, div(term, add(a, k)));
    term = div(mul(term, -x), k + 1);
  }
  let rest = 0;
  for (let small = term.hi; Math.abs(small) > 1e-19; k++) {
    rest += small / (a.hi + k);
    small *= -x / (k + 1);
  }
  return add(sum, rest);
}

/** The order 1 - a has (Γ(1 + a)x⁻ᵃ - 1)/a less the entire part (DLMF 8.19.10), which stays accurate as a nears 0. @kernel */
function bySeries(v: number, x: number): number {
  const n = Math.max(1, Math.floor(v + 0.5));
  const a = twoSum(n, -v);
  const log = sub(logGammaTable(a, 1), mul(logExtended(x), a));
  if (log.hi > LEADING_FROM) return toNumber(divScaled(expScaled(log), a));
  return raiseOrder(sub(div(expm1Extended(log), a), entirePart(a, x)), v - (n - 1), n - 1, x);
}

/** For v > 0 and 0 < x < IN_RANGE_TO. @kernel */
function positiveOrder(v: number, x: number): number {
  if (Number.isInteger(v)) return en(v, x);
  if (x < SERIES_TO && v < FRACTION_FROM_ORDER) return bySeries(v, x);
  return toNumber(mulScaled(expScaled(-x), tailFraction(1 - v, pair(1), twoSum(x, v), 0)));
}

/** a·x⁻ᵃ·Γ(a, x), for a > 0. @compact */
function nextOrderTimes(a: number, x: number): Scaled {
  const { log, ratio } = onSide(gammaTail(a, pair(x), UPPER, false), UPPER);
  const isPrecise = a > PRECISE_FROM;
  const logScale = sub(logGammaAtPrecision(a, isPrecise), mul(logAtPrecision(x, isPrecise), a));
  return mulScaled(mulScaled(expScaled(addSafe(log, logScale)), ratio), a);
}

/**
 * The exponential integral Eᵥ(x), the integral of exp(-xt)/tᵛ from 1 to ∞, for any real v from -1e12 up and x ≥ 0. At
 * a whole v it is `expintEn`. Within 4 ulp. For v ≤ 1 there is a pole at x = 0.
 *
 * @example
 * expintE(1.8, 0.3); // 0.52416518712799…
 */
export function expintE(v: number, x: number, policy?: PolicyArgument): number {
  const y = isFinitePositive(v) && isFinitePositive(x) && x < IN_RANGE_TO ? positiveOrder(v, x) : NaN;
  return y > 0 && y < Infinity ? y : expintRare(new Call('expintE', [v, x], policy), v, x, y);
}

/** A negative order takes x·Eᵥ = e⁻ˣ - v·Eᵥ₊₁ (DLMF 8.19.12), since 1 - v may not be a double. @compact */
function expintRare(call: Call, v: number, x: number, y: number): number {
  if (call.hasNaN()) return NaN;
  if (x < 0) return call.domainError('the result is complex; x must be at least 0');
  if (x === 0) return v > 1 ? 1 / (v - 1) : call.poleError('this is a pole; x must be above 0 where v ≤ 1', Infinity);
  if (v === -Infinity) return x < Infinity ? Infinity : call.domainError('there is no limit; v must be above -∞');
  if (x === Infinity || v === Infinity) return 0;
  if (x >= IN_RANGE_TO && x >= -v) return call.underflowError(0);
  if (v > 0) return call.checkRange(y);
  if (v < LEAST_ORDER) return call.evaluationError('v must be at least -1e12');
  return call.checkRange(toNumber(divScaled(addScaled(expScaled(-x), v < 0 ? nextOrderTimes(-v, x) : 0), x)));
}
