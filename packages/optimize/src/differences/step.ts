/** Chooses the step of a difference by its error, which falls with the step until rounding takes over. */
import { ldexp } from '@sf/core/internal';

/** ∛ε balances the truncation and the rounding of a central difference. */
export const STEP = 6.055454452393343e-6;

/** A difference over one step, compared with that over twice the step. */
export interface Trial {
  readonly step: number;
  /** Relative to the derivative. It is ∞ where the function is not finite or does not change. */
  readonly error: number;
  /** Whether the error seems to come from truncation, and not from rounding. */
  readonly isLong: boolean;
}

/** With a larger error than this, a difference does not even show which way its step should go. */
export const USABLE = 0.1;

/** The ratio of neighbouring steps. */
const RATIO = 8;
const LOG2_RATIO = 3;

/** The search takes this many single strides. Then each is twice the last, until it has gone this many: a factor of 1e300. */
const SHORT_STRIDES = 4;
const MOST_STRIDES = 332;

/** Steps away from `first` until a trial is usable. If it passes from one kind of error to the other, it bisects. */
function seekUsable<T extends Trial>(attempt: (step: number) => T, first: T, grows: boolean): T {
  let best = first;
  let [near, far, isNearPast] = [0, Infinity, first.isLong === grows];
  while (!(best.error < USABLE) && far - near > 1 && near < MOST_STRIDES) {
    const onward = near < SHORT_STRIDES || isNearPast ? near + 1 : Math.min(2 * near, MOST_STRIDES);
    const strides = far < Infinity ? Math.floor((near + far) / 2) : onward;
    const trial = attempt(ldexp(first.step, (grows ? strides : -strides) * LOG2_RATIO));
    if (trial.error < best.error) best = trial;
    if (trial.isLong === grows && !isNearPast) far = strides;
    else [near, isNearPast] = [strides, trial.isLong === grows];
    if (isNearPast && near >= 2 * SHORT_STRIDES) break;
  }
  return best;
}

/** The trial of least error, or the first that is within `goal`. */
export function searchStep<T extends Trial>(attempt: (step: number) => T, step: number, goal: number): T {
  const first = attempt(step);
  let best = seekUsable(attempt, first, !first.isLong);
  // The noise of a function that is good to a few digits only looks like truncation.
  if (!(best.error < USABLE) && first.isLong) {
    const longer = seekUsable(attempt, first, true);
    if (longer.error < best.error) best = longer;
  }
  if (!(best.error < USABLE)) return best;
  const origin = best;
  for (const ratio of origin.isLong ? [1 / RATIO, RATIO] : [RATIO]) {
    for (let count = 0; count < MOST_STRIDES && best.error > goal; count++) {
      const next = attempt(best.step * ratio);
      if (!(next.error < best.error)) break;
      best = next;
    }
    if (best !== origin) break;
  }
  return best;
}

/** Richardson's extrapolation of two differences of second order, over a step and over twice that. */
export function extrapolate(short: number, long: number): number {
  return short + (short - long) / 3;
}
