/** Sine, cosine and arc tangent to the full precision of a double-double, some 100 bits. For hard corners. */
import { atan2Extended } from '../elementary/atan';
import { reduceAngle } from '../elementary/reduceAngle';
import { type SinCos, STEPS_PER_QUARTER_TURN } from '../elementary/trig';
import { roundToInteger } from '../float/bits';
import { PI_DD } from '../generated/constants';
import { add, div, type Extended, head, mul, neg, pair, scale, sqr, sqrt, sub } from './arithmetic';
import type { DoubleDouble } from './exact';

/** The highest power of Taylor's series. Its factorial is an exact double. */
const DEGREE = 17;

/** For |θ| ≤ 0.85: Taylor's series at θ/9, then sin 3s = sin s·(3 - 4 sin²s) twice. @compact */
function sinReduced(theta: DoubleDouble): DoubleDouble {
  if (Math.abs(theta.hi) < 1e-20) return theta;
  const s = div(theta, 9);
  const minusSquare = neg(sqr(s));
  let sum = pair(1);
  let factorial = 1;
  for (let k = DEGREE; k > 1; k -= 2) {
    factorial *= k * (k - 1);
    sum = add(mul(sum, minusSquare), factorial);
  }
  sum = div(mul(sum, s), factorial);
  for (let i = 0; i < 2; i++) sum = mul(sum, sub(3, scale(sqr(sum), 4)));
  return sum;
}

/** Of the angle quarters·π/2 + θ. @compact */
function sinCosOfQuarters(quarters: number, theta: DoubleDouble): SinCos {
  const sign = quarters & 2 ? -1 : 1;
  const sin = scale(sinReduced(theta), sign);
  const cos = scale(sqrt(sub(1, sqr(sin))), sign);
  return quarters & 1 ? { sin: cos, cos: neg(sin) } : { sin, cos };
}

/** Of any finite angle in radians. @compact */
export function sinCosPrecise(x: Extended): SinCos {
  const { steps, rest } = reduceAngle(x);
  const quarters = roundToInteger(steps / STEPS_PER_QUARTER_TURN);
  return sinCosOfQuarters(quarters, add(rest, mul(PI_DD, steps / 32 - quarters / 2)));
}

/** sin πx and cos πx, for finite x. @compact */
export function sinCosPiPrecise(x: Extended): SinCos {
  const withinTurns = add(pair(x).hi % 2, pair(x).lo % 2);
  const quarters = roundToInteger(2 * withinTurns.hi);
  return sinCosOfQuarters(quarters, mul(PI_DD, sub(withinTurns, quarters / 2)));
}

/** The angle of the point (x, y), whose coordinates are of moderate size: one step of Newton's method. @compact */
export function atan2Precise(y: Extended, x: Extended): DoubleDouble {
  const estimate = atan2Extended(y, x);
  if (head(y) === 0) return estimate;
  const { sin, cos } = sinCosPrecise(estimate);
  return add(estimate, sub(mul(y, cos), mul(x, sin)).hi / (head(x) * cos.hi + head(y) * sin.hi));
}
