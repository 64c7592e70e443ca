import type { PolicyArgument } from '@sf/core';
import { Call, sub, toPair } from '@sf/core/internal';
import { usualGamma } from './gamma';
import { isPole, signOfGamma } from './logGamma/gamma';
import { AMONG_POLES, AT_POLE } from './poles';
import { gammaPrecise } from './precise/logGamma';

/** The last single-precision number whose Γ is finite. */
const FINITE_TO = 35.040096282958984;
/** Below this Γ(x) rounds to zero, even next to a pole. */
const NONZERO_FROM = -42;

/** Twice the error of the double-precision result. */
const ERROR_BOUND = 4.5e-16;

const TOO_LARGE = 'the result is too large; single precision ends near 3.4e38';
const TOO_SMALL = 'the result rounds to zero; single precision ends near 1.4e-45';

/** Of two neighbours in single precision, the nearer to Γ(x). @compact */
function nearer(x: number, inner: number, outer: number): number {
  return sub(toPair(gammaPrecise(x)), (inner + outer) / 2).hi * (inner + outer) > 0 ? outer : inner;
}

/** Γ(x) rounded once to single precision, given y, its rounding to double. @inline */
function rounded(x: number, y: number): number {
  const inner = Math.fround(y * (1 - ERROR_BOUND));
  const outer = Math.fround(y * (1 + ERROR_BOUND));
  return inner === outer ? inner : nearer(x, inner, outer);
}

/**
 * Γ(x) in single precision: the argument is rounded to it, and the result is correctly rounded to it. C: `tgammaf`.
 * It overflows above 35.0400981, and underflows gradually down the negative axis.
 *
 * @example
 * gammaF32(0.5); // 1.7724539041519165
 */
export function gammaF32(x: number, policy?: PolicyArgument): number {
  const single = typeof x === 'number' ? Math.fround(x) : NaN;
  const usual = single >= NONZERO_FROM && single <= FINITE_TO ? usualGamma(single) : NaN;
  const y = usual === usual ? rounded(single, usual) : Math.fround(1 / single);
  if (usual === usual && y !== 0) return y;

  const call = new Call('gammaF32', [x], policy);
  if (call.hasNaN() || x === Infinity) return x;
  if (single === -Infinity) return call.domainError(AMONG_POLES);
  if (isPole(single)) return call.poleError(AT_POLE, single === 0 ? 1 / single : NaN);
  if (single > FINITE_TO) return call.overflowError(Infinity, TOO_LARGE);
  if (single < NONZERO_FROM) return call.underflowError(0 * signOfGamma(single), TOO_SMALL);
  if (y === 0) return call.underflowError(y, TOO_SMALL);
  return Math.abs(y) < Infinity ? y : call.overflowError(y, TOO_LARGE);
}
