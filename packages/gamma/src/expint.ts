/**
 * The exponential integrals. Ei x, and E₁(x) = -Ei(-x), by the size of x:
 *
 *   below ¼    γ + ln|x| + a polynomial (DLMF 6.6.1)
 *   below 48   exp x times a table
 *   beyond     exp(x)/x times a polynomial in 1/x (DLMF 6.12.2)
 */
import type { Policy, PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  div,
  divScaled,
  type DoubleDouble,
  EULER_GAMMA_DD,
  expExtended,
  expScaled,
  geometricRow,
  logExtended,
  mul,
  mulExp,
  mulScaled,
  neg,
  piecewise,
  polynomial,
  type Scaled,
  sub,
  toNumber,
  toPair,
  toScaled,
  whenPromoted,
} from '@sf/core/internal';
import { isFinitePositive } from './domain';
import { E1_SCALED, EI_ASYMPTOTIC, EI_SCALED, EI_SERIES } from './generated/expint';
import { gammaFraction } from './incomplete/fractions';
import { IN_RANGE_TO, promotedExpintEi } from './promoted/expint';

const TABLE_FROM = 0.25;
const TABLE_TO = 48;

/** For Eₙ, Legendre's fraction is short from this x, or from this order. Otherwise the recurrence is stable enough. */
const FRACTION_FROM = 1.5;
export const FRACTION_FROM_ORDER = 20;

/** exp(-x) Ei x, for |x| ≥ TABLE_FROM. @inline */
function scaledEi(x: number): DoubleDouble {
  if (Math.abs(x) >= TABLE_TO) return div(add(1, polynomial(EI_ASYMPTOTIC, 1 / x) / x), x);
  return x > 0
    ? piecewise(EI_SCALED, geometricRow(EI_SCALED, x), x)
    : neg(piecewise(E1_SCALED, geometricRow(E1_SCALED, -x), -x));
}

/** For 0 < |x| ≤ IN_RANGE_TO. @kernel */
function ei(x: number): Scaled {
  if (Math.abs(x) >= TABLE_FROM) return mulExp(scaledEi(x), x);
  const entire = add(x, x * x * polynomial(EI_SERIES, x));
  return { mantissa: add(add(logExtended(Math.abs(x)), EULER_GAMMA_DD), entire), exponent: 0 };
}

/**
 * The exponential integral Ei x, the principal value of the integral of eᵗ/t from -∞ to x. Boost: `expint(x)`. SciPy:
 * `expi`. Within 1 ulp, next to its zero too; honours `promoteDouble`. It has a logarithmic pole at 0, and overflows
 * above 716.35.
 *
 * @example
 * expintEi(1); // 1.8951178163559368
 */
export function expintEi(x: number, policy?: Policy): number;
/** @deprecated A second number is ignored. Boost's `expint(n, x)` is `expintEn`. */
export function expintEi(n: number, x: number): number;
/** The form that serves as a callback. */
export function expintEi(x: number, policy?: PolicyArgument): number;
export function expintEi(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedExpintEi, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' && x !== 0 && Math.abs(x) < IN_RANGE_TO ? toNumber(ei(x)) : NaN;
  if (y !== 0 && y < Infinity) return y;
  const call = new Call('expintEi', [x], policy);
  if (call.hasNaN() || x === Infinity) return x;
  if (x === 0) return call.poleError('this is a logarithmic singularity; x must not be 0', -Infinity);
  return x === -Infinity ? -0 : call.checkRange(x > 0 ? Infinity : -0);
}

/** So many steps up from Eᵥ(x), by v·Eᵥ₊₁ = e⁻ˣ - x·Eᵥ (DLMF 8.19.12). @kernel */
export function raiseOrder(first: DoubleDouble, v: number, steps: number, x: number): number {
  const decay = expExtended(-x);
  let value = first;
  for (let k = 0; k < steps; k++) value = div(sub(decay, mul(value, x)), v + k);
  return value.hi;
}

/** Eₙ(x) for n ≥ 1 and 0 < x < IN_RANGE_TO, from Γ(1 - n, x) (DLMF 8.19.1) or up from E₁. @kernel */
export function en(n: number, x: number): number {
  if (n > 1 && (x >= FRACTION_FROM || n >= FRACTION_FROM_ORDER))
    return toNumber(mulScaled(expScaled(-x), gammaFraction(1 - n, x + n, 0)));
  const first = ei(-x);
  if (n === 1) return -toNumber(first);
  return raiseOrder(neg(toPair(first)), 1, n - 1, x);
}

/**
 * The exponential integral Eₙ(x), the integral of exp(-xt)/tⁿ from 1 to ∞, for an integer n ≥ 0 and x ≥ 0. Boost:
 * `expint(n, x)`. SciPy: `expn`. Within 4 ulp. For n ≤ 1 there is a pole at x = 0.
 *
 * @example
 * expintEn(1, 1); // 0.21938393439552029
 */
export function expintEn(n: number, x: number, policy?: PolicyArgument): number {
  const y = Number.isInteger(n) && n > 0 && isFinitePositive(x) && x < IN_RANGE_TO ? en(n, x) : NaN;
  if (y > 0) return y;
  const call = new Call('expintEn', [n, x], policy);
  if (call.hasNaN()) return NaN;
  if (Math.floor(n) !== n || n < 0) return call.domainError('n must be an integer from 0 up');
  if (x < 0) return call.domainError('the result is complex; x must be at least 0');
  if (x === 0) return n > 1 ? 1 / (n - 1) : call.poleError('this is a pole; x must be above 0 where n ≤ 1', Infinity);
  if (x === Infinity || n === Infinity) return 0;
  if (x >= IN_RANGE_TO) return call.underflowError(0);
  return call.checkRange(n === 0 ? toNumber(divScaled(expScaled(-x), toScaled(x))) : y);
}
