import type { PolicyArgument } from '@sf/core';
import {
  add,
  addLoosely,
  Call,
  divExtended,
  divScaled,
  type DoubleDouble,
  fastTwoSum,
  geometricRow,
  mulScaled,
  mulShort,
  neg,
  PI_DD,
  piecewise,
  polynomial,
  sinPiExtended,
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

/** For x below FIRST_TERM_FROM. @inline */
function asymptotic(x: number): DoubleDouble {
  const inverse = 1 / x;
  const z = inverse * inverse;
  const { hi, lo } = divExtended(1, x);
  return fastTwoSum(hi, lo + z * (0.5 + inverse * polynomial(TRIGAMMA_ASYMPTOTIC, z)));
}

/** For x > SIMPLE_POLE_TO. Below the table, ψ₁(x) = ψ₁(x + 1) + 1/x². @inline */
function belowAsymptotic(x: number): DoubleDouble {
  const shift = x < TABLE_FROM ? 1 : 0;
  const shifted = piecewise(TRIGAMMA, geometricRow(TRIGAMMA, x + shift), x, shift);
  return x < TABLE_FROM ? add(shifted, squared(divExtended(1, x))) : shifted;
}

/** For a short head. @inline */
function squared(x: DoubleDouble): DoubleDouble {
  return mulShort(x, x);
}

/** ψ₁(-a) = π²/sin²πa + 1/a² - ψ₁(a) (DLMF 5.15.6). It is NaN at a pole. @kernel */
function trigammaNegative(a: number): number {
  const mirrored = a < ASYMPTOTIC_FROM ? belowAsymptotic(a) : asymptotic(a);
  const poles = squared(divExtended(PI_DD, sinPiExtended(a)));
  return add(poles, addLoosely(squared(divExtended(1, a)), neg(mirrored))).hi;
}

/** @kernel */
function trigammaKernel(x: number): number {
  if (x >= ASYMPTOTIC_FROM) return x < FIRST_TERM_FROM ? asymptotic(x).hi : 1 / x;
  return x < -SIMPLE_POLE_TO ? trigammaNegative(-x) : x > SIMPLE_POLE_TO ? belowAsymptotic(x).hi : NaN;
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
