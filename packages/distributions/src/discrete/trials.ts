/** What the laws of repeated trials share. */
import {
  addSafe,
  divSafe,
  divScaled,
  type DoubleDouble,
  log1pSafe,
  logSafe,
  mulSafe,
  pair,
  subSafe,
} from '@sf/core/internal';
import { sumOfProducts } from '../arithmetic/sumOfProducts';
import { betaLogDensity, betaLogTail } from '../gammaBeta/incomplete';
import { logAtShape, tailAtShape } from '../gammaBeta/inexactShape';
import { saddlepoint, type Saddlepoint, SADDLEPOINT_FROM } from '../gammaBeta/saddlepoint';
import type { LogTail } from '../tails/logTail';

/** 1 - 6p(1 - p). */
export function bernoulliExcess(p: number): number {
  return subSafe(1, mulSafe(mulSafe(p, 6), subSafe(1, p))).hi;
}

/** The entropy of one trial, over a divisor. */
export function bernoulliEntropy(p: number, divisor: number): number {
  return -addSafe(mulSafe(p / divisor, logSafe(p)), mulSafe(subSafe(1, p), divSafe(log1pSafe(-p), divisor))).hi;
}

/** Up to so many trials of a short binary fraction, a probability may be an exact double, and should come out as one. */
const EXACT_TO = 64;

export function mayBeExact(trials: number, p: number): boolean {
  return trials <= EXACT_TO && Number.isInteger(16 * p);
}

/** The beta law at p, if both its shapes are huge. */
function trialsSaddlepoint(a: DoubleDouble, b: DoubleDouble, p: number): Saddlepoint | undefined {
  if (Math.min(a.hi, b.hi) < SADDLEPOINT_FROM) return undefined;
  const q = subSafe(1, p);
  const excess = sumOfProducts([a.hi, p], [a.lo, p], [b.hi, p], [b.lo, p], [-a.hi], [-a.lo]);
  return saddlepoint({ a, b, mean: 0 }, divScaled(p, q), divScaled(excess, q));
}

/** ln(pᵃqᵇ/B(a, b)) for a successes and b failures. */
export function trialsLogDensity(
  successes: number,
  failures: DoubleDouble,
  p: number,
  isPrecise: boolean,
): DoubleDouble {
  return (
    trialsSaddlepoint(pair(successes), failures, p)?.logDensity ??
    logAtShape(failures, (b) => betaLogDensity(successes, b, pair(p), subSafe(1, p), isPrecise))
  );
}

/** The probability of fewer than `failures` failures before so many successes, with its rate in the log odds of p. */
export function trialsTail(successes: DoubleDouble, failures: DoubleDouble, p: number, isPrecise: boolean): LogTail {
  const [x, y] = [pair(p), subSafe(1, p)];
  return (
    trialsSaddlepoint(successes, failures, p)?.tail ??
    tailAtShape(successes, (a) => tailAtShape(failures, (b) => betaLogTail(a, b, x, y, isPrecise)))
  );
}
