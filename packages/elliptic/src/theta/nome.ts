/** The theta functions of one index, from the nome q or from τ, with their limits and errors. */
import {
  add,
  type Call,
  div,
  type DoubleDouble,
  logExtended,
  mul,
  neg,
  ONE_OVER_SQRT_PI_DD,
  PI_DD,
  scale,
  type Scaled,
  sqrt,
  toNumber,
  toPair,
  twoTo,
} from '@sf/core/internal';
import { FOURIER_FROM, fourierExcess, fourierOdd, placeOf, sumOfGaussians } from './series';

/** Added to the index 3 or 4, it asks for that function less 1. */
export const LESS_ONE = 2;

/** Beyond this τ every power of q is far out of range. */
const VANISHES_BY = 1e4;

/** Below this size θ₁ is linear in x wherever it is in range, and is taken at an x larger by 2^LIFT. */
const LINEAR_TO = 1e-200;
const LIFT = 400;

/** Below this τ its root would lose its tail, and is taken at a τ larger by 2^LIFT too. */
const TINY_TAU = 1e-200;

/** For a finite x. `parameter` is q or τ, strictly inside its range. @inline */
function scaledTheta(index: number, x: number, parameter: number, isTau: boolean): Scaled {
  const place = placeOf(x, index === 1 || index === 4 || index === 4 + LESS_ONE ? 1 : 0);
  const lambda = isTau ? mul(PI_DD, Math.min(parameter, VANISHES_BY)) : neg(logExtended(parameter));
  const isFourier = lambda.hi >= FOURIER_FROM;
  if (index <= 2) {
    const { mantissa, exponent } = isFourier
      ? fourierOdd(place.gap, lambda)
      : sumOfGaussians(place, sharpnessOf(lambda, parameter), -1);
    return { mantissa: scale(mantissa, place.sign), exponent };
  }
  const sum = isFourier
    ? fourierExcess(place.distance, lambda)
    : sumOfGaussians(place, sharpnessOf(lambda, parameter), 1);
  const isExcess = index > 4;
  return isFourier === isExcess ? sum : { mantissa: add(toPair(sum), isExcess ? -1 : 1), exponent: 0 };
}

/** 1/√λ. Only a τ can make λ tiny. @inline */
function sharpnessOf(lambda: DoubleDouble, tau: number): DoubleDouble {
  return lambda.hi > TINY_TAU ? div(1, sqrt(lambda)) : tinySharpness(tau);
}

/** @compact */
function tinySharpness(tau: number): DoubleDouble {
  return scale(div(ONE_OVER_SQRT_PI_DD, sqrt(tau * twoTo(LIFT))), twoTo(LIFT / 2));
}

/** @kernel */
function theta(index: number, x: number, parameter: number, isTau: boolean): number {
  const lift = index === 1 && Math.abs(x) < LINEAR_TO ? LIFT : 0;
  const { mantissa, exponent } = scaledTheta(index, x * twoTo(lift), parameter, isTau);
  return toNumber({ mantissa, exponent: exponent - lift });
}

/** NaN outside the domain and on its edge. @inline */
export function usualTheta(index: number, x: number, parameter: number, isTau: boolean): number {
  const isUsual = Number.isFinite(x) && Number.isFinite(parameter) && parameter > 0 && (isTau || parameter < 1);
  return isUsual ? theta(index, x, parameter, isTau) : NaN;
}

/** Where `usualTheta` gave y, which is NaN or a zero. @compact */
export function thetaRare(call: Call, index: number, isTau: boolean, y: number): number {
  if (call.hasNaN()) return NaN;
  const [x, parameter] = call.args as number[];
  if (isTau && parameter <= 0) return call.domainError('tau must be above 0');
  if (!isTau && !(parameter >= 0 && parameter < 1))
    return call.domainError('the nome q must be at least 0 and below 1');
  if (parameter === (isTau ? Infinity : 0)) return index === 3 || index === 4 ? 1 : 0;
  if (!Number.isFinite(x)) return call.domainError('the function oscillates without a limit; x must be finite');
  return index === 1 && x === 0 ? x : call.checkRange(y);
}
