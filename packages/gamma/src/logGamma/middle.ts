/** ln Γ and ln B to an absolute 2^-65, for arguments up to MIDDLE_TO: what a result within 0.51 ulp needs, and no more. */
import {
  add,
  div,
  type DoubleDouble,
  type Extended,
  head,
  horner,
  logExtended,
  mul,
  polynomial,
  sub,
  twoSum,
} from '@sf/core/internal';
import { STIRLING_CONSTANT, STIRLING_DENOMINATORS, STIRLING_FROM_FIFTH } from '../generated/logGamma';

export const MIDDLE_FROM = 1e-100;
/** Up to here a multiple of `logExtended` errs by 2^-66. */
export const MIDDLE_TO = 128;

/** From here on, eleven terms of Stirling's series give 2^-69, and only the first needs a tail. */
const SERIES_FROM = 10;
const SECOND_TO_FOURTH = [1 / STIRLING_DENOMINATORS[1], 1 / STIRLING_DENOMINATORS[2], 1 / STIRLING_DENOMINATORS[3]];

/** @inline */
function stirling(x: DoubleDouble): DoubleDouble {
  const first = div(1, mul(x, STIRLING_DENOMINATORS[0]));
  const inverse = 1 / x.hi;
  const z = inverse * inverse;
  const rest = inverse * z * (horner(SECOND_TO_FOURTH, z) + z * z * z * polynomial(STIRLING_FROM_FIFTH, z));
  const log = logExtended(x);
  return add(mul(add(x, -0.5), { hi: log.hi - 1, lo: log.lo }), add(add(first, rest), STIRLING_CONSTANT));
}

/** x(x + 1)…(x + 9), in pairs of factors that differ from the first pair by a constant. @inline */
function tenFactors(x: Extended): DoubleDouble {
  const u = mul(x, add(x, 9));
  return mul(mul(u, mul(add(u, 8), add(u, 14))), mul(add(u, 18), add(u, 20)));
}

/** For x from MIDDLE_FROM to twice MIDDLE_TO. @kernel */
export function logGammaMiddle(x: Extended): DoubleDouble {
  const isSmall = head(x) < SERIES_FROM;
  const raised = stirling(add(x, isSmall ? SERIES_FROM : 0));
  return isSmall ? sub(raised, logExtended(tenFactors(x))) : raised;
}

/** @kernel */
export function logBetaMiddle(a: number, b: number): DoubleDouble {
  return sub(add(logGammaMiddle(a), logGammaMiddle(b)), logGammaMiddle(twoSum(a, b)));
}
