/** What the reflection formulas of Γ, ψ and ζ share, and their treatment of the poles and of the real axis. */
import {
  add,
  complexPair,
  type ComplexPair,
  type ComplexScaled,
  cosPiExtended,
  divComplex,
  expm1AtPrecision,
  exponentOf,
  mul,
  neg,
  PI_DD,
  type PlainComplex,
  roundComplex,
  scale,
  type SinCos,
  sinCosPiPrecise,
  sinPiExtended,
  toNumber,
  toScaledComplex,
  twoSum,
} from '@sf/core/internal';

/** 1 - x + iy, the conjugate of 1 - z. @inline */
export function mirrored(x: number, y: number): ComplexPair {
  return complexPair(twoSum(1, -x), y);
}

/** sin πz and cos πz, each times exp(-πy). @value */
export interface Damped {
  readonly sin: ComplexPair;
  readonly cos: ComplexPair;
}

/** For y from 0 to 1e100. @kernel */
export function dampedSinCosPi(x: number, y: number, isPrecise: boolean): Damped {
  const angle: SinCos = isPrecise ? sinCosPiPrecise(x) : { sin: sinPiExtended(x), cos: cosPiExtended(x) };
  const sinh = scale(expm1AtPrecision(mul(PI_DD, -2 * y), isPrecise), -0.5);
  const cosh = add(neg(sinh), 1);
  return {
    sin: { re: mul(angle.sin, cosh), im: mul(angle.cos, sinh) },
    cos: { re: mul(angle.cos, cosh), im: neg(mul(angle.sin, sinh)) },
  };
}

/** 2^-400. Below this height a function follows the leading power of y, and squares of y soon underflow. */
const LEAST_HEIGHT = 3.8725919148493183e-121;
const LEAST_HEIGHT_EXPONENT = -400;

/** The power of two by which a height y > 0 is raised before the kernels get it. @inline */
export function liftOf(y: number): number {
  return y < LEAST_HEIGHT ? LEAST_HEIGHT_EXPONENT - exponentOf(y) : 0;
}

/** The nearest doubles, with each part times a power of two of its own. @kernel */
export function roundShifted(z: ComplexScaled, reShift: number, imShift: number): PlainComplex {
  return {
    re: toNumber({ mantissa: z.mantissa.re, exponent: z.exponent + reShift }),
    im: toNumber({ mantissa: z.mantissa.im, exponent: z.exponent + imShift }),
  };
}

/** residue/z + constant, for a small z other than zero. @compact */
export function simplePole(x: number, y: number, residue: number, constant: number): PlainComplex {
  const { mantissa, exponent } = toScaledComplex(complexPair(x, y));
  const { re, im } = roundComplex({ mantissa: divComplex(complexPair(residue, 0), mantissa), exponent: -exponent });
  return { re: re + constant, im };
}
