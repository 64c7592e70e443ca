/** What every method returns, and the two shapes that all the asymptotic expansions share. */
import {
  addLoosely,
  type DoubleDouble,
  expScaled,
  fastTwoSum,
  mulExtended,
  neg,
  normalized,
  type Scaled,
  type SinCos,
} from '@sf/core/internal';

/** The two solutions of one equation, or their derivatives: J and Y, I and K, or Ai and Bi. @value */
export interface Solutions {
  readonly first: Scaled;
  readonly second: Scaled;
}

/** Which of the two a caller needs. A method may leave the other as `UNUSED`. */
export const FIRST = 1;
export const SECOND = 2;
export const BOTH = FIRST | SECOND;

export const UNUSED: Scaled = { mantissa: { hi: 0, lo: 0 }, exponent: 0 };

/** The terms of an asymptotic series after its leading 1, summed apart by parity. @value */
export interface Sums {
  readonly even: number;
  readonly odd: number;
}

/** amplitude·exp(y)·(1 + rest), for a small rest. @inline */
export function monotonic(amplitude: Scaled, y: DoubleDouble, rest: number): Scaled {
  const power = expScaled(y);
  const { hi, lo } = mulExtended(power.mantissa, amplitude.mantissa);
  return { mantissa: fastTwoSum(hi, lo + (hi + lo) * rest), exponent: power.exponent + amplitude.exponent };
}

/** The real and imaginary parts of amplitude·exp(iθ)·(1 + even - i·odd), times i for a derivative. @kernel */
export function oscillating(amplitude: Scaled, angle: SinCos, sums: Sums, isDerivative: boolean): Solutions {
  const { sin, cos } = angle;
  const real = normalized(mulExtended(addLoosely(cos, sums.even * cos.hi + sums.odd * sin.hi), amplitude.mantissa));
  const imaginary = normalized(
    mulExtended(addLoosely(sin, sums.even * sin.hi - sums.odd * cos.hi), amplitude.mantissa),
  );
  return {
    first: { mantissa: isDerivative ? neg(imaginary) : real, exponent: amplitude.exponent },
    second: { mantissa: isDerivative ? real : imaginary, exponent: amplitude.exponent },
  };
}
