/** Ziv's rounding test (ACM TOMS 17, 1991), and the way from a public function to its promoted form. */
import type { DoubleDouble } from '../doubleDouble/exact';
import type { PolicyArgument } from '../policy/policy';
import { promotes } from '../policy/promotes';

/** A value that is within `error` of the true one. @value */
export interface Bounded {
  readonly value: DoubleDouble;
  readonly error: number;
}

/** The double that the true value rounds to, or NaN if the bound leaves two possible. @inline */
export function roundedIfCertain({ value, error }: Bounded): number {
  const below = value.hi + (value.lo - error);
  return below === value.hi + (value.lo + error) ? below : NaN;
}

/** The same for a bound that is relative to the value. @inline */
export function roundedIfWithin(value: DoubleDouble, relativeError: number): number {
  return roundedIfCertain({ value, error: value.hi * relativeError });
}

/** @inline */
export function relativeErrorOf({ value, error }: Bounded): number {
  return error / Math.abs(value.hi);
}

/**
 * f(x) if the caller asked for `promoteDouble`, and else NaN. f too gives NaN wherever the plain code is to go on: where
 * the policy has a say, and where that code is within 0.51 ulp already.
 * @inline
 */
export function whenPromoted(policy: PolicyArgument | undefined, f: (x: number) => number, x: number): number {
  return promotes(policy) && Number.isFinite(x) ? f(x) : NaN;
}
