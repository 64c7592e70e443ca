/**
 * The law of (Z + δ)/S for δ ≥ 0, where S² is a chi-squared variable over its degrees of freedom ν.
 *
 *   t > 0   a mixture of beta laws over j = 0, ½, 1, …, with Poisson weights of mean δ²/2
 *   t ≤ 0   that series would alternate, so the mean over S of the normal tail or density is integrated
 */
import {
  add,
  addSafe,
  addScaled,
  asScaled,
  divScaled,
  type DoubleDouble,
  exp,
  expm1Extended,
  expm1Safe,
  log1pScaled,
  logScaled,
  mulSafe,
  mulScaled,
  ONE_OVER_SQRT_PI_DD,
  pair,
  ratioOfProducts,
  type Scaled,
  SQRT_TWO_DD,
  sqrtScaled,
  sub,
  subSafe,
  toNumber,
  toPairSafe,
} from '@sf/core/internal';
import { erfcxExtended } from '@sf/gamma/internal';
import { gammaLogDensity, halved } from '../gammaBeta/incomplete';
import { normalTail, scaledErfc } from '../normal/standard';
import { logSum, logTail, type LogTail, LOWER, UPPER } from '../tails/logTail';
import { type Mixture, mixtureDensity, mixtureSide, smallerTail, type Term } from './mixture';

export function tMixture(df: number, delta: number): Mixture {
  return { a: 0.5, b: halved(df), mean: ratioOfProducts([delta, delta, 0.5]), unit: 0.5 };
}

const oddsOf = ({ b }: Mixture, t: number): Scaled => divScaled(mulScaled(t, t), 2 * b);

/** The smaller tail for t > 0, with its rate in t. */
export function rightTail(mixture: Mixture, delta: number, t: number): LogTail {
  const { side, log, rate } = smallerTail(mixture, oddsOf(mixture, t), (_, odds, wanted) => {
    const tail = mixtureSide(mixture, odds, wanted);
    if (wanted === UPPER) return tail;
    const whole = logSum(tail.log, normalTail(pair(delta)).log);
    return logTail(LOWER, whole, whole.hi > -Infinity ? tail.rate * exp(subSafe(tail.log, whole)) : tail.rate);
  });
  return logTail(side, log, rate / (t / 2));
}

/** The logarithm of the density for t > 0, and its slope in ln t. */
export function rightDensity(mixture: Mixture, t: number): Term {
  const odds = oddsOf(mixture, t);
  const { log, rate: j } = mixtureDensity(mixture, odds);
  const slope = divScaled(addScaled(2 * j, mulScaled(odds, -2 * mixture.b - 1)), addScaled(odds, 1));
  return { log: addSafe(log, logScaled(divScaled(2, t))), rate: toNumber(slope) };
}

/** eᵘ - 1 - u. @kernel */
function expm1mx(u: number): number {
  if (Math.abs(u) > 0.25) return sub(expm1Extended(u), u).hi;
  let sum = 1;
  for (let n = 14; n > 2; n--) sum = 1 + (u / n) * sum;
  return (u * u * sum) / 2;
}

/** Where w, times the rates at which the integrand varies, is below this, the integrand is a power of w. */
const POWER_BELOW = 1e-17;
const NEGLIGIBLE = 1e-19;

/** The sums of the two integrands on one side of the peak, over their values at it. @value */
interface HalfSums {
  readonly density: DoubleDouble;
  readonly tail: DoubleDouble;
  /** The tail's last term, if the rest are in geometric progression; otherwise 0. */
  readonly last: number;
}

/**
 * At w = peak·exp(i·step) for i = 1, 2, …
 * @param quadratic Half the square of the peak.
 * @param linear c times the peak.
 * @param offset With `slope`, gives the argument of erfcx as offset + slope·w/peak.
 * @kernel
 */
function halfSums(
  df: number,
  step: number,
  quadratic: number,
  linear: number,
  offset: number,
  slope: number,
): HalfSums {
  const atPeak = erfcxExtended(offset + slope).hi;
  let density = pair(0);
  let tail = pair(0);
  for (let i = 1; ; i++) {
    const u = i * step;
    const ratio = exp(u);
    // Far to the left, the linear parts of `expm1mx` would cancel.
    const logPower =
      u < -1
        ? df * u + quadratic * (1 - ratio * ratio) + linear * (1 - ratio)
        : -u - quadratic * expm1mx(2 * u) - linear * expm1mx(u);
    const power = exp(logPower);
    const term = power * (erfcxExtended(offset + slope * ratio).hi / atPeak);
    density = add(density, power * ratio);
    tail = add(tail, term);
    if (ratio * (1 + quadratic + linear) < POWER_BELOW) return { density, tail, last: term };
    if (!(Math.max(term, power * ratio) > NEGLIGIBLE)) return { density, tail, last: 0 };
  }
}

/**
 * The lower tail at -τ ≤ 0, with its rate in t. With w = S√(ν + τ²), ρ = τ/√(ν + τ²) and c = ρδ, tail and density are
 * multiples of ∫ wⁿ⁻¹exp(-w²/2 - cw)·g(w) dw for n = ν + 1, where g is erfcx((ρw + δ)/√2)/w or 1. That is a peak in
 * ln w, on which the trapezoidal rule converges geometrically.
 */
export function leftTail(df: number, delta: number, tau: number): LogTail & { logDensity: DoubleDouble } {
  const total = addScaled(df, mulScaled(tau, tau));
  const rho = toPairSafe(divScaled(tau, sqrtScaled(total)));
  const c = mulSafe(rho, delta);
  const n = addSafe(df, 1);
  // The peak, where w² + cw = n.
  const w = divScaled(mulScaled(n, 2), addScaled(c, sqrtScaled(addScaled(mulScaled(c, c), mulScaled(n, 4)))));
  const linear = toPairSafe(mulScaled(c, w));
  const square = linear.hi < n.hi / 2 ? asScaled(subSafe(n, linear)) : mulScaled(w, w);
  const [peak, quadratic] = [toNumber(w), toNumber(square) / 2];

  const step = 1 / (Math.sqrt(5) * Math.sqrt(20 + df));
  const [offset, slope] = [delta * Math.SQRT1_2, rho.hi * peak * Math.SQRT1_2];
  const [right, left] = [step, -step].map((by) => halfSums(df, by, quadratic, linear.hi, offset, slope));
  const density = addSafe(addSafe(left.density, right.density), 1);
  const tail = addSafe(addSafe(left.tail, right.tail), 1);
  // What a power of w leaves to the left of the last node. It is huge for a tiny ν.
  const beyond = divScaled(
    left.last,
    df * step < POWER_BELOW ? mulScaled(df, step) : expm1Safe(Math.min(df * step, 700)),
  );
  const atPeak = scaledErfc(pair(offset + slope));

  const a = halved(df);
  const logShrink = mulSafe(a, log1pScaled(divScaled(mulScaled(tau, tau), df)));
  const exponent = addSafe(addSafe(mulSafe(delta, delta / 2), linear), logShrink);
  const log = subSafe(gammaLogDensity(a, mulScaled(square, 0.5)), exponent);
  const tailFactor = ratioOfProducts([addScaled(tail, beyond), atPeak, step]);
  const densityFactor = ratioOfProducts([density, w, step, SQRT_TWO_DD, ONE_OVER_SQRT_PI_DD], [sqrtScaled(total)]);
  return {
    ...logTail(LOWER, addSafe(log, logScaled(tailFactor)), toNumber(divScaled(densityFactor, tailFactor))),
    logDensity: addSafe(log, logScaled(densityFactor)),
  };
}
