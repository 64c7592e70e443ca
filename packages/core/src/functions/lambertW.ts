/** Lambert's W, the inverse of w·eʷ, and its derivative. The methods are mapped in `lambert/tables.ts`. */
import { add, div } from '../doubleDouble/arithmetic';
import type { DoubleDouble } from '../doubleDouble/exact';
import { divScaled, toNumber } from '../doubleDouble/scaled';
import { refined } from '../lambert/refine';
import { BRANCH_POINT, lowerBranch, principalBranch } from '../lambert/tables';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { whenPromoted } from '../promoted/rounding';

const BELOW_BRANCH_POINT = 'the result is complex; x must be at least -1/e';
const OFF_LOWER_BRANCH = 'the result is complex; x must be from -1/e to 0';
const AT_BRANCH_POINT = 'the slope is infinite at the branch point; x must be above -1/e';
const AT_ZERO = 'the lower branch falls to -∞ there; x must be below 0';

/** Below this size W₀′ rounds to 1. */
const FLAT_TO = 1e-20;

/** @inline */
function isOnPrincipal(x: number): boolean {
  return Number.isFinite(x) && x > BRANCH_POINT;
}

/** @inline */
function isOnLower(x: number): boolean {
  return typeof x === 'number' && x > BRANCH_POINT && x < 0;
}

/** @kernel */
function principal(x: number): DoubleDouble {
  return principalBranch(x);
}

/** W/(x(1 + W)) (DLMF 4.13.4). @kernel */
function derivative(x: number, w: DoubleDouble): number {
  return toNumber(divScaled(div(w, add(w, 1)), x));
}

const promotedW0 = (x: number): number => (x > BRANCH_POINT && x !== 0 ? refined(x, principal(x)).hi : NaN);
const promotedWm1 = (x: number): number => (isOnLower(x) ? refined(x, lowerBranch(x)).hi : NaN);

const promotedW0Prime = (x: number): number =>
  x > BRANCH_POINT && Math.abs(x) > FLAT_TO ? derivative(x, refined(x, principal(x))) : NaN;

function promotedWm1Prime(x: number): number {
  const y = isOnLower(x) ? derivative(x, refined(x, lowerBranch(x))) : NaN;
  return y > -Infinity ? y : NaN;
}

/**
 * The principal branch W₀(x) ≥ -1 of Lambert's function, the w with w·eʷ = x, for x ≥ -1/e. Boost: `lambert_w0`. SciPy:
 * `lambertw(x).real`. Within 1 ulp; honours `promoteDouble`. The double nearest to -1/e gives -1.
 *
 * @example
 * lambertW0(1); // 0.5671432904097838
 */
export function lambertW0(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedW0, x);
  if (promoted === promoted) return promoted;
  if (isOnPrincipal(x) && x !== 0) return principal(x).hi;
  const call = new Call('lambertW0', [x], policy);
  if (call.hasNaN() || x >= 0) return x;
  return x === BRANCH_POINT ? -1 : call.domainError(BELOW_BRANCH_POINT);
}

/**
 * The lower branch W₋₁(x) ≤ -1 of Lambert's function, for -1/e ≤ x < 0. Boost: `lambert_wm1`. SciPy:
 * `lambertw(x, -1).real`. Within 1 ulp; honours `promoteDouble`. The double nearest to -1/e gives -1, and 0 is a pole.
 *
 * @example
 * lambertWm1(-0.1); // -3.577152063957297
 */
export function lambertWm1(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedWm1, x);
  if (promoted === promoted) return promoted;
  if (isOnLower(x)) return lowerBranch(x).hi;
  const call = new Call('lambertWm1', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x === 0) return call.poleError(AT_ZERO, -Infinity);
  return x === BRANCH_POINT ? -1 : call.domainError(OFF_LOWER_BRANCH);
}

/**
 * The derivative of {@link lambertW0}. Boost: `lambert_w0_prime`. Within 1 ulp; honours `promoteDouble`. The branch point
 * is a pole.
 *
 * @example
 * lambertW0Prime(2); // 0.23010983749291725
 */
export function lambertW0Prime(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedW0Prime, x);
  if (promoted === promoted) return promoted;
  if (isOnPrincipal(x)) return Math.abs(x) > FLAT_TO ? derivative(x, principal(x)) : 1;
  const call = new Call('lambertW0Prime', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x === Infinity) return 0;
  return x === BRANCH_POINT ? call.poleError(AT_BRANCH_POINT, Infinity) : call.domainError(BELOW_BRANCH_POINT);
}

/**
 * The derivative of {@link lambertWm1}. Boost: `lambert_wm1_prime`. Within 1 ulp; honours `promoteDouble`. The branch
 * point and 0 are poles.
 *
 * @example
 * lambertWm1Prime(-0.1); // -13.880252213229781
 */
export function lambertWm1Prime(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedWm1Prime, x);
  if (promoted === promoted) return promoted;
  const y = isOnLower(x) ? derivative(x, lowerBranch(x)) : NaN;
  if (y > -Infinity) return y;
  const call = new Call('lambertWm1Prime', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x === 0 || x === BRANCH_POINT) return call.poleError(x === 0 ? AT_ZERO : AT_BRANCH_POINT, -Infinity);
  return isOnLower(x) ? call.overflowError(y) : call.domainError(OFF_LOWER_BRANCH);
}
