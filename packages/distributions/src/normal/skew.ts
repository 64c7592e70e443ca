/** The standard skew normal law, with the density 2·φ(z)·Φ(az), for a shape a ≥ 0. Its lower tail is the thin one. */
import {
  abs,
  addSafe,
  addScaled,
  divSafe,
  type DoubleDouble,
  exp,
  expPrecise,
  increasingRoot,
  LN_SQRT_TWO_PI_DD,
  LN_TWO_DD,
  log,
  logPrecise,
  logScaled,
  mulSafe,
  mulScaled,
  pair,
  ratioOfProducts,
  scale,
  SQRT_HALF_DD,
  subSafe,
  subScaled,
  toNumber,
  toPairSafe,
  expScaled,
} from '@sf/core/internal';
import { erfcxPrecise, erfTable, owenComplement } from '@sf/gamma/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { trapezoid } from '../arithmetic/trapezoid';
import { logOn, logTail, type LogTail, LOWER, tailOnSide, UPPER } from '../tails/logTail';
import { normalLogDensity, normalTail } from './standard';

const timesShape = (z: DoubleDouble, a: number): DoubleDouble => (a === 0 ? pair(0) : mulSafe(z, a));

export function skewLogDensity(z: DoubleDouble, a: number): DoubleDouble {
  return addSafe(addSafe(normalLogDensity(z), LN_TWO_DD), logOn(normalTail(timesShape(z, a)), LOWER));
}

/** Where the density is below exp of minus half this, two terms give its ratio to the tail. */
const ASYMPTOTIC_FROM = 1e10;

function farTail(z: DoubleDouble, a: number): LogTail {
  const side = z.hi < 0 ? LOWER : UPPER;
  const density = skewLogDensity(z, a);
  const inner = tailOnSide(normalTail(timesShape(z, a)), LOWER).rate;
  if (Math.abs(z.hi) + inner === Infinity) return logTail(side, density, Infinity);
  const slope = sumOfProducts([abs(z)], [-side, a, inner]);
  const curvature = side === LOWER ? sumOfProducts([1], [a, a]) : 1;
  const rate = addScaled(slope, ratioOfProducts([curvature], [slope]));
  return logTail(side, subSafe(density, logScaled(rate)), toNumber(rate));
}

/**
 * The smaller tail. Its rate is given only far out. The cdf is Φ(z) - 2·T(z, a), with Owen's T, and that cancels in the thin
 * tail. So each tail is built on C = 2·(T(z, ∞) - T(z, a)), which is the thin tail at -|z|.
 */
export function skewTail(z: DoubleDouble, a: number): LogTail {
  if (a === 0) return normalTail(z);
  const h = abs(z);
  const g = h.hi * a;
  if (h.hi * h.hi + (z.hi < 0 ? g * g : 0) > ASYMPTOTIC_FROM) return farTail(z, a);
  const thin = mulScaled(g * g > ASYMPTOTIC_FROM ? 0 : owenComplement(h, a), 2);
  if (z.hi <= 0) return logTail(LOWER, logScaled(thin));
  const lower = h.hi < 1 ? addScaled(erfTable(mulSafe(h, SQRT_HALF_DD)), thin) : undefined;
  if (lower && toNumber(lower) < 0.5) return logTail(LOWER, logScaled(lower));
  return logTail(UPPER, logScaled(subScaled(mulScaled(expScaled(normalTail(h).log), 2), thin)));
}

/** Below this shape, the mode is the mean. */
const NEARLY_NORMAL_TO = 1e-16;

/** For a above that. At the mode, w = az solves w·Φ(w)/φ(w) = a². */
function modeInShapes(a: number): DoubleDouble {
  const target = subSafe(scale(logPrecise(a), 2), LN_SQRT_TWO_PI_DD);
  const miss = (w: number): DoubleDouble => {
    const halfSquare = mulSafe(w, w / 2);
    const beyond = mulScaled(expPrecise(scale(halfSquare, -1)), erfcxPrecise(mulSafe(w, SQRT_HALF_DD)));
    return subSafe(addSafe(logPrecise(mulSafe(w, subSafe(1, scale(toPairSafe(beyond), 0.5)))), halfSquare), target);
  };
  const guess = a < 1 ? 0.7 * a * a : Math.sqrt(0.25 + 3 * log(a));
  const w = increasingRoot((x) => miss(x).hi, { x: guess, step: guess / 4 }, 0, 60);
  return subSafe(w, miss(w).hi / (1 / w + w + w / a / a));
}

/** @param mean That of the standard law. */
export const skewMode = (a: number, mean: DoubleDouble): DoubleDouble =>
  a < NEARLY_NORMAL_TO ? mean : divSafe(modeInShapes(a), a);

/** The entropy less that of the standard normal law, which has the same mean square: the mean of -ln(2·Φ(az)). */
export function entropyShift(a: number): DoubleDouble {
  const unit = 1 / (1 + a);
  const integrand = (v: number): number[] => {
    const z = mulSafe(v, unit);
    return [-exp(skewLogDensity(z, a)) * logOn(normalTail(timesShape(z, a)), LOWER).hi];
  };
  return subSafe(mulSafe(trapezoid(integrand, { step: 0.25 })[0], unit), LN_TWO_DD);
}
