/**
 * The families whose recurrences have linear factors (DLMF 18.9), for finite arguments. Where an argument is huge,
 * the term of degree j is divided by Sʲ, for a power of two S = 2^order near the growth of one step.
 */
import {
  add,
  type DoubleDouble,
  exponentOf,
  ldexp,
  mul,
  pair,
  scale,
  type Scaled,
  sub,
  twoSum,
  twoTo,
} from '@sf/core/internal';
import { overFactorial } from '../closedForms/factorial';
import { lifted, orderOf } from './rescaling';
import { recur } from './threeTerm';

/** Undoes the division by Sⁿ. @inline */
export function unscaled({ mantissa, exponent }: Scaled, n: number, order: number): Scaled {
  return { mantissa, exponent: exponent + n * order };
}

/** Hⱼ₊₁ = 2x·Hⱼ - 2j·Hⱼ₋₁. */
export function anyHermite(n: number, argument: number): Scaled {
  return lifted(argument, (n & 1) === 1, (x) => {
    const order = orderOf(x);
    const a = { constant: pair(ldexp(x, 1 - order)), slope: 0 };
    return unscaled(recur(n, a, { constant: pair(ldexp(2, -2 * order)), slope: 0 }), n, order);
  });
}

/** For α > -1. Rⱼ = j!·Lⱼ obeys Rⱼ₊₁ = (α + 1 - x + 2j)·Rⱼ - j(α + j)·Rⱼ₋₁. */
export function anyLaguerre(n: number, alpha: number, x: number): Scaled {
  const order = Math.min(1022, Math.max(orderOf(0.5 * alpha - 0.5 * x), orderOf(alpha) >> 1));
  const unit = twoTo(-order);
  const difference = order > 0 ? scale(sub(0.25 * alpha, 0.25 * x), 4 * unit) : sub(alpha, x);
  const a = { constant: add(difference, unit), slope: 2 * unit };
  const b = { constant: add(alpha * unit * unit, unit * unit), slope: unit * unit };
  return overFactorial(unscaled(recur(n, a, b), n, order), n);
}

/**
 * For λ = parameter + raise > -1/2 and n > 0. Rⱼ = j!·Cⱼ obeys Rⱼ₊₁ = 2(λ + j)x·Rⱼ - j(2λ + j - 1)·Rⱼ₋₁, and is a multiple
 * of λ.
 */
export function anyGegenbauer(n: number, parameter: number, argument: number, raise: 0 | 1 = 0): Scaled {
  const lambdaOrder = orderOf(parameter);
  const at = (base: number, x: number): Scaled => {
    const order = Math.max(lambdaOrder >> 1, x === 0 ? 0 : lambdaOrder + exponentOf(x));
    const lambda = (shift: number): DoubleDouble => twoSum(ldexp(base, shift), ldexp(raise, shift));
    const a = { constant: mul(lambda(-lambdaOrder), ldexp(x, 1 + lambdaOrder - order)), slope: ldexp(x, 1 - order) };
    const b = { constant: lambda(1 - 2 * order), slope: ldexp(1, -2 * order) };
    return overFactorial(unscaled(recur(n, a, b), n, order), n);
  };
  return lifted(parameter, raise === 0, (base) =>
    lifted(argument, (n & 1) === 1, (x) => at(base, x), lambdaOrder >> 1),
  );
}
