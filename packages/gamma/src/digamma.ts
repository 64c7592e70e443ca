import type { PolicyArgument } from '@sf/core';
import {
  add,
  addLoosely,
  Call,
  cosPiExtended,
  divExtended,
  type DoubleDouble,
  fastTwoSum,
  geometricRow,
  horner,
  log,
  LOG_USUAL_TO,
  logExtended,
  logUsual,
  mulExtended,
  pair,
  PI_DD,
  piecewise,
  polynomial,
  sinPiExtended,
  twoSum,
  whenPromoted,
} from '@sf/core/internal';
import { DIGAMMA, DIGAMMA_ASYMPTOTIC, DIGAMMA_DENOMINATORS, DIGAMMA_FROM_FIFTH } from './generated/digamma';
import { isPole, SIMPLE_POLE_TO } from './logGamma/gamma';
import { AMONG_POLES, AT_POLE } from './poles';
import { anyDigamma, promotedDigamma } from './promoted/gamma';

/** Where the table gives way to the asymptotic form (DLMF 5.11.2). */
const ASYMPTOTIC_FROM = 64;
const TABLE_FROM = 1 / 16;

/** A result below these shares of its terms is next to a zero on the negative axis, and needs more bits. */
const CANCELS_BELOW = 1 / 8;
const MIDDLE_CANCELS_BELOW = 1 / 128;

/** From here on, eleven terms of the asymptotic series give 2^-65. */
const SERIES_FROM = 10;
const FIRST_FOUR = [
  1 / DIGAMMA_DENOMINATORS[0],
  1 / DIGAMMA_DENOMINATORS[1],
  1 / DIGAMMA_DENOMINATORS[2],
  1 / DIGAMMA_DENOMINATORS[3],
];

/** ψ(x + shift), for a shift of 0 or 1. @inline */
function asymptotic(x: number, shift: number): DoubleDouble {
  const logX = logUsual(x);
  const inverse = 1 / x;
  const z = inverse * inverse;
  return fastTwoSum(logX.hi, logX.lo - ((0.5 - shift) * inverse + z * polynomial(DIGAMMA_ASYMPTOTIC, z)));
}

/** ψ(x + shift). @inline */
function fromTable(x: number, shift: number): DoubleDouble {
  return piecewise(DIGAMMA, geometricRow(DIGAMMA, shift === 0 ? x : x + shift), x, shift);
}

/** ψ(a + 1) to 2^-62, for a > 0: the recurrence, and then the asymptotic series. @kernel */
function afterMiddle(a: number): DoubleDouble {
  let sum = pair(0);
  let k = 0;
  for (; a + k < SERIES_FROM; k++) sum = addLoosely(sum, divExtended(-1, twoSum(a, k + 1)));
  const y = twoSum(a, k);
  const z = 1 / (y.hi * y.hi);
  const series = z * (horner(FIRST_FOUR, z) + z * z * (z * z) * polynomial(DIGAMMA_FROM_FIFTH, z));
  return add(addLoosely(logExtended(y), sum), addLoosely(divExtended(0.5, y), -series));
}

/** ψ(-a) = ψ(a + 1) + π cot πa (DLMF 5.5.4). It is NaN at a pole, and where that cancels too much. @kernel */
function digammaNegative(a: number): number {
  const mirrored = a < ASYMPTOTIC_FROM - 1 ? fromTable(a, 1) : asymptotic(a, 1);
  const poles = divExtended(mulExtended(cosPiExtended(a), PI_DD), sinPiExtended(a));
  const size = Math.abs(mirrored.hi) + 1;
  const y = add(mirrored, poles).hi;
  if (!(Math.abs(y) < CANCELS_BELOW * size)) return y;
  return Math.abs(y) > MIDDLE_CANCELS_BELOW * size ? add(afterMiddle(a), poles).hi : NaN;
}

/** Below the table, ψ(x) = ψ(x + 1) - 1/x. @inline */
function outsideTable(x: number): number {
  if (!(Math.abs(x) > SIMPLE_POLE_TO && Math.abs(x) < LOG_USUAL_TO)) return NaN;
  if (x >= ASYMPTOTIC_FROM) return asymptotic(x, 0).hi;
  return x > 0 ? add(fromTable(x, 1), divExtended(-1, x)).hi : digammaNegative(-x);
}

/** @kernel */
function digammaKernel(x: number): number {
  return x >= TABLE_FROM && x < ASYMPTOTIC_FROM ? fromTable(x, 0).hi : outsideTable(x);
}

/**
 * The digamma function ψ(x), the derivative of ln Γ. SciPy: `psi`. Within 1 ulp, or 1e-29 next to a zero below -16; honours
 * `promoteDouble`. Poles at 0, -1, -2, …
 *
 * @example
 * digamma(1); // -0.5772156649015329
 */
export function digamma(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedDigamma, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? digammaKernel(x) : NaN;
  return y === y ? y : digammaRare(x, policy);
}

function digammaRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('digamma', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x === -Infinity) return call.domainError(AMONG_POLES);
  if (isPole(x)) return call.poleError(AT_POLE, x === 0 ? -1 / x : NaN);
  if (Math.abs(x) <= SIMPLE_POLE_TO) return call.checkRange(-1 / x);
  return x > 0 ? log(x) : anyDigamma(x).hi;
}
