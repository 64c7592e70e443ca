/**
 * The gamma and beta laws in logarithms, at points that may lie beyond the range of doubles. Densities and rates are in
 * ln z for the gamma law, and in the log odds for the beta law.
 */
import {
  addSafe,
  divSafe,
  divScaled,
  type DoubleDouble,
  exponentOf,
  expScaled,
  ldexp,
  LN_TWO_DD,
  log1pSafe,
  logSafe,
  mulSafe,
  mulScaled,
  pair,
  type Scaled,
  subSafe,
  toPairSafe,
} from '@sf/core/internal';
import { betaLogPrefix, betaTail, gammaLogPrefix, gammaTail, invertTail, SMALLER, type Tail } from '@sf/gamma/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { logOn, logSum, logTail, type LogTail, LOWER, opposite, reflected, type Side, UPPER } from '../tails/logTail';
import { centralSaddlepoint, type Saddlepoint } from './saddlepoint';

/** Half of some degrees of freedom, kept above zero. */
export const halved = (df: number): number => Math.max(df / 2, Number.MIN_VALUE);

function fromTail({ side, log, ratio, weight }: Tail): LogTail {
  return logTail(side as Side, addSafe(log, logSafe(ratio)), weight / ratio.hi);
}

/** A point below 2^LIFT_TO would lose its tail. It is raised to there, where the law is still its leading power. */
const LIFT_TO = -900;

const sizeOf = (x: Scaled): number => x.exponent + exponentOf(x.mantissa.hi);
const liftFor = (x: Scaled): number => Math.max(LIFT_TO - sizeOf(x), 0);

function lifted(x: Scaled): DoubleDouble {
  return toPairSafe(liftFor(x) > 0 ? { mantissa: x.mantissa, exponent: LIFT_TO - exponentOf(x.mantissa.hi) } : x);
}

function loweredLog(log: DoubleDouble, a: number, lift: number): DoubleDouble {
  return lift === 0 ? log : subSafe(log, mulSafe(a, mulSafe(LN_TWO_DD, lift)));
}

/** With an upper tail below exp of this, the lower one is 1 and the shape is tiny. */
const LOG_NEGLIGIBLE = -50;

function loweredTail(tail: LogTail, a: number, lift: number): LogTail {
  if (lift === 0) return tail;
  if (tail.side === UPPER && tail.log.hi < LOG_NEGLIGIBLE) {
    const gain = addSafe(logSafe(a), logSafe(mulSafe(LN_TWO_DD, lift)));
    if (gain.hi < LOG_NEGLIGIBLE + 10) return logTail(UPPER, logSum(tail.log, gain), 0);
  }
  return logTail(LOWER, loweredLog(logOn(tail, LOWER), a, lift), a);
}

/** ln(zᵃe⁻ᶻ/Γ(a)), for z > 0. */
export function gammaLogDensity(a: number, z: Scaled): DoubleDouble {
  const x = lifted(z);
  return x.hi === Infinity ? pair(-Infinity) : loweredLog(gammaLogPrefix(a, x, false), a, liftFor(z));
}

export function gammaLogTail(a: number, z: Scaled): LogTail {
  const x = lifted(z);
  if (x.hi === Infinity) return logTail(UPPER, pair(-Infinity), Infinity);
  return loweredTail(fromTail(gammaTail(a, x, SMALLER, false)), a, liftFor(z));
}

/** The gamma law at the point top/bottom, if its shape is so large that this ratio cannot be rounded. */
export function gammaSaddlepoint(a: number, top: number, bottom: number): Saddlepoint | undefined {
  return centralSaddlepoint(a, Infinity, divScaled(top, bottom), () =>
    divScaled(sumOfProducts([top], [-a, bottom]), bottom),
  );
}

/** ln(xᵃyᵇ/B(a, b)), for x + y = 1. */
export function betaLogDensity(
  a: number,
  b: number,
  x: DoubleDouble,
  y: DoubleDouble,
  isPrecise = false,
): DoubleDouble {
  return betaLogPrefix(a, b, x, y, isPrecise);
}

export function betaLogTail(a: number, b: number, x: DoubleDouble, y: DoubleDouble, isPrecise = false): LogTail {
  const tail = fromTail(betaTail(a, b, x, y, SMALLER, isPrecise));
  return a === b && x.hi === 0.5 && x.lo === 0 ? logTail(tail.side, subSafe(0, LN_TWO_DD), tail.rate) : tail;
}

/** With b above 2^GAMMA_LIKE_FROM and a below the root of that, only the product of b and the odds matters. */
const GAMMA_LIKE_FROM = 400;

/** For odds below 2: a b, x and y that stand for them, and the lift that is left to undo. */
function inRange(a: number, b: number, odds: Scaled): { b: number; x: DoubleDouble; y: DoubleDouble; lift: number } {
  const spare = exponentOf(a) < GAMMA_LIKE_FROM / 2 ? Math.max(exponentOf(b) - GAMMA_LIKE_FROM, 0) : 0;
  const transfer = Math.min(liftFor(odds), spare);
  const raised = { mantissa: odds.mantissa, exponent: odds.exponent + transfer };
  const t = lifted(raised);
  const x = divSafe(t, addSafe(t, 1));
  return { b: ldexp(b, -transfer), x, y: subSafe(1, x), lift: liftFor(raised) };
}

/** `betaLogDensity` at the odds x/y. */
function oddsLogDensity(a: number, anyB: number, odds: Scaled): DoubleDouble {
  if (sizeOf(odds) > 0) return oddsLogDensity(anyB, a, divScaled(1, odds));
  const { b, x, y, lift } = inRange(a, anyB, odds);
  return loweredLog(betaLogDensity(a, b, x, y), a, lift);
}

export function oddsLogTail(a: number, anyB: number, odds: Scaled): LogTail {
  if (sizeOf(odds) > 0) return reflected(oddsLogTail(anyB, a, divScaled(1, odds)));
  const { b, x, y, lift } = inRange(a, anyB, odds);
  return loweredTail(betaLogTail(a, b, x, y), a, lift);
}

/** The density of a beta law at its odds, or for an infinite b, that of a gamma law at its point. */
export const centralLogDensity = (a: number, b: number, point: Scaled): DoubleDouble =>
  b === Infinity ? gammaLogDensity(a, point) : oddsLogDensity(a, b, point);

export const centralLogTail = (a: number, b: number, point: Scaled): LogTail =>
  b === Infinity ? gammaLogTail(a, point) : oddsLogTail(a, b, point);

/** A point below 2^LIFT_TO, from the leading power of the lower tail. */
function extrapolated(a: number, b: number, p: number, side: Side): Scaled {
  const edge = { mantissa: pair(1), exponent: LIFT_TO };
  const tail = centralLogTail(a, b, edge);
  return mulScaled(
    edge,
    expScaled(divSafe(subSafe(side === LOWER ? logSafe(p) : log1pSafe(-p), logOn(tail, LOWER)), a)),
  );
}

/** A shape this far above the other, and above 1, only scales the odds. */
const DOMINANT_FROM = 1e40;

/** The odds at which the tail of a beta law on this side is p; for an infinite b, the point of a gamma law. */
export function pointOfTail(a: number, b: number, p: number, side: Side): Scaled {
  if (b < Infinity && Math.max(a, b) > DOMINANT_FROM) {
    const most = DOMINANT_FROM * Math.max(Math.min(a, b), 1);
    if (b > most) return mulScaled(pointOfTail(a, most, p, side), divScaled(most, b));
    if (a > most) return mulScaled(pointOfTail(most, b, p, side), divScaled(a, most));
  }
  const t = invertTail(a, b, p, side);
  if (t.exponent === 0 && t.mantissa.hi > 1e-270 && t.mantissa.hi < 1e270) return t;
  if (sizeOf(t) < LIFT_TO) return extrapolated(a, b, p, side);
  return b < Infinity && sizeOf(t) > -LIFT_TO ? divScaled(1, extrapolated(b, a, p, opposite(side))) : t;
}

/** ln(μᵏe^-μ/k!), for real k ≥ 0. */
export function poissonLogMass(k: number, mean: Scaled): DoubleDouble {
  return k === 0 ? subSafe(0, toPairSafe(mean)) : subSafe(gammaLogDensity(k, mean), logSafe(k));
}
