import type { PolicyArgument } from '@sf/core';
import {
  abs,
  add,
  Call,
  type DoubleDouble,
  geometricRow,
  logExtended,
  logUsual,
  mulExtended,
  mulScaled,
  normalized,
  ONE_OVER_PI_DD,
  piecewise,
  sub,
  toNumber,
  toScaled,
  whenPromoted,
} from '@sf/core/internal';
import { LOG_GAMMA_WIDE } from './generated/logGamma';
import { isPole, reflection, SIMPLE_POLE_TO } from './logGamma/gamma';
import { LOG_GAMMA_FROM, LOG_GAMMA_TO, logGammaInline, logGammaOutsideTable } from './logGamma/logGamma';
import { logGammaMiddle } from './logGamma/middle';
import { AMONG_POLES, AT_POLE } from './poles';
import { anyLogGamma, promotedLgamma } from './promoted/gamma';

/** Only relative accuracy is due here, so one table serves a wide range, with no branch to mispredict. */
const WIDE_FROM = 1 / 128;
const WIDE_TO = 16384;

/** A smaller result on the negative axis is next to a zero, where the reflection formula cancels and needs more bits. */
const CANCELS_BELOW = 1 / 4;
const MIDDLE_CANCELS_BELOW = 1 / 64;

/** For a non-integer x < -SIMPLE_POLE_TO. It is NaN very near a zero. @kernel */
function negativeKernel(x: number): number {
  const size = abs(normalized(mulExtended(reflection(x), ONE_OVER_PI_DD)));
  const y = -add(logUsual(size), logGammaInline(-x)).hi;
  return Math.abs(y) < CANCELS_BELOW ? nearZero(size, -x) : y;
}

/** @kernel */
function nearZero(size: DoubleDouble, a: number): number {
  const y = -add(logExtended(size), logGammaMiddle(a)).hi;
  return Math.abs(y) < MIDDLE_CANCELS_BELOW ? NaN : y;
}

/** @kernel */
function lgammaKernel(x: number): number {
  if (x > WIDE_FROM && x < WIDE_TO) return piecewise(LOG_GAMMA_WIDE, geometricRow(LOG_GAMMA_WIDE, x), x).hi;
  if (x > LOG_GAMMA_FROM) return x < LOG_GAMMA_TO ? logGammaOutsideTable(x).hi : NaN;
  return x < -SIMPLE_POLE_TO && !isPole(x) ? negativeKernel(x) : NaN;
}

/**
 * ln|Γ(x)|; `gammaSign` gives the sign. SciPy: `gammaln`. Within 1 ulp; honours `promoteDouble`. Poles at 0, -1, -2, …
 *
 * @example
 * lgamma(1000); // 5905.220423209181
 */
export function lgamma(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedLgamma, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? lgammaKernel(x) : NaN;
  return y === y ? y : lgammaRare(x, policy);
}

/** @compact */
function lgammaRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('lgamma', [x], policy);
  if (call.hasNaN() || x === Infinity) return x;
  if (x === -Infinity) return call.domainError(AMONG_POLES);
  if (isPole(x)) return call.poleError(AT_POLE, Infinity);
  if (Math.abs(x) <= SIMPLE_POLE_TO) return -logExtended(Math.abs(x)).hi;
  if (x >= LOG_GAMMA_TO) return call.checkRange(toNumber(mulScaled(toScaled(x), sub(logExtended(x), 1))));
  return anyLogGamma(x).hi;
}
