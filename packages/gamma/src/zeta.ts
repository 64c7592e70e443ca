import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  div,
  type DoubleDouble,
  expScaled,
  geometricRow,
  LN_SQRT_TWO_PI_DD,
  mul,
  mulScaled,
  ONE_OVER_PI_DD,
  pair,
  piecewise,
  sinPiExtended,
  sub,
  toNumber,
  twoSum,
  whenPromoted,
} from '@sf/core/internal';
import { ZETA } from './generated/zeta';
import { logGammaPositive } from './logGamma/logGamma';
import { FLAT_TO, IN_RANGE_FROM, promotedZeta, SATURATES_AT } from './promoted/zeta';

/** ζ(1 + t) for t ≥ -1: its pole, and a table of the rest. @kernel */
function zetaFromPole(t: DoubleDouble): DoubleDouble {
  if (t.hi >= SATURATES_AT - 1) return pair(1);
  return add(piecewise(ZETA, geometricRow(ZETA, t.hi + 9), t, 1), div(1, t));
}

/** ζ(-a) = -(2π)⁻ᵃ sin(πa/2) Γ(1 + a) ζ(1 + a)/π (DLMF 25.4.1). @kernel */
function reflected(a: number): number {
  const log = sub(logGammaPositive(add(a, 1)), mul(LN_SQRT_TWO_PI_DD, 2 * a));
  return toNumber(mulScaled(expScaled(log), mul(mul(sinPiExtended(-a / 2), ONE_OVER_PI_DD), zetaFromPole(pair(a)))));
}

/** NaN at the pole and the zeros, and far out. @kernel */
function zetaKernel(s: number): number {
  const y = s >= 0 ? zetaFromPole(twoSum(s, -1)).hi : NaN;
  return s <= -FLAT_TO && s >= IN_RANGE_FROM && !Number.isInteger(s / 2) ? reflected(-s) : y;
}

/**
 * Riemann's zeta function. Within 1 ulp; honours `promoteDouble`. It has a pole at s = 1 and zeros at -2, -4, …;
 * elsewhere below -260 it overflows.
 *
 * @example
 * zeta(-1); // -0.08333333333333333
 */
export function zeta(s: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedZeta, s);
  if (promoted === promoted) return promoted;
  const y = typeof s === 'number' ? zetaKernel(s) : NaN;
  return Math.abs(y) < Infinity ? y : zetaRare(s, policy);
}

/** @compact */
function zetaRare(s: number, policy?: PolicyArgument): number {
  const call = new Call('zeta', [s], policy);
  if (call.hasNaN()) return NaN;
  if (s === 1) return call.poleError('this is a pole; s must not be 1', NaN);
  if (s === -Infinity) return call.domainError('there is no limit; s must be above -∞');
  if (s > -FLAT_TO) return -0.5;
  if (s % 2 === 0) return 0;
  return call.checkRange(s < IN_RANGE_FROM ? sinPiExtended(s / 2).hi * Infinity : reflected(-s));
}
