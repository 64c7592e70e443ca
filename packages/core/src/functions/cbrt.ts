import { horner, polynomial } from '../approximation/horner';
import { highWord, MIN_NORMAL, signOf, twoTo } from '../float/bits';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';

/** ((1 + t)^⅓ - 1)/t, by the binomial series. */
const BINOMIAL = [1 / 3, -1 / 9, 5 / 81, -10 / 243, 22 / 729];

/** 1/c and the cube root of c, for c = 1.5, 3 and 6, as far as a first guess needs them. */
const CENTRES = /* @__PURE__ */ Float64Array.of(0.666667, 1.14471, 0.333333, 1.44225, 0.166667, 1.81712);

/** Adding and subtracting 1.5·2^36 rounds a number up to 2 to 17 bits, so that its cube is exact. */
const ROUNDER = 103079215104;

/** For a normal x. A short guess at the root of x/8ᵏ leaves an exact remainder, and the series corrects for that. @kernel */
function cbrtKernel(x: number): number {
  const biased = (highWord(x) >> 20) & 0x7ff;
  // A third of it, rounded down.
  const third = (biased * 21846) >> 16;
  const unit = twoTo(341 - third);
  const m = Math.abs(x) * unit * (unit * unit);
  const row = (biased - 3 * third) << 1;
  const u = m * CENTRES[row] - 1;
  const guess = CENTRES[row + 1] * (1 + u * polynomial(BINOMIAL, u)) + ROUNDER - ROUNDER;
  const cube = guess * guess * guess;
  const t = (m - cube) / cube;
  return (guess + guess * t * horner(BINOMIAL, t)) * (signOf(x) / unit);
}

/**
 * The real cube root. Within 1 ulp, and exact for a perfect cube; honours `promoteDouble`.
 *
 * @example
 * cbrt(-27); // -3
 */
export function cbrt(x: number, policy?: PolicyArgument): number {
  if (Number.isFinite(x) && Math.abs(x) >= MIN_NORMAL) return cbrtKernel(x);
  if (new Call('cbrt', [x], policy).hasNaN()) return NaN;
  return x !== 0 && Math.abs(x) < MIN_NORMAL ? cbrtKernel(x * twoTo(54)) * twoTo(-18) : x;
}
