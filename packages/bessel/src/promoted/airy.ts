/**
 * The Airy functions under `promoteDouble`. The slow functions take steps of Taylor's series from zero. Farther out they
 * are Bessel functions of ξ = ⅔|x|^(3/2), of order ⅓, or ⅔ for a derivative (DLMF §9.6).
 */
import {
  add,
  div,
  type DoubleDouble,
  expPrecise,
  type FitOnDemand,
  fitOnDemand,
  mul,
  mulScaled,
  neg,
  ONE_OVER_SQRT_PI_DD,
  pair,
  QUARTER_PI_DD,
  scale,
  type Scaled,
  sinCosPrecise,
  sqrt,
  SQRT_THREE_DD,
  sub,
} from '@sf/core/internal';
import { exactAiryPhase } from '../asymptotic/hugePhase';
import { TABLE_TO } from '../generated/airy';
import { AI_AT_ZERO, AI_PRIME_AT_ZERO } from '../generated/airyAtZero';
import { decay, growth, oscillations } from './largeArgument';
import { unlessNextToZero } from './nextToZeros';

/** Where ξ has passed HANKEL_FROM, and DECAY_FROM. */
const STEPS_TO = 14.6;
const AI_STEPS_TO = 4.4;
/** A step cancels by at most 2^-16. */
const STEP = 3;
const NEGLIGIBLE = 1e-33;

/** Below this, ξ errs by more than 2^-74 as a double-double. */
const EXACT_PHASE_BELOW = -1e6;
/** Above this every result is out of range. */
const IN_RANGE_TO = 110;

/** The solution of y″ = xy and its derivative at a + h, from those at a. @compact */
function step([value, slope]: DoubleDouble[], a: number, h: DoubleDouble): DoubleDouble[] {
  // The last three terms of the series.
  let [older, old, last] = [pair(0), value, mul(slope, h)];
  const sums = [add(old, last), slope];
  const least = NEGLIGIBLE * (Math.abs(value.hi) + Math.abs(slope.hi));
  for (let k = 2; Math.abs(older.hi) + Math.abs(old.hi) + Math.abs(last.hi) > least; k++) {
    const derivative = div(mul(add(mul(old, a), mul(older, h)), h), k - 1);
    [older, old, last] = [old, last, div(mul(derivative, h), k)];
    sums[0] = add(sums[0], last);
    sums[1] = add(sums[1], derivative);
  }
  return sums;
}

/** @compact */
function bySteps(x: number, isBi: boolean): DoubleDouble[] {
  const ai = [AI_AT_ZERO, AI_PRIME_AT_ZERO];
  let solution = isBi ? [mul(ai[0], SQRT_THREE_DD), mul(ai[1], neg(SQRT_THREE_DD))] : ai;
  let a = 0;
  for (; a - x > STEP; a -= STEP) solution = step(solution, a, pair(-STEP));
  return step(solution, a, sub(x, a));
}

/** @compact */
function airyPrecise(x: number, isBi: boolean, isDerivative: boolean): DoubleDouble | Scaled {
  if (x > -STEPS_TO && x < (isBi ? STEPS_TO : AI_STEPS_TO)) return bySteps(x, isBi)[Number(isDerivative)];
  const root = scale(sqrt(Math.abs(x) / 4), 2);
  const xi = x > -1e100 ? div(mul(root, Math.abs(x)), 1.5) : pair(-x);
  const mu = div(isDerivative ? 16 : 4, 9);
  const amplitude = (isDerivative ? mul : div)(ONE_OVER_SQRT_PI_DD, sqrt(root));
  if (x > 0 && isBi) return mulScaled(expPrecise(xi), mul(amplitude, growth(mu, xi)));
  if (x > 0) return mulScaled(expPrecise(neg(xi)), mul(scale(amplitude, isDerivative ? -0.5 : 0.5), decay(mu, xi)));
  const phase = sinCosPrecise(x > EXACT_PHASE_BELOW ? sub(xi, QUARTER_PI_DD) : exactAiryPhase(-x));
  const [first, second] = oscillations(mu, xi, phase);
  return mul(amplitude, isBi === isDerivative ? first : isBi ? neg(second) : second);
}

const fitOf = (isBi: boolean, isDerivative: boolean): FitOnDemand =>
  fitOnDemand((x) => airyPrecise(x, isBi, isDerivative), 0.125);

export const AI_FIT = /* @__PURE__ */ fitOf(false, false);
export const BI_FIT = /* @__PURE__ */ fitOf(true, false);
export const AI_PRIME_FIT = /* @__PURE__ */ fitOf(false, true);
export const BI_PRIME_FIT = /* @__PURE__ */ fitOf(true, true);

/** NaN where the plain function is to go on. @inline */
function airy(fit: FitOnDemand, x: number): number {
  return x < IN_RANGE_TO ? unlessNextToZero(fit, x, x < 0 && x >= -TABLE_TO) : NaN;
}

export const promotedAiryAi = (x: number): number => airy(AI_FIT, x);
export const promotedAiryBi = (x: number): number => airy(BI_FIT, x);
export const promotedAiryAiPrime = (x: number): number => airy(AI_PRIME_FIT, x);
export const promotedAiryBiPrime = (x: number): number => airy(BI_PRIME_FIT, x);
