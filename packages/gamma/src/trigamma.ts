import type { PolicyArgument } from '@sf/core';
import {
  add,
  Call,
  div,
  divScaled,
  type DoubleDouble,
  fastTwoSum,
  geometricRow,
  mulScaled,
  PI_DD,
  piecewise,
  polynomial,
  sinPiExtended,
  sqr,
  sub,
  toNumber,
  toScaled,
  whenPromoted,
} from '@sf/core/internal';
import { TRIGAMMA, TRIGAMMA_ASYMPTOTIC } from './generated/digamma';
import { isPole, SIMPLE_POLE_TO } from './logGamma/gamma';
import { AMONG_POLES, AT_POLE } from './poles';
import { promotedTrigamma } from './promoted/gamma';

/** Where the table gives way to the asymptotic form (DLMF 5.15.8). */
const ASYMPTOTIC_FROM = 4;
const TABLE_FROM = 1 / 16;
/** From here on, 1/x as it is rounded is the result. */
const FIRST_TERM_FROM = 1e20;

/** @inline */
function asymptotic(x: number): DoubleDouble {
  const inverse = 1 / x;
  const z = inverse * inverse;
  const tail = x < FIRST_TERM_FROM ? div(1, x).lo : 0;
  return fastTwoSum(inverse, tail + z * (0.5 + inverse * polynomial(TRIGAMMA_ASYMPTOTIC, z)));
}

/** For x > SIMPLE_POLE_TO. Below the table, ψ₁(x) = ψ₁(x + 1) + 1/x². @inline */
function trigammaPositive(x: number): DoubleDouble {
  if (x >= ASYMPTOTIC_FROM) return asymptotic(x);
  const shift = x < TABLE_FROM ? 1 : 0;
  const shifted = piecewise(TRIGAMMA, geometricRow(TRIGAMMA, x + shift), x, shift);
  return x < TABLE_FROM ? add(shifted, div(1, sqr(x))) : shifted;
}

/** ψ₁(-a) = π²/sin²πa + 1/a² - ψ₁(a) (DLMF 5.15.6). It is NaN at a pole. @kernel */
function trigammaNegative(a: number): number {
  return add(sqr(div(PI_DD, sinPiExtended(a))), sub(div(1, sqr(a)), trigammaPositive(a))).hi;
}

/** @kernel */
function trigammaKernel(x: number): number {
  const y = x > SIMPLE_POLE_TO ? trigammaPositive(x).hi : NaN;
  return x < -SIMPLE_POLE_TO ? trigammaNegative(-x) : y;
}

/**
 * The trigamma function ψ₁(x), the derivative of digamma. SciPy: `polygamma(1, x)`. Within 1 ulp; honours
 * `promoteDouble`. Poles at 0, -1, -2, …
 *
 * @example
 * trigamma(1); // 1.6449340668482264
 */
export function trigamma(x: number, policy?: PolicyArgument): number {
  const promoted = whenPromoted(policy, promotedTrigamma, x);
  if (promoted === promoted) return promoted;
  const y = typeof x === 'number' ? trigammaKernel(x) : NaN;
  return y === y ? y : trigammaRare(x, policy);
}

/** @compact */
function trigammaRare(x: number, policy?: PolicyArgument): number {
  const call = new Call('trigamma', [x], policy);
  if (call.hasNaN()) return NaN;
  if (x === -Infinity) return call.domainError(AMONG_POLES);
  if (isPole(x)) return call.poleError(AT_POLE, Infinity);
  return call.checkRange(toNumber(divScaled(toScaled(1), mulScaled(toScaled(x), toScaled(x)))));
}
