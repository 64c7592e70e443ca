/**
 * The law of (Z + δ)/S for δ ≥ 0, where S² is a chi-squared variable over its degrees of freedom ν.
 *
 *   t > 0   a mixture of beta laws over j = 0, ½, 1, …, with Poisson weights of mean δ²/2
 *   t ≤ 0   that series would alternate, so the mean over S of the normal tail or density is integrated
 */
import {
  addSafe,
  addScaled,
  divScaled,
  type DoubleDouble,
  exp,
  expm1Extended,
  LN_SQRT_TWO_PI_DD,
  LN_TWO_DD,
  log1pScaled,
  logSafe,
  logScaled,
  mulSafe,
  mulScaled,
  neg,
  ONE_OVER_SQRT_PI_DD,
  pair,
  ratioOfProducts,
  SQRT_TWO_DD,
  sqrtScaled,
  sub,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { erfcxExtended } from '@sf/gamma/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { trapezoid } from '../arithmetic/trapezoid';
import { gammaLogDensity, gammaLogTail, halved } from '../gammaBeta/incomplete';
import { centralSaddlepoint, SADDLEPOINT_FROM } from '../gammaBeta/saddlepoint';
import { normalTail } from '../normal/standard';
import { logOn, logSum, logTail, type LogTail, LOWER, UPPER } from '../tails/logTail';
import { type Mixture, mixtureDensity, mixtureSide, peakAt, type Point, smallerTail, type Term } from './mixture';

export function tMixture(df: number, delta: number): Mixture {
  return { a: 0.5, b: halved(df), mean: ratioOfProducts([delta, delta, 0.5]), unit: 0.5 };
}

function pointOf({ b, mean }: Mixture, t: number): Point {
  const half = ratioOfProducts([t, t, 0.5]);
  return { value: divScaled(half, b), excess: () => sumOfProducts([half], [-0.5], [-1, mean]) };
}

/** From this mean of the weights on, their factor exp(-mean) is kept apart in a lower tail whose terms peak early. */
const APART_FROM = 1e9;
const EARLY_TO = 1e-3;

/** P(T ≤ t): the mixture, and P(T ≤ 0). */
function lowerTail(mixture: Mixture, delta: number, point: Point, peak: number): LogTail {
  const mean = toPairSafe(mixture.mean);
  const isUnnormalized = mean.hi > APART_FROM && peak < Math.min(EARLY_TO * mean.hi, SADDLEPOINT_FROM / 2);
  const { log, rate } = mixtureSide({ ...mixture, isUnnormalized }, point, LOWER, peak);
  const negative = isUnnormalized
    ? subSafe(neg(logSafe(delta)), addSafe(LN_SQRT_TWO_PI_DD, 0.5 / mean.hi))
    : normalTail(pair(delta)).log;
  if (peak > SADDLEPOINT_FROM / 2) return logTail(LOWER, log, rate);
  const whole = logSum(log, negative);
  return logTail(
    LOWER,
    isUnnormalized ? subSafe(whole, mean) : whole,
    whole.hi > -Infinity ? rate * exp(subSafe(log, whole)) : rate,
  );
}

/** The smaller tail for t > 0, with its rate in t. */
export function rightTail(mixture: Mixture, delta: number, t: number): LogTail {
  const { side, log, rate } = smallerTail(mixture, pointOf(mixture, t), (_, point, wanted, peak) =>
    wanted === UPPER ? mixtureSide(mixture, point, UPPER, peak) : lowerTail(mixture, delta, point, peak),
  );
  return logTail(side, log, rate / (t / 2));
}

/** ln(P(0 < T ≤ t)/P(0 < Z ≤ δ)). It is 0 at the median, where for a small δ the tails would cancel against ½. */
export function pastMedian(mixture: Mixture, t: number): number {
  const point = pointOf(mixture, t);
  const logErf = logOn(gammaLogTail(0.5, mixture.mean), LOWER);
  return subSafe(mixtureSide(mixture, point, LOWER, peakAt(mixture, point)).log, subSafe(logErf, LN_TWO_DD)).hi;
}

/** The logarithm of the density for t > 0, and its slope in ln t. */
export function rightDensity(mixture: Mixture, t: number): Term {
  const point = pointOf(mixture, t);
  const { log, rate: j } = mixtureDensity(mixture, point);
  const odds = point.value;
  const slope = divScaled(sumOfProducts([2, j], [-2, mixture.b, odds], [-1, odds]), addScaled(odds, 1));
  return { log: addSafe(log, logScaled(divScaled(2, t))), rate: toNumber(slope) };
}

/** eᵘ - 1 - u. @kernel */
function expm1mx(u: number): number {
  if (Math.abs(u) > 0.25) return sub(expm1Extended(u), u).hi;
  let sum = 1;
  for (let n = 14; n > 2; n--) sum = 1 + (u / n) * sum;
  return (u * u * sum) / 2;
}

/** With u = v - SPEED_UP·(e⁻ᵛ - 1 + v), the slow tail on the left dies away doubly exponentially in v. */
const SPEED_UP = 1 / 32;

/** Beyond this, erfcx is in proportion to the reciprocal of its argument. */
const MILLS_TO = 1e200;

/**
 * The lower tail at -τ ≤ 0, with its rate in t. The density is E[S·φ(δ + τS)]. By parts, the tail E[Q(δ + τS)] is τ/ν
 * times the density plus E[S²·Q(δ + τS)]. With w = S√(ν + τ²), ρ = τ/√(ν + τ²) and c = ρδ, both means are multiples of
 * ∫ wⁿ·exp(-w²/2 - cw)·g(w) dw/w for n = ν + 1, where g is 1 or w·erfcx((ρw + δ)/√2). They are integrated in ln w.
 */
export function leftTail(df: number, delta: number, tau: number): LogTail & { logDensity: DoubleDouble } {
  const total = addScaled(df, mulScaled(tau, tau));
  const rho = divScaled(tau, sqrtScaled(total));
  const c = mulScaled(rho, delta);
  const n = addSafe(df, 1);
  // The peak, where w² + cw = n.
  const w = divScaled(mulScaled(n, 2), addScaled(c, sqrtScaled(addScaled(mulScaled(c, c), mulScaled(n, 4)))));
  const [square, linear] = [mulScaled(w, w), toPairSafe(mulScaled(c, w))];
  const quadratic = toNumber(square) / 2;

  const [offset, slope] = [delta * Math.SQRT1_2, toNumber(mulScaled(rho, w)) * Math.SQRT1_2];
  const mills = (ratio: number): number => erfcxExtended(Math.min(offset, MILLS_TO) + slope * ratio).hi;
  const atPeak = mills(1);
  const integrands = (v: number): number[] => {
    const u = v - SPEED_UP * expm1mx(-v);
    const ratio = exp(u);
    const power = exp(-quadratic * expm1mx(2 * u) - linear.hi * expm1mx(u)) * (1 + SPEED_UP * (expm1mx(-v) - v));
    return [power, power * ratio * (mills(ratio) / atPeak)];
  };
  const [first, second] = trapezoid(integrands, { step: 1 / (Math.sqrt(5) * Math.sqrt(21 + df)) });
  const density = ratioOfProducts([first, w, SQRT_TWO_DD, ONE_OVER_SQRT_PI_DD], [sqrtScaled(total)]);
  const rest = ratioOfProducts([second, square, atPeak, Math.min(offset, MILLS_TO) || 1], [total, offset || 1]);
  const tail = addScaled(ratioOfProducts([density, tau], [df]), rest);

  // The factor (w²/2)ᵃ·exp(-w²/2)/Γ(a), where w²/2 may be too near to a for its own rounding.
  const a = halved(df);
  const halfSquare = mulScaled(square, 0.5);
  const logPrefix =
    centralSaddlepoint(a, Infinity, halfSquare, () => mulScaled(subSafe(1, linear), 0.5))?.logDensity ??
    gammaLogDensity(a, halfSquare);
  const logShrink = toPairSafe(mulScaled(a, log1pScaled(divScaled(mulScaled(tau, tau), df))));
  const log = subSafe(logPrefix, addSafe(addSafe(mulSafe(delta, delta / 2), linear), logShrink));
  return {
    ...logTail(LOWER, addSafe(log, logScaled(tail)), toNumber(divScaled(density, tail))),
    logDensity: addSafe(log, logScaled(density)),
  };
}
