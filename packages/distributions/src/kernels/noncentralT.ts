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
  divSafe,
  divScaled,
  type DoubleDouble,
  exp,
  expm1Extended,
  expm1Precise,
  expm1Safe,
  expScaled,
  log1pSafe,
  log1pScaled,
  logPrecise,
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
import { erfcxExtended, logGammaPrecise } from '@sf/gamma/internal';
import { gaussianTail, scaledErfc } from './gaussian';
import { gammaLogDensity, halved } from './incomplete';
import { logSum, type LogTail, logTail, LOWER, UPPER } from './logTail';
import { type Mixture, mixtureDensity, mixtureSide, smallerTail, type Term } from './mixture';
import type { Shape } from './moments';

export function tMixture(df: number, delta: number): Mixture {
  return { a: 0.5, b: halved(df), mean: ratioOfProducts([delta, delta, 0.5]), unit: 0.5 };
}

const oddsOf = ({ b }: Mixture, t: number): Scaled => divScaled(mulScaled(t, t), 2 * b);

/** The smaller tail for t > 0, with its rate in t. */
export function rightTail(mixture: Mixture, delta: number, t: number): LogTail {
  const { side, log, rate } = smallerTail(mixture, oddsOf(mixture, t), (_, odds, wanted) => {
    const tail = mixtureSide(mixture, odds, wanted);
    if (wanted === UPPER) return tail;
    const whole = logSum(tail.log, gaussianTail(pair(delta)).log);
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
function curve(u: number): number {
  if (Math.abs(u) > 0.25) return sub(expm1Extended(u), u).hi;
  let sum = 1;
  for (let n = 14; n > 2; n--) sum = 1 + (u / n) * sum;
  return (u * u * sum) / 2;
}

/** Where w, times the rates at which the integrand varies, is below this, the integrand is a power of w. */
const POWER_BELOW = 1e-17;
const NEGLIGIBLE = 1e-19;

/** The sums of the two integrands on one side of the peak, over their values at it. @value */
interface Flank {
  readonly density: DoubleDouble;
  readonly tail: DoubleDouble;
  /** The tail's last term, if the rest are in geometric progression; otherwise 0. */
  readonly last: number;
}

/**
 * At w = peak·exp(i·pace) for i = 1, 2, …
 * @param bend Half the square of the peak.
 * @param pull c times the peak.
 * @param offset With `reach`, gives the argument of erfcx as offset + reach·w/peak.
 * @kernel
 */
function flank(df: number, pace: number, bend: number, pull: number, offset: number, reach: number): Flank {
  const atPeak = erfcxExtended(offset + reach).hi;
  let density = pair(0);
  let tail = pair(0);
  for (let i = 1; ; i++) {
    const u = i * pace;
    const stretch = exp(u);
    // Far to the left, the linear parts of the curves would cancel.
    const logPower =
      u < -1
        ? df * u + bend * (1 - stretch * stretch) + pull * (1 - stretch)
        : -u - bend * curve(2 * u) - pull * curve(u);
    const power = exp(logPower);
    const term = power * (erfcxExtended(offset + reach * stretch).hi / atPeak);
    density = add(density, power * stretch);
    tail = add(tail, term);
    if (stretch * (1 + bend + pull) < POWER_BELOW) return { density, tail, last: term };
    if (!(Math.max(term, power * stretch) > NEGLIGIBLE)) return { density, tail, last: 0 };
  }
}

/**
 * The lower tail at -τ ≤ 0, with its rate in t. With w = S√(ν + τ²), ρ = τ/√(ν + τ²) and c = ρδ, tail and density are
 * multiples of ∫ wⁿ⁻¹exp(-w²/2 - cw)·g(w) dw for n = ν + 1, where g is erfcx((ρw + δ)/√2)/w or 1. That is a hump in
 * ln w, on which the trapezoidal rule converges geometrically.
 */
export function leftTail(df: number, delta: number, tau: number): LogTail & { logDensity: DoubleDouble } {
  const total = addScaled(df, mulScaled(tau, tau));
  const rho = toPairSafe(divScaled(tau, sqrtScaled(total)));
  const c = mulSafe(rho, delta);
  const n = addSafe(df, 1);
  // The peak, where w² + cw = n.
  const w = divScaled(mulScaled(n, 2), addScaled(c, sqrtScaled(addScaled(mulScaled(c, c), mulScaled(n, 4)))));
  const pull = toPairSafe(mulScaled(c, w));
  const square = pull.hi < n.hi / 2 ? asScaled(subSafe(n, pull)) : mulScaled(w, w);
  const [peak, bend] = [toNumber(w), toNumber(square) / 2];

  const step = 1 / (Math.sqrt(5) * Math.sqrt(20 + df));
  const [offset, reach] = [delta * Math.SQRT1_2, rho.hi * peak * Math.SQRT1_2];
  const [right, left] = [step, -step].map((pace) => flank(df, pace, bend, pull.hi, offset, reach));
  const density = addSafe(addSafe(left.density, right.density), 1);
  const tail = addSafe(addSafe(left.tail, right.tail), 1);
  // What a power of w leaves to the left of the last node. It is huge for a tiny ν.
  const beyond = divScaled(
    left.last,
    df * step < POWER_BELOW ? mulScaled(df, step) : expm1Safe(Math.min(df * step, 700)),
  );
  const atPeak = scaledErfc(pair(offset + reach));

  const a = halved(df);
  const logShrink = mulSafe(a, log1pScaled(divScaled(mulScaled(tau, tau), df)));
  const exponent = addSafe(addSafe(mulSafe(delta, delta / 2), pull), logShrink);
  const log = subSafe(gammaLogDensity(a, mulScaled(square, 0.5)), exponent);
  const tailFactor = ratioOfProducts([addScaled(tail, beyond), atPeak, step]);
  const densityFactor = ratioOfProducts([density, w, step, SQRT_TWO_DD, ONE_OVER_SQRT_PI_DD], [sqrtScaled(total)]);
  return {
    ...logTail(LOWER, addSafe(log, logScaled(tailFactor)), toNumber(divScaled(densityFactor, tailFactor))),
    logDensity: addSafe(log, logScaled(densityFactor)),
  };
}

/** From here the series of the variance of 1/S is summed. */
const SERIES_FROM = 400;
/** Beyond this the cumulants cancel too far, and are interpolated in 1/ν between here and their limits. */
const INTERPOLATE_FROM = 1e7;

/** ln(E[1/S²]/E[1/S]²) = ln z + 2 ln Γ(z) - 2 ln Γ(z + ½), with z = ν/2 - 1 (DLMF 5.11.8). */
function logMomentRatio(df: number): DoubleDouble {
  const z = df / 2 - 1;
  if (df < SERIES_FROM)
    return addSafe(logPrecise(z), mulSafe(subSafe(logGammaPrecise(z), logGammaPrecise(addSafe(z, 0.5))), 2));
  const u = divSafe(1, z);
  const v = mulSafe(u, u);
  const rest = v.hi * (1 / 320 - v.hi * (17 / 7168 - v.hi * (31 / 9216)));
  return mulSafe(u, addSafe(0.25, mulSafe(v, addSafe(divSafe(-1, 96), rest))));
}

/** The mean of 1/S, for ν > 1. */
export function inverseChiMean(df: number): number {
  if (df >= SERIES_FROM) return exp(mulSafe(addSafe(log1pSafe(-2 / df), logMomentRatio(df)), -0.5));
  return toNumber(
    mulScaled(sqrtScaled(df / 2), expScaled(subSafe(logGammaPrecise((df - 1) / 2), logGammaPrecise(df / 2)))),
  );
}

/** The deviation of 1/S over its mean, for ν > 2, and its shape, for ν > 3 and 4. */
export function inverseChiShape(df: number): Shape & { variation: number } {
  const v = expm1Precise(logMomentRatio(df));
  const variation = toNumber(sqrtScaled(v));
  if (df > INTERPOLATE_FROM) {
    const known = inverseChiShape(INTERPOLATE_FROM);
    const between = (limit: number, value: number): number => limit + (value - limit) * (INTERPOLATE_FROM / df);
    return {
      variation,
      skewness: between(5 * Math.SQRT1_2, known.skewness * Math.sqrt(INTERPOLATE_FROM)) / Math.sqrt(df),
      kurtosisExcess: between(24, known.kurtosisExcess * INTERPOLATE_FROM) / df,
    };
  }
  // Over powers of the mean, E[1/S³] is r(ν - 2)/(ν - 3) and E[1/S⁴] is r²(ν - 2)/(ν - 4), with r = 1 + v.
  const r = addSafe(v, 1);
  const third = subSafe(divSafe(r, df - 3), mulSafe(v, 2));
  const lead = divSafe(mulSafe(mulSafe(r, r), 2), df - 4);
  const fourth = subSafe(lead, addSafe(mulSafe(third, 4), mulSafe(v, addSafe(4, mulSafe(v, 2)))));
  return { variation, skewness: third.hi / (v.hi * variation), kurtosisExcess: fourth.hi / (v.hi * v.hi) };
}
