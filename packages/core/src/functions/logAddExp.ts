/** Sums of numbers that are held as logarithms. The greatest is taken out, so that no exponential overflows. */
import { isList } from '../checks';
import { add, pair, sub } from '../doubleDouble/arithmetic';
import { type DoubleDouble, twoSum } from '../doubleDouble/exact';
import { toPair } from '../doubleDouble/scaled';
import { exp, expExtended, expScaled, NORMAL_EXP_TO } from '../elementary/exp';
import { log1pExtended, logUsual } from '../elementary/log';
import { Call } from '../policy/call';
import type { PolicyArgument } from '../policy/policy';
import { show } from '../policy/show';

/** It is NaN where the lesser term is out of range. @kernel */
function logAddExpKernel(greater: number, lesser: number): number {
  const gap = sub(lesser, greater);
  return gap.hi > -NORMAL_EXP_TO ? add(logUsual(add(expExtended(gap), 1)), greater).hi : NaN;
}

/**
 * ln(eˣ + eʸ), with no overflow or underflow on the way. NumPy: `logaddexp`. Within 1 ulp, counted in ulps of 1 where
 * the result is smaller.
 *
 * @example
 * logAddExp(1000, 1000); // 1000.6931471805599
 */
export function logAddExp(x: number, y: number, policy?: PolicyArgument): number {
  const sum = Number.isFinite(x) && Number.isFinite(y) ? logAddExpKernel(Math.max(x, y), Math.min(x, y)) : NaN;
  return sum === sum ? sum : logAddExpRare(new Call('logAddExp', [x, y], policy), x, y);
}

/** @compact */
function logAddExpRare(call: Call, x: number, y: number): number {
  if (call.hasNaN()) return NaN;
  return x === y ? x : Math.max(x, y) + exp(-Math.abs(x - y));
}

/** A term this far below the greatest is zero, in a sum of any length. */
const VANISHES_BELOW = -800;

/** sum + exp(x - greatest). @kernel */
function withTerm(sum: DoubleDouble, x: number, greatest: number): DoubleDouble {
  return x - greatest > VANISHES_BELOW ? add(sum, toPair(expScaled(twoSum(x, -greatest)))) : sum;
}

/**
 * ln Σ exp(xᵢ) over an array of any length, with no overflow or underflow on the way. SciPy: `logsumexp`. Within 1 ulp,
 * counted in ulps of 1 where the result is smaller. The empty sum gives -∞.
 *
 * @example
 * logSumExp([1000, 1000, -Infinity]); // 1000.6931471805599
 */
export function logSumExp(xs: ArrayLike<number>, policy?: PolicyArgument): number;
export function logSumExp(xs: ArrayLike<number>): number {
  if (!isList(xs) || !(xs.length >= 0)) throw new TypeError(`logSumExp: xs must be an array, not ${show(xs)}`);
  let [greatest, place] = [-Infinity, 0];
  for (let i = 0; i < xs.length; i++) {
    const x = xs[i];
    if (typeof x !== 'number') throw new TypeError(`logSumExp: xs[${i}] must be a number, not ${show(x)}`);
    if (x > greatest) place = i;
    greatest = Math.max(greatest, x);
  }
  if (!Number.isFinite(greatest)) return greatest;
  let others = pair(0);
  for (let i = 0; i < xs.length; i++) if (i !== place) others = withTerm(others, xs[i], greatest);
  return add(log1pExtended(others), greatest).hi;
}
