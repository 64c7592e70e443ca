/**
 * The dilogarithm. A table serves x from -8 to ¾, and the rest is mapped into it:
 *
 *   x < -8    -π²/6 - ½ ln²(-x) - Li₂(1/x)           (DLMF 25.12.4)
 *   x > ¾     π²/6 - ln x·ln(1 - x) - Li₂(1 - x)     (DLMF 25.12.6)
 */
import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  type DoubleDouble,
  geometricRow,
  inward,
  logExtended,
  logUsual,
  mul,
  piecewise,
  scale,
  sqr,
  sub,
  whenPromoted,
} from '@sf/core/internal';
import { DILOG, DILOG_AT_ONE, TABLE_FROM, TABLE_TO } from './generated/dilog';
import { promotedDilog } from './promoted/dilog';

/** @inline */
function dilogTable(x: number): DoubleDouble {
  return piecewise(DILOG, geometricRow(DILOG, 1 - inward(x)), x);
}

/** @kernel */
function outsideTable(x: number): number {
  const mapped = dilogTable(x < 0 ? 1 / x : 1 - x);
  if (x < 0) return -add(add(scale(sqr(logExtended(-x)), 0.5), DILOG_AT_ONE), mapped).hi;
  return sub(sub(DILOG_AT_ONE, mul(logUsual(x), logUsual(1 - x))), mapped).hi;
}

/** For finite x < 1. @kernel */
function dilogKernel(x: number): number {
  return x >= TABLE_FROM && x <= TABLE_TO ? dilogTable(x).hi : outsideTable(x);
}

/**
 * The dilogarithm Li₂(x) = Σ xᵏ/k², for x ≤ 1. SciPy: `spence(1 - x)`. Within 1 ulp; honours `promoteDouble`.
 *
 * @example
 * dilog(0.5); // 0.5822405264650125
 */
export function dilog(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedDilog, x);
  if (promoted === promoted) return promoted;
  if (Number.isFinite(x) && x < 1 && x !== 0) return dilogKernel(x);
  const call = new Call('dilog', [x], policy);
  if (call.hasNaN() || x < 1) return x;
  return x === 1 ? DILOG_AT_ONE.hi : call.domainError('the result is complex; x must be at most 1');
}
