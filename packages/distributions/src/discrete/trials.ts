/** What the laws of repeated trials share. */
import { addSafe, divSafe, type DoubleDouble, log1pSafe, logSafe, mulSafe, pair, subSafe } from '@sf/core/internal';
import { betaLogTail } from '../gammaBeta/incomplete';
import { tailAtShape } from '../gammaBeta/inexactShape';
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

/** The probability of fewer than `failures` failures before so many successes, with its rate in the log odds of p. */
export function trialsTail(successes: DoubleDouble, failures: DoubleDouble, p: number, isPrecise: boolean): LogTail {
  const [x, y] = [pair(p), subSafe(1, p)];
  return tailAtShape(successes, (a) => tailAtShape(failures, (b) => betaLogTail(a, b, x, y, isPrecise)));
}
