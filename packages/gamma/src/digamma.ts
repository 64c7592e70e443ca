import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  cosPiExtended,
  div,
  type DoubleDouble,
  fastTwoSum,
  geometricRow,
  log,
  LOG_USUAL_TO,
  logUsual,
  mul,
  PI_DD,
  piecewise,
  polynomial,
  sinPiExtended,
  sub,
  whenPromoted,
} from '@sf/core/internal';
import { DIGAMMA, DIGAMMA_ASYMPTOTIC } from './generated/digamma';
import { isPole, SIMPLE_POLE_TO } from './logGamma/gamma';
import { AMONG_POLES, AT_POLE } from './poles';
import { anyDigamma, promotedDigamma } from './promoted/gamma';

/** Where the table gives way to the asymptotic form (DLMF 5.11.2). */
const ASYMPTOTIC_FROM = 64;
const TABLE_FROM = 1 / 16;

/** A result below this share of its terms is next to a zero on the negative axis, and needs more bits. */
const CANCELS_BELOW = 1 / 8;

/** @inline */
function asymptotic(x: number): DoubleDouble {
  const logX = logUsual(x);
  const inverse = 1 / x;
  const z = inverse * inverse;
  return fastTwoSum(logX.hi, logX.lo - (0.5 * inverse + z * polynomial(DIGAMMA_ASYMPTOTIC, z)));
}

/** For x between SIMPLE_POLE_TO and LOG_USUAL_TO. Below the table, ψ(x) = ψ(x + 1) - 1/x. @inline */
export function digammaPositive(x: number): DoubleDouble {
  if (x >= ASYMPTOTIC_FROM) return asymptotic(x);
  const shift = x < TABLE_FROM ? 1 : 0;
  const shifted = piecewise(DIGAMMA, geometricRow(DIGAMMA, x + shift), x, shift);
  return x < TABLE_FROM ? sub(shifted, div(1, x)) : shifted;
}

/** ψ(-a) = ψ(a) + 1/a + π cot πa (DLMF 5.5.4). It is NaN at a pole, and where that cancels. @kernel */
function digammaNegative(a: number): number {
  const mirrored = add(digammaPositive(a), div(1, a));
  const y = add(mirrored, mul(PI_DD, div(cosPiExtended(a), sinPiExtended(a)))).hi;
  return Math.abs(y) > CANCELS_BELOW * (Math.abs(mirrored.hi) + 1) ? y : NaN;
}

/** @kernel */
function digammaKernel(x: number): number {
  const y = x > SIMPLE_POLE_TO && x < LOG_USUAL_TO ? digammaPositive(x).hi : NaN;
  return x < -SIMPLE_POLE_TO && x > -LOG_USUAL_TO ? digammaNegative(-x) : y;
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
