/** The public Bessel functions. Each is cut along the negative axis, but for J and I of integer order. */
import type { Complex, PolicyArgument } from '@sf/core';
import {
  besselI as realI,
  besselIScaled as realIScaled,
  besselJ as realJ,
  besselK as realK,
  besselKScaled as realKScaled,
  besselY as realY,
} from '../index';
import { H1, H2, I, J, K, Y } from './connection';
import { anywhere, type Form } from './wholePlane';

const BESSEL_J: Form = { name: 'besselJ', kind: J, isScaled: false, real: realJ };
const BESSEL_J_SCALED: Form = { name: 'besselJScaled', kind: J, isScaled: true, real: realJ };
const BESSEL_Y: Form = { name: 'besselY', kind: Y, isScaled: false, real: realY };
const BESSEL_Y_SCALED: Form = { name: 'besselYScaled', kind: Y, isScaled: true, real: realY };
const BESSEL_I: Form = { name: 'besselI', kind: I, isScaled: false, real: realI };
const BESSEL_I_SCALED: Form = { name: 'besselIScaled', kind: I, isScaled: true, real: realIScaled };
const BESSEL_K: Form = { name: 'besselK', kind: K, isScaled: false, real: realK };
const BESSEL_K_SCALED: Form = { name: 'besselKScaled', kind: K, isScaled: true, real: realKScaled };
const HANKEL_1: Form = { name: 'hankel1', kind: H1, isScaled: false, real: undefined };
const HANKEL_1_SCALED: Form = { name: 'hankel1Scaled', kind: H1, isScaled: true, real: undefined };
const HANKEL_2: Form = { name: 'hankel2', kind: H2, isScaled: false, real: undefined };
const HANKEL_2_SCALED: Form = { name: 'hankel2Scaled', kind: H2, isScaled: true, real: undefined };

/**
 * The Bessel function of the first kind, Jᵥ(z), of any real order up to 1e6 in size. SciPy: `jv`.
 *
 * Within 8 ulp of the modulus. z = 0 is a pole for a negative v that is not an integer.
 *
 * @example
 * besselJ(2.5, { re: 3, im: 1 }); // { re: 0.5034283583875775, im: 0.16193901353757229 }
 */
export function besselJ(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(BESSEL_J, v, z, policy);
}

/**
 * exp(-|Im z|)·Jᵥ(z), which stays in range for a large z. SciPy: `jve`. Within 8 ulp of the modulus.
 *
 * @example
 * besselJScaled(2.5, { re: 1000, im: 1000 }); // { re: -0.010374929800359553, im: -0.0021361784711123183 }
 */
export function besselJScaled(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(BESSEL_J_SCALED, v, z, policy);
}

/**
 * The Bessel function of the second kind, Yᵥ(z), of any real order up to 1e6 in size. SciPy: `yv`.
 *
 * Within 8 ulp of the modulus. z = 0 is a pole.
 *
 * @example
 * besselY(2.5, { re: 3, im: 1 }); // { re: -0.38206289133156907, im: 0.3853726388730273 }
 */
export function besselY(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(BESSEL_Y, v, z, policy);
}

/**
 * exp(-|Im z|)·Yᵥ(z), which stays in range for a large z. SciPy: `yve`. Within 8 ulp of the modulus.
 *
 * @example
 * besselYScaled(2.5, { re: 1000, im: 1000 }); // { re: 0.0021361784711123183, im: -0.010374929800359553 }
 */
export function besselYScaled(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(BESSEL_Y_SCALED, v, z, policy);
}

/**
 * The modified Bessel function of the first kind, Iᵥ(z), of any real order up to 1e6 in size. SciPy: `iv`.
 *
 * Within 8 ulp of the modulus. z = 0 is a pole for a negative v that is not an integer.
 *
 * @example
 * besselI(2.5, { re: 3, im: 1 }); // { re: 0.6166449787132258, im: 1.525257136559244 }
 */
export function besselI(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(BESSEL_I, v, z, policy);
}

/**
 * exp(-|Re z|)·Iᵥ(z), which stays in range for a large z. SciPy: `ive`. Within 8 ulp of the modulus.
 *
 * @example
 * besselIScaled(2.5, { re: 1000, im: 1000 }); // { re: 0.008846689498916866, im: 0.005825676933420402 }
 */
export function besselIScaled(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(BESSEL_I_SCALED, v, z, policy);
}

/**
 * The modified Bessel function of the second kind, Kᵥ(z), of any real order up to 1e6 in size. SciPy: `kv`.
 *
 * Within 8 ulp of the modulus. z = 0 is a pole.
 *
 * @example
 * besselK(2.5, { re: 3, im: 1 }); // { re: 0.014479164813983869, im: -0.07558279054509585 }
 */
export function besselK(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(BESSEL_K, v, z, policy);
}

/**
 * exp(z)·Kᵥ(z), which stays in range for a large z. SciPy: `kve`. Within 8 ulp of the modulus.
 *
 * @example
 * besselKScaled(2.5, { re: 1000, im: 1000 }); // { re: 0.030817609948113518, im: -0.012819236212551549 }
 */
export function besselKScaled(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(BESSEL_K_SCALED, v, z, policy);
}

/**
 * The Hankel function Jᵥ(z) + iYᵥ(z), of any real order up to 1e6 in size. SciPy: `hankel1`.
 *
 * Within 8 ulp of the modulus. z = 0 is a pole.
 *
 * @example
 * hankel1(2.5, { re: 3, im: 1 }); // { re: 0.1180557195145502, im: -0.2201238777939968 }
 */
export function hankel1(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(HANKEL_1, v, z, policy);
}

/**
 * exp(-iz) times {@link hankel1}, which stays in range for a large z. SciPy: `hankel1e`. Within 8 ulp of the modulus.
 *
 * @example
 * hankel1Scaled(2.5, { re: 1000, im: 1000 }); // { re: 0.008102114769209981, im: 0.019643482292042165 }
 */
export function hankel1Scaled(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(HANKEL_1_SCALED, v, z, policy);
}

/**
 * The Hankel function Jᵥ(z) - iYᵥ(z), of any real order up to 1e6 in size. SciPy: `hankel2`.
 *
 * Within 8 ulp of the modulus. z = 0 is a pole.
 *
 * @example
 * hankel2(2.5, { re: 3, im: 1 }); // { re: 0.8888009972606048, im: 0.5440019048691414 }
 */
export function hankel2(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(HANKEL_2, v, z, policy);
}

/**
 * exp(iz) times {@link hankel2}, which stays in range for a large z. SciPy: `hankel2e`. Within 8 ulp of the modulus.
 *
 * @example
 * hankel2Scaled(2.5, { re: 1000, im: 1000 }); // { re: -0.008136562330038767, im: -0.01956031852349864 }
 */
export function hankel2Scaled(v: number, z: Complex, policy?: PolicyArgument): Complex {
  return anywhere(HANKEL_2_SCALED, v, z, policy);
}
