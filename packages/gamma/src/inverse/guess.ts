/**
 * First guesses for the point t at which a tail is p ≤ ½. For a beta law t is the odds x/(1 - x); for a gamma law,
 * which has an infinite b, it is x.
 */
import { exp, log, log1pExtended, SQRT_TWO } from '@sf/core/internal';
import { erfcInvKernel } from '../erfInv';
import { LOWER } from '../incomplete/tail';
import { logGammaAtPrecision } from '../logGamma/atPrecision';
import { logBeta } from '../logGamma/difference';

/** The standard normal deviate with the same tail. @inline */
export function normalScore(p: number, side: number): number {
  return side * SQRT_TWO * erfcInvKernel(2 * p);
}

/** The skewness term of a nearly normal law's excess (a + b)x - a, where `skew` is (b - a)/(a + b). @inline */
export function excessAt(z: number, size: number, skew: number): number {
  return z * Math.sqrt(size) + (skew * (z * z - 1)) / 3;
}

/** The expansion holds while z² is at most this multiple of the smaller shape. */
const CENTRAL_TO = 4;

/** The Cornish-Fisher expansion of ln t, whose cumulants are polygamma functions, here in powers of 1/(a - ½). @kernel */
function centralGuess(a: number, b: number, z: number): number {
  const u = 1 / (a - 0.5);
  const v = 1 / (b - 0.5);
  const cubes = u * u * u + v * v * v;
  const variance = u + v - cubes * (1 / 12);
  const deviation = Math.sqrt(variance);
  const inverse = 1 / variance;
  // The standardised cumulants of orders 3, 4 and 5, each times a power of the deviation.
  const third = (v * v - u * u) * (1 - (u * u + v * v) / 4) * inverse;
  const fourth = 2 * cubes * inverse;
  const fifth = 6 * third * (u * u + v * v);
  const skewSquared = third * third * inverse;
  const kurtosis = fourth * inverse;
  const w = z * z;
  const odd = 1 + kurtosis * (w - 3) * (1 / 24) - skewSquared * (2 * w - 5) * (1 / 36);
  const even =
    third *
      ((w - 1) * (1 / 6) -
        kurtosis * ((w - 5) * w + 2) * (1 / 24) +
        skewSquared * ((12 * w - 53) * w + 17) * (1 / 324)) +
    fifth * inverse * ((w - 6) * w + 3) * (1 / 120);
  return (a - 0.5) * (b === Infinity ? 1 : v) * exp((u * u - v * v) * (1 / 24) + deviation * z * odd + even);
}

/** The t at which the leading term xᵃ/(a·B(a, b)) of the lower tail is exp(logP); NaN if that term does not lead. @kernel */
function powerGuess(a: number, b: number, logP: number, logNormalizer: number): number {
  const x = exp((logP + log(a) + logNormalizer) / a);
  const reach = b === Infinity ? x / (a + 1) : (x * (b + 1)) / (a + 1);
  if (!(reach < 0.5 && (b === Infinity || x < 0.9))) return NaN;
  if (b === Infinity) return x / (1 - reach);
  return x / (1 - x) / (1 - (x * (b - 1)) / (a + 1));
}

/** @kernel */
function tailGuess(a: number, b: number, p: number, side: number, logNormalizer: number): number {
  const logP = log(p);
  const logRest = log1pExtended(-p).hi;
  const left = powerGuess(a, b, side === LOWER ? logP : logRest, logNormalizer);
  if (left === left) return left;
  if (b === Infinity) return side === LOWER ? a / 2 : a + Math.max(-logP + Math.min(log(a), 0), 0.5);
  const right = powerGuess(b, a, side === LOWER ? logRest : logP, logNormalizer);
  if (right === right) return 1 / right;
  return side === LOWER ? a / (b - logP) : (a - logP) / b;
}

/** @inline */
function isCentral(shape: number, z: number): boolean {
  return shape >= 1 && z * z < CENTRAL_TO * (shape - 0.5);
}

/** For a caller that has ln B(a, b), or ln Γ(a). It may be zero or infinite. @kernel */
export function guessFromNormalizer(a: number, b: number, p: number, side: number, logNormalizer: number): number {
  const z = normalScore(p, side);
  return isCentral(Math.min(a, b), z) ? centralGuess(a, b, z) : tailGuess(a, b, p, side, logNormalizer);
}

/** The same for any caller. @kernel */
export function guessPoint(a: number, b: number, p: number, side: number): number {
  const z = normalScore(p, side);
  if (isCentral(Math.min(a, b), z)) return centralGuess(a, b, z);
  return tailGuess(a, b, p, side, (b === Infinity ? logGammaAtPrecision(a, false) : logBeta(a, b, false)).hi);
}
