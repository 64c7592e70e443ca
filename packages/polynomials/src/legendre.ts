/** Legendre's polynomials, and his functions on the cut from -1 to 1. */
import type { Policy, PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  div,
  type DoubleDouble,
  isOdd,
  log1pExtended,
  mul,
  mulScaled,
  mulShort,
  pair,
  rounded,
  scale,
  type Scaled,
  shortHead,
  sqrt,
  sqrtShort,
  sub,
  subShort,
  toNumber,
  truncate,
  twoSquare,
} from '@sf/core/internal';
import { entry, oddProduct, overFactorial } from './closedForms/factorial';
import { shortPower } from './closedForms/quickHarmonic';
import { fromZeros, suitsZeros } from './closedForms/zeros';
import { checkedResult, isOddAtZero, limitOfPower, refusal, suitsModerate } from './degree';
import { FACTORIALS_TO, ODD_PRODUCTS } from './generated/factorial';
import { LEGENDRE } from './generated/zeros';
import { anyGegenbauer } from './recurrences/classical';
import {
  legendreArgument,
  legendreTerm,
  normalized,
  suitsCompensated,
  termOf,
  usualColumn,
  usualLegendre,
} from './recurrences/compensated';
import { lifted } from './recurrences/rescaling';
import { legendreColumn, power, recurLegendre } from './recurrences/threeTerm';

const OFF_THE_CUT = 'x must be from -1 to 1';

/** Above this size a product has lost no bit of its tail to underflow. */
const LEAST_PRODUCT = 1e-250;

/**
 * The Legendre polynomial Pₙ(x), for any real x. Boost: `legendre_p(n, x)`. SciPy: `eval_legendre`. Within 2 ulp.
 *
 * @example
 * legendreP(3, 0.25); // -0.3359375
 */
export function legendreP(n: number, x: number, policy?: Policy): number;
/** @deprecated A third number is ignored. Boost's `legendre_p(n, m, x)` is `assocLegendreP`. */
export function legendreP(n: number, m: number, x: number): number;
/** The form that serves as a callback. */
export function legendreP(n: number, x: number, policy?: PolicyArgument): number;
export function legendreP(n: number, x: number, policy?: PolicyArgument): number {
  const product = suitsZeros(LEGENDRE, n, x) ? rounded(fromZeros(LEGENDRE, n, x)) : NaN;
  if (product === product) return product;
  const y = suitsCompensated(n, x) ? usualFirstKind(n, x) : NaN;
  return y === y ? y : legendrePRare(n, x, policy);
}

/** @kernel */
function usualFirstKind(n: number, x: number): number {
  return rounded(normalized(usualColumn(n, 0, legendreArgument(x)), n));
}

/** @compact */
function legendrePRare(n: number, x: number, policy?: PolicyArgument): number {
  const call = new Call('legendreP', [n, x], policy);
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (n === 0 || Math.abs(x) === Infinity) return limitOfPower(n, x);
  if (isOddAtZero(n, x)) return x;
  if (Math.abs(x) > 1) return checkedResult(call, anyGegenbauer(n, 0.5, x));
  return checkedResult(
    call,
    lifted(x, (n & 1) === 1, (larger) => overFactorial(legendreColumn(n, 0, pair(larger)), n)),
  );
}

/** Q₀ = atanh x, for |x| < 1. @kernel */
function firstOfSecondKind(x: number): DoubleDouble {
  const size = Math.abs(x);
  return scale(log1pExtended(div(2 * size, sub(1, size))), x < 0 ? -0.5 : 0.5);
}

/** Up from Q₀ and Q₁ = x·Q₀ - 1. @kernel */
function usualSecondKind(n: number, x: number): number {
  const first = termOf(firstOfSecondKind(x));
  const second = termOf(subShort(mulShort(first.value, shortHead(x)), 1));
  // At l = 0 the weight is zero, so that step would miss the -1. An even degree starts from Q₂.
  const argument = legendreArgument(x);
  const isEven = !isOdd(n);
  const start = isEven ? legendreTerm(1, 0, argument, second, first) : second;
  const last = usualLegendre(n, 0, argument, isEven ? 2 : 1, isEven ? second : first, start);
  return rounded(normalized(n === 0 ? first : last, n));
}

/** The same at any degree. @compact */
function secondKind(n: number, x: number): Scaled {
  const first = firstOfSecondKind(x);
  if (n === 0) return { mantissa: first, exponent: 0 };
  return overFactorial(recurLegendre(n, 0, pair(x), first, sub(mul(first, x), 1)), n);
}

/**
 * The Legendre function of the second kind Qₙ(x), for -1 < x < 1. It has poles at ±1. Boost: `legendre_q`. SciPy:
 * `lqn`. Within 2 ulp.
 *
 * @example
 * legendreQ(3, 0.25); // 0.4246139251747229
 */
export function legendreQ(n: number, x: number, policy?: PolicyArgument): number {
  const y = suitsCompensated(n, x) && Math.abs(x) < 1 ? usualSecondKind(n, x) : NaN;
  return y === y ? y : legendreQRare(new Call('legendreQ', [n, x], policy), n, x);
}

/** @compact */
function legendreQRare(call: Call, n: number, x: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (Math.abs(x) > 1) return call.domainError(OFF_THE_CUT);
  if (Math.abs(x) === 1)
    return call.poleError('there are poles at ±1; |x| must be below 1', limitOfPower(n + 1, x * Infinity));
  return isOddAtZero(n + 1, x)
    ? x
    : checkedResult(
        call,
        lifted(x, (n & 1) === 0, (larger) => secondKind(n, larger)),
      );
}

/** With Rₙ from the recurrence, Pₙ^±m = (∓1)ᵐ·(2m - 1)!!·(1 - x²)^(m/2)·Rₙ/(n ∓ m)! (DLMF 14.7.8, 14.9.3). @kernel */
function associated(n: number, order: number, x: number): Scaled {
  const m = Math.abs(order);
  const sine = scale(sqrt(mul(sub(1, x), add(1, x))), order > 0 ? -1 : 1);
  const sectoral = mulScaled(oddProduct(m), power({ mantissa: sine, exponent: 0 }, m));
  return mulScaled(sectoral, overFactorial(legendreColumn(n, m, pair(x)), n - order));
}

/** The same where the tables reach. It is NaN where the power of the sine is too small to keep its tail. @kernel */
function usualAssociated(n: number, order: number, x: number): number {
  const m = Math.abs(order);
  const power = shortPower(scale(sqrtShort(sub(1, twoSquare(x))), order > 0 ? -1 : 1), m);
  const sectoral = shortHead(mulShort(power, shortHead(entry(ODD_PRODUCTS, truncate(m)))));
  const y = rounded(mulShort(sectoral, shortHead(normalized(usualColumn(n, m, legendreArgument(x)), n - order))));
  return Math.abs(y) > LEAST_PRODUCT && Math.abs(power.hi) > LEAST_PRODUCT ? y : NaN;
}

/**
 * The associated Legendre function Pₙᵐ(x) with the Condon-Shortley phase (-1)ᵐ, for -1 ≤ x ≤ 1 and an integer m of
 * either sign. It is zero for |m| > n. Boost: `legendre_p(n, m, x)`. SciPy: `lpmv(m, n, x)`. Within 2 ulp.
 *
 * @example
 * assocLegendreP(3, 2, 0.25); // 3.515625
 */
export function assocLegendreP(n: number, m: number, x: number, policy?: PolicyArgument): number {
  const isUsual = suitsModerate(n, x) && Number.isInteger(m) && Math.abs(x) < 1;
  const isTabled = isUsual && n + Math.abs(m) <= FACTORIALS_TO;
  const quick = isTabled ? usualAssociated(n, Math.abs(m) > n ? 0 : m, x) : NaN;
  if (isUsual && Math.abs(m) > n) return 0;
  if (quick === quick) return quick;
  const y = isUsual ? toNumber(associated(n, m, x)) : NaN;
  return y !== 0 && Number.isFinite(y) ? y : associatedRare(new Call('assocLegendreP', [n, m, x], policy), n, m, x);
}

/** @compact */
function associatedRare(call: Call, n: number, m: number, x: number): number {
  const refused = refusal(call, n);
  if (refused !== undefined) return refused;
  if (!Number.isInteger(m)) return call.domainError('the order m must be an integer');
  if (Math.abs(x) > 1) return call.domainError(OFF_THE_CUT);
  if (Math.abs(m) > n) return 0;
  return isOddAtZero(n + m, x)
    ? x
    : checkedResult(
        call,
        lifted(x, ((n + m) & 1) === 1, (larger) => associated(n, m, larger)),
      );
}
