/**
 * The quick tier of the inverse Gaussian law. With u = (x - mean)/w and v = (x + mean)/w, where w = mean·√(2x/shape), its
 * tails are ½exp(-u²)·(erfcx|u| ± erfcx v).
 */
import {
  add,
  div,
  type DoubleDouble,
  expExtended,
  LN_SQRT_TWO_PI_DD,
  logExtended,
  logUsual,
  mul,
  neg,
  scale,
  sqr,
  sqrt,
  sub,
  twoSquare,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { erfcxExtended } from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import { normalQuantileExtended } from '../normal/standard';
import { LOWER, type Side, UPPER } from '../tails/logTail';
import { expInRange, isUsualProbability, LOG_RANGE } from './arithmetic';

/** @value */
interface InverseGaussian {
  readonly mean: number;
  /** w²/x. */
  readonly spread: DoubleDouble;
  /** √(shape/2π). */
  readonly height: number;
  readonly logHeight: DoubleDouble;
}

/** @inline */
function inverseGaussianLog(x: number, law: InverseGaussian): DoubleDouble {
  const exponent = div(sqr(twoSum(x, -law.mean)), mul(law.spread, x));
  const log = logUsual(x);
  return sub(sub(law.logHeight, add(log, scale(log, 0.5))), exponent);
}

/** @inline */
function isUsual(x: number): boolean {
  return x > 1e-30 && x < 1e30;
}

/** @kernel */
function inverseGaussianDensity(x: number, law: InverseGaussian): number {
  return isUsual(x) ? expInRange(inverseGaussianLog(x, law)) : NaN;
}

/** @kernel */
function inverseGaussianLogDensity(x: number, law: InverseGaussian): number {
  return isUsual(x) ? inverseGaussianLog(x, law).hi : NaN;
}

/** The upper tail is a difference. It may be smaller than its first term by this factor. */
const LOSS_TO = 8;

/** @value */
interface TailAndSlope {
  readonly tail: number;
  /** The size of its derivative in ln x. */
  readonly slope: number;
}

/** @kernel */
function tailAt(x: number, law: InverseGaussian, side: number, mostLoss: number): TailAndSlope {
  const inverse = div(1, sqrt(mul(law.spread, x)));
  const u = mul(twoSum(x, -law.mean), inverse);
  const exponent = sqr(u);
  if (!(isUsual(x) && exponent.hi < LOG_RANGE - 40)) return { tail: NaN, slope: NaN };
  const sign = u.hi > 0 ? UPPER : LOWER;
  const half = scale(expExtended(neg(exponent)), 0.5);
  const near = erfcxExtended(scale(u, sign));
  const outer = mul(half, sub(near, scale(erfcxExtended(mul(twoSum(x, law.mean), inverse)), sign)));
  const tail = sign === side ? outer.hi : sub(1, outer).hi;
  return { tail: mostLoss * tail > half.hi * near.hi ? tail : NaN, slope: (2 * half.hi * law.height) / Math.sqrt(x) };
}

/** @kernel */
function inverseGaussianTail(x: number, law: InverseGaussian, side: Side): number {
  return tailAt(x, law, side, LOSS_TO).tail;
}

/** A step of Halley's method that is this small, beside the scale of the density, is the last. */
const FINAL_STEP = 2e-6;
const MOST_STEPS = 12;

/** Halley's method on the logarithm of the tail in ln x, from the root of its leading term. @kernel */
function inverseGaussianPoint(anyP: number, law: InverseGaussian, anySide: Side): number {
  if (!isUsualProbability(anyP)) return NaN;
  const p = Math.min(anyP, 1 - anyP);
  const side = anyP > 0.5 ? -anySide : anySide;
  const variation = law.spread.hi / (2 * law.mean);
  const k = 0.5 * Math.sqrt(variation) * normalQuantileExtended(p, side).hi;
  const root = Math.abs(k) + Math.sqrt(k * k + 1);
  let x = (law.mean * (k > 0 ? root * root : 1 / (root * root))) / (1 + Math.min(0.5 * variation, 1));
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    // Only the last step needs an accurate tail.
    const { tail, slope } = tailAt(x, law, side, 1e6);
    if (!(tail > 0)) return NaN;
    const rate = (-side * slope) / tail;
    const excess = (p - tail) / tail;
    const newton =
      (Math.abs(excess) < 1e-4 ? excess - excess * excess * (0.5 - excess / 3) : logUsual(p / tail).hi) / rate;
    const pull = ((x - law.mean) * (x + law.mean)) / (law.spread.hi * x);
    const bend = -0.5 - pull - rate;
    const step = Math.max(Math.min(newton / Math.max(1 + 0.5 * bend * newton, 0.5), 3), -3);
    if (Math.abs(step) * (1 + Math.abs(rate) + Math.abs(pull)) < FINAL_STEP) {
      const isAccurate = side === LOWER || inverseGaussianTail(x, law, UPPER) > 0;
      return isAccurate ? x + x * (step + 0.5 * step * step) : NaN;
    }
    x *= expExtended(step).hi;
  }
  return NaN;
}

const INVERSE_GAUSSIAN: Kernels<InverseGaussian> = {
  density: { at: inverseGaussianDensity, code: vectorize(inverseGaussianDensity) },
  logDensity: { at: inverseGaussianLogDensity, code: vectorize(inverseGaussianLogDensity) },
  tail: { at: inverseGaussianTail, code: vectorize(inverseGaussianTail) },
  point: { at: inverseGaussianPoint },
};

export function inverseGaussianTier(mean: number, shape: number): Tier | undefined {
  if (!isUsual(mean) || !isUsual(shape)) return undefined;
  const logHeight = sub(scale(logExtended(shape), 0.5), LN_SQRT_TWO_PI_DD);
  const spread = div(twoSquare(mean), shape / 2);
  return tierOf(INVERSE_GAUSSIAN, { mean, spread, height: expExtended(logHeight).hi, logHeight });
}
