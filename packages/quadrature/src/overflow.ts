/** Far out, overflow inside an integrand turns it into NaN or 0. These checks tell whether that loses anything. */
import { type Estimate, NEGLIGIBLE, type Integration } from './integration';
import { modulus } from './sum';

/** An integrand that still matters here, and drops to 0 later, has more likely overflowed than ended. */
const REMOTE = 1e20;

/** The doubles span fewer units of ln x than this. */
const LOG_RANGE = 1000;

/** Adds to the irreducible error what an infinite range hides behind a drop to 0: x/(1 + x²) diverges, but is 0 from 1e154 on. */
export function withOverflowError(integration: Integration, a: number, b: number, estimate: Estimate): Estimate {
  let { irreducible } = estimate;
  for (const [infinity, other] of [
    [a, b],
    [b, a],
  ]) {
    if (Number.isFinite(infinity)) continue;
    const direction = Math.sign(infinity);
    const share = (x: number): number =>
      integration.evaluate(direction * x) ? x * modulus(integration.re, integration.im) : 0;
    let [near, far] = [Math.max(REMOTE, 2 * direction * other), 1e308];
    let last = near < far ? share(near) : 0;
    if (last <= NEGLIGIBLE * estimate.l1Norm || share(far) > 0) continue;
    while (far > 1.001 * near) {
      const middle = Math.sqrt(near) * Math.sqrt(far);
      const size = share(middle);
      if (size > 0) [near, last] = [middle, size];
      else far = middle;
    }
    irreducible += LOG_RANGE * last;
  }
  return { ...estimate, irreducible };
}
