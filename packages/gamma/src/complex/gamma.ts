import { type Complex, EULER_GAMMA, type PolicyArgument } from '@sf/core';
import {
  complexPair,
  type ComplexScaled,
  conjComplex,
  divComplex,
  evaluateSymmetric,
  expAtPrecision,
  ldexp,
  mul,
  mulComplex,
  PI_DD,
  type PlainComplex,
  type Symmetric,
} from '@sf/core/internal';
import { gamma as realGamma } from '../index';
import { isPole, SIMPLE_POLE_TO } from '../logGamma/gamma';
import { dampedSinCosPi, liftOf, mirrored, roundShifted, simplePole } from './reflection';
import { gammaByStirling, SERIES_FROM } from './stirling';

/** Up to this height the imaginary part keeps its own digits. It is about y·ψ(x) times the real part. */
export const NEAR_AXIS_TO = 1 / 8;
/** Below these |ψ(x)|, on the right and on the left, the quick imaginary part has cancelled too far. */
export const CANCELS_BELOW = 1 / 16;
const REFLECTION_CANCELS_BELOW = 1 / 2;

/** Γ(z), on the left as π/(sin πz·Γ(1 - z)) (DLMF 5.5.3). @kernel */
function scaledGamma(x: number, y: number, isPrecise: boolean): ComplexScaled {
  if (x >= 0 || y >= SERIES_FROM) return gammaByStirling(complexPair(x, y), isPrecise);
  const { mantissa, exponent } = gammaByStirling(mirrored(x, y), isPrecise);
  const damping = expAtPrecision(mul(PI_DD, -y), isPrecise);
  const below = mulComplex(conjComplex(mantissa), dampedSinCosPi(x, y, isPrecise).sin);
  return {
    mantissa: divComplex(complexPair(mul(PI_DD, damping.mantissa), 0), below),
    exponent: damping.exponent - exponent,
  };
}

/** Beyond this |x|, next to the axis, no part of Γ is in range. */
const IN_RANGE_TO = 400;

/** @kernel */
function gammaKernel(x: number, y: number): PlainComplex {
  if (Math.abs(x) + y < SIMPLE_POLE_TO) return simplePole(x, y, 1, -EULER_GAMMA);
  const lift = liftOf(y);
  const height = lift === 0 ? y : ldexp(y, lift);
  const quick = scaledGamma(x, height, false);
  const least = (x > 0 ? CANCELS_BELOW : REFLECTION_CANCELS_BELOW) * height * Math.abs(quick.mantissa.re.hi);
  const cancels = y < NEAR_AXIS_TO && Math.abs(x) < IN_RANGE_TO && Math.abs(quick.mantissa.im.hi) < least;
  return roundShifted(cancels ? scaledGamma(x, height, true) : quick, 0, lift > 0 && isPole(x) ? lift : -lift);
}

const GAMMA: Symmetric = {
  name: 'gamma',
  upper: gammaKernel,
  real: realGamma,
  realFrom: -Infinity,
  limit: (x) => (x < Infinity ? { re: 0, im: 0 } : undefined),
};

/**
 * The gamma function Γ(z). SciPy: `gamma`. Within 4 ulp of the modulus, and next to the real axis within 4 ulp of the
 * imaginary part too. Poles at 0, -1, -2, …
 *
 * @example
 * gamma({ re: 1, im: 1 }); // { re: 0.49801566811835607, im: -0.15494982830181067 }
 */
export function gamma(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(GAMMA, z, policy);
}
