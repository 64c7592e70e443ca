/**
 * The map of Owen's T for h ≥ 0 and a ≥ 0, with g = ha and the normal tail Q (Owen, Ann. Math. Statist. 27, 1956):
 *
 *   g ≥ 4     Q(h)/2, less the integral beyond a
 *   a ≤ 1     the integral up to a
 *   a > 1     Q(h)/2 + Q(g)(½ - Q(h)) - T(g, 1/a)
 */
import {
  add,
  atan2Extended,
  div,
  type DoubleDouble,
  expExtended,
  expScaled,
  HALF_PI_DD,
  mul,
  mulSafe,
  mulScaled,
  ONE_OVER_PI_DD,
  pair,
  scale,
  type Scaled,
  sqr,
  SQRT_HALF_DD,
  sub,
} from '@sf/core/internal';
import { erfcxExtended, erfTable } from '../errorFunction/tables';
import { entireMean, FAR_FROM, farIntegral, nearMean, panel } from './quadrature';

/** Beyond this g the integral beyond a is lost beside the whole. */
const COMPLETE_FROM = 9;

/** exp(x²/2)·Q(x)/2. @kernel */
function scaledHalfTail(x: DoubleDouble): DoubleDouble {
  return scale(erfcxExtended(mul(x, SQRT_HALF_DD)), 0.25);
}

/** @inline */
function overTwoPi(x: DoubleDouble): DoubleDouble {
  return mul(x, scale(ONE_OVER_PI_DD, 0.5));
}

/** T(h, a), for 0 ≤ h < 1e100 and 0 ≤ a < 1e100. @kernel */
export function owenIntegral(h: DoubleDouble, a: number): Scaled {
  const g = mul(h, a);
  const exponent = scale(sqr(h), -0.5);
  const isFar = g.hi >= FAR_FROM;
  const near = isFar ? pair(0) : overTwoPi(nearMean(Math.min(a, 1 / a), Math.min(g.hi, h.hi)));
  if (!isFar && a <= 1) return mulScaled(mulScaled(expScaled(exponent), near), a);
  const beyond = isFar ? scaledFarPart(h.hi, g) : reflectedPart(h, g, div(near, a), exponent);
  return mulScaled(expScaled(exponent), sub(scaledHalfTail(h), beyond));
}

/** exp(h²/2)·(T(h, ∞) - T(h, a)), for g ≥ FAR_FROM. @inline */
function scaledFarPart(h: number, g: DoubleDouble): DoubleDouble {
  if (g.hi > COMPLETE_FROM) return pair(0);
  return pair(0.5 * ONE_OVER_PI_DD.hi * h * expExtended(-0.5 * g.hi * g.hi).hi * farIntegral(h, g.hi));
}

/** The same for a > 1 and a smaller g, given exp(g²/2)·T(g, 1/a) and -h²/2. @inline */
function reflectedPart(h: DoubleDouble, g: DoubleDouble, mirrored: DoubleDouble, exponent: DoubleDouble): DoubleDouble {
  const product = mul(scaledHalfTail(g), erfTable(mul(h, SQRT_HALF_DD)));
  return mul(expExtended(sub(scale(sqr(g), -0.5), exponent)), sub(mirrored, product));
}

/** Nearer to the origin than this, the poles at t = ±ih are too close to the path for a panel. */
const PANELS_FROM = 0.25;

/** From this g on Laguerre's rule gives the integral beyond to its own last bit. */
const FAR_ALONE_FROM = 6;

/** The integral of exp((g² - t²)/2)/(h² + t²) from any g on. @compact */
function integralBeyond(h: number, g: number): DoubleDouble {
  if (g >= FAR_ALONE_FROM) return pair(farIntegral(h, g));
  const [middle, end] = [Math.max(0, 1 - g), FAR_ALONE_FROM - g];
  const far = expExtended(-end * (g + end / 2)).hi * farIntegral(h, FAR_ALONE_FROM);
  return add(add(panel(h, g, middle, end), far), middle > 0 ? panel(h, g, 0, middle) : 0);
}

/**
 * T(h, ∞) - T(h, a), the integral from a on, with relative accuracy of a few ulp. For h ≥ 0 and a ≥ 0, with h and ha
 * below 1e100.
 * @compact
 */
export function owenComplement(h: DoubleDouble, a: number): Scaled {
  const g = mulSafe(h, a);
  if (Math.max(h.hi, g.hi) >= PANELS_FROM) {
    const decay = expScaled(scale(add(sqr(h), sqr(g)), -0.5));
    return mulScaled(mulScaled(decay, overTwoPi(integralBeyond(h.hi, g.hi))), h);
  }
  // The integrand is 1/(1 + x²) less an entire function, whose integral from 0 on is (π/2)·erf(h/√2).
  const entire = sub(mul(HALF_PI_DD, erfTable(mul(h, SQRT_HALF_DD))), h.hi * g.hi * entireMean(h.hi, g.hi));
  return { mantissa: overTwoPi(sub(atan2Extended(1, a), entire)), exponent: 0 };
}
