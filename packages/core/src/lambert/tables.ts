/**
 * The two real branches of Lambert's W, as head and tail, good to 2^-56. Each region has a table in the variable that
 * makes W smooth there:
 *
 *   next to -1/e          1 + W in p = ±√(2(ex + 1)), with the sign of the branch
 *   W₀ up to 64           in x
 *   W₀ beyond, and W₋₁    in |ln|x||
 */
import { geometricRow, inward, piecewise, uniformRow } from '../approximation/piecewise';
import { add, mul, neg, scale, sqrt } from '../doubleDouble/arithmetic';
import { type DoubleDouble, twoSum } from '../doubleDouble/exact';
import { logExtended } from '../elementary/log';
import { INVERSE_E_PARTS, LOWER_OF_LOG, NEAR_BRANCH, PRINCIPAL, PRINCIPAL_OF_LOG, TWO_E } from '../generated/lambertW';

/** The double nearest to -1/e. It lies just outside the domain, and stands for the branch point. */
export const BRANCH_POINT = -0.36787944117144233;

const PRINCIPAL_FROM = -0.3125;
const PRINCIPAL_TO = 64;
const LOWER_FROM = -0.1875;

/** The distance from -1/e keeps its relative accuracy, which the derivative needs. @kernel */
function nearBranch(x: number, sign: number): DoubleDouble {
  const distance = add(twoSum(x + INVERSE_E_PARTS[0], INVERSE_E_PARTS[1]), INVERSE_E_PARTS[2]);
  const p = scale(sqrt(mul(distance, TWO_E)), sign);
  return add(piecewise(NEAR_BRANCH, uniformRow(NEAR_BRANCH, inward(p.hi) + 1, 16), p), -1);
}

/** @kernel */
function principalOfLog(x: number): DoubleDouble {
  const log = logExtended(x);
  return piecewise(PRINCIPAL_OF_LOG, geometricRow(PRINCIPAL_OF_LOG, log.hi), log);
}

/** W₀(x), for finite x > BRANCH_POINT. @inline */
export function principalBranch(x: number): DoubleDouble {
  if (x >= PRINCIPAL_FROM && x < PRINCIPAL_TO)
    return piecewise(PRINCIPAL, geometricRow(PRINCIPAL, inward(x) + 0.375), x);
  return x < 0 ? nearBranch(x, 1) : principalOfLog(x);
}

/** W₋₁(x), for BRANCH_POINT < x < 0. @kernel */
export function lowerBranch(x: number): DoubleDouble {
  if (x < LOWER_FROM) return nearBranch(x, -1);
  const log = neg(logExtended(-x));
  return piecewise(LOWER_OF_LOG, geometricRow(LOWER_OF_LOG, log.hi - 1), log);
}
