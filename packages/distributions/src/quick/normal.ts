/** The quick tier of the normal and log-normal laws, in the variable t = (x - mean)/(sd·√2) of the error function. */
import {
  add,
  type DoubleDouble,
  expExtended,
  LN_SQRT_TWO_PI_DD,
  logExtended,
  logUsual,
  mul,
  neg,
  scale,
  signOf,
  SQRT_TWO_DD,
  sub,
  twoSum,
  vectorize,
} from '@sf/core/internal';
import { erfcxTable, erfInvPositive } from '@sf/gamma/internal';
import { type Kernels, type Tier, tierOf } from '../base/quickTier';
import type { Side } from '../tails/logTail';
import {
  divByConstant,
  expInRange,
  factor,
  type Factor,
  isPositiveModerate,
  isUsualProbability,
  isUsualScale,
  mulByConstant,
  sqrShort,
} from './arithmetic';

/** @value */
interface Normal {
  readonly mean: number;
  /** sd·√2. */
  readonly unit: Factor;
  readonly logPeak: DoubleDouble;
  /** The kernels serve |t| up to here. */
  readonly reach: number;
}

/** Up to this t both tails are normal doubles. */
const USUAL_TO = 25;

function normalOf(mean: number, sd: number, reach: number): Normal {
  return { mean, unit: factor(mul(SQRT_TWO_DD, sd)), logPeak: neg(add(logExtended(sd), LN_SQRT_TWO_PI_DD)), reach };
}

/** ½ erfc t, for a head of 26 bits. @inline */
function tailAt(t: DoubleDouble, reach: number): number {
  if (!(Math.abs(t.hi) < reach)) return NaN;
  const sign = signOf(t.hi);
  const smaller = 0.5 * mul(expExtended(neg(sqrShort(t))), erfcxTable(scale(t, sign))).hi;
  return 0.5 - 0.5 * sign + sign * smaller;
}

/** The t at which the tail on this side is p. @inline */
function scoreAt(p: number, side: Side): DoubleDouble {
  const twice = 2 * Math.min(p, 1 - p);
  return scale(erfInvPositive(-twice, 1, twice), side * signOf(0.5 - p));
}

/** @inline */
function logDensityAt(x: number, law: Normal): DoubleDouble {
  return sub(law.logPeak, sqrShort(divByConstant(twoSum(x, -law.mean), law.unit)));
}

/** @kernel */
function normalDensity(x: number, law: Normal): number {
  return expInRange(logDensityAt(x, law));
}

/** What overflows on the way is NaN. @kernel */
function normalLogDensity(x: number, law: Normal): number {
  const y = logDensityAt(x, law).hi;
  return y > -Infinity ? y : NaN;
}

/** @kernel @small */
function normalTail(x: number, law: Normal, side: Side): number {
  return tailAt(scale(divByConstant(twoSum(x, -law.mean), law.unit), side), USUAL_TO);
}

/** Beyond this t, and with more than this factor lost against the mean, the error of t would show. */
const CANCELS_FROM = 2.8;
const LOSS_TO = 16;

/** @kernel @small */
function normalPoint(p: number, law: Normal, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  const t = scoreAt(p, side);
  const x = add(mulByConstant(t, law.unit), law.mean).hi;
  return Math.abs(t.hi) > CANCELS_FROM && LOSS_TO * Math.abs(x) < Math.abs(law.mean) ? NaN : x;
}

const NORMAL: Kernels<Normal> = {
  density: { at: normalDensity, code: vectorize(normalDensity) },
  logDensity: { at: normalLogDensity, code: vectorize(normalLogDensity) },
  tail: { at: normalTail, code: vectorize(normalTail) },
  point: { at: normalPoint, code: vectorize(normalPoint) },
};

export const normalTier = (mean: number, sd: number): Tier | undefined =>
  isUsualScale(mean, sd) ? tierOf(NORMAL, normalOf(mean, sd, USUAL_TO)) : undefined;

/** @inline */
function logNormalLog(x: number, law: Normal): DoubleDouble {
  const log = logUsual(x);
  const t = divByConstant(sub(log, law.mean), law.unit);
  const y = sub(sub(law.logPeak, log), sqrShort(t));
  return { hi: Math.abs(t.hi) < law.reach ? y.hi : NaN, lo: y.lo };
}

/** @kernel */
function logNormalDensity(x: number, law: Normal): number {
  return isPositiveModerate(x) ? expInRange(logNormalLog(x, law)) : NaN;
}

/** @kernel */
function logNormalLogDensity(x: number, law: Normal): number {
  return isPositiveModerate(x) ? logNormalLog(x, law).hi : NaN;
}

/** @kernel */
function logNormalTail(x: number, law: Normal, side: Side): number {
  if (!isPositiveModerate(x)) return NaN;
  return tailAt(scale(divByConstant(sub(logUsual(x), law.mean), law.unit), side), law.reach);
}

/** From this distance of ln x from mu on, the error of t would show in a quantile. */
export const REFINED_FROM = 16;

/** @kernel */
function logNormalPoint(p: number, law: Normal, side: Side): number {
  if (!isUsualProbability(p)) return NaN;
  const distance = mulByConstant(scoreAt(p, side), law.unit);
  return Math.abs(distance.hi) < REFINED_FROM ? expInRange(add(distance, law.mean)) : NaN;
}

const LOG_NORMAL: Kernels<Normal> = {
  density: { at: logNormalDensity, code: vectorize(logNormalDensity) },
  logDensity: { at: logNormalLogDensity, code: vectorize(logNormalLogDensity) },
  tail: { at: logNormalTail, code: vectorize(logNormalTail) },
  point: { at: logNormalPoint, code: vectorize(logNormalPoint) },
};

/** The logarithm's error of 2^-64 is magnified by t·√2/sigma, and stays below an ulp up to this multiple of sigma. */
const REACH_PER_SIGMA = 1000;
const LEAST_SIGMA = 0.002;

export const logNormalTier = (mu: number, sigma: number): Tier | undefined =>
  isUsualScale(mu, sigma) && sigma > LEAST_SIGMA
    ? tierOf(LOG_NORMAL, normalOf(mu, sigma, Math.min(USUAL_TO, REACH_PER_SIGMA * sigma)))
    : undefined;
