/**
 * The parts of a spherical harmonic. For m ≥ 0, and with Rₙ from Legendre's recurrence at cos θ,
 *
 *   Yₙᵐ = (-1)ᵐ·√((2n + 1)/(4π))·Rₙ/√((n - m)!·(n + m)!)·(2m - 1)!!·sinᵐθ·e^(imφ).
 *
 * Every factor has an exponent of its own, so the normalisation neither overflows nor costs a root at each step.
 */
import {
  add,
  type DoubleDouble,
  mul,
  mulScaled,
  pair,
  PI_DD,
  reduceAngle,
  type ReducedAngle,
  reduceNearAngle,
  type Scaled,
  type SinCos,
  sinCosPrecise,
  sinOfReduced,
  STEPS_PER_QUARTER_TURN,
  toScaled,
} from '@sf/core/internal';
import { mulLoosely, power } from '../recurrences/threeTerm';
import { oddProduct } from './factorial';

/** Below this size a sine gets an exponent of its own. */
const TINY = 1e-40;

/** @inline */
function ranged(x: DoubleDouble): Scaled {
  return Math.abs(x.hi) > TINY ? { mantissa: x, exponent: 0 } : toScaled(x);
}

/** sin θ and cos θ in full, since an error in θ is multiplied by the degree. @compact */
export function polarAngle(theta: number): SinCos {
  return Math.abs(theta) < TINY ? { sin: pair(theta), cos: pair(1) } : sinCosPrecise(theta);
}

/** (2m - 1)!!·sinᵐθ, with a mantissa from 1e-91 to 1e170. @compact */
export function sectoral(m: number, sin: DoubleDouble): Scaled {
  return mulScaled(oddProduct(m), power(ranged(sin), m));
}

/** m·φ for a large φ, which is reduced first so that the product is exact enough. @compact */
function farMultiple(m: number, phi: number): ReducedAngle {
  const { steps, rest } = reduceAngle(phi);
  return reduceAngle(add(mul(rest, m), mul(PI_DD, (((steps & 63) * m) & 63) / 32)));
}

/** Below this, m·φ is in reach of the quick reduction. */
const NEAR_MULTIPLE_TO = 1e6;

/** sin(mφ), or with `quarterTurns` = 1, cos(mφ). @compact */
export function azimuthal(m: number, phi: number, quarterTurns: number): Scaled {
  if (Math.abs(phi) < TINY) return quarterTurns === 0 ? mulScaled(toScaled(phi), m) : toScaled(1);
  const angle =
    Math.abs(m * phi) < NEAR_MULTIPLE_TO && Math.abs(phi) < NEAR_MULTIPLE_TO
      ? reduceNearAngle(mul(m, phi))
      : farMultiple(m, phi);
  return { mantissa: sinOfReduced(angle, (quarterTurns | 0) * STEPS_PER_QUARTER_TURN), exponent: 0 };
}

/**
 * The factor that does not depend on φ, from Rₙ, the sectoral factor, and the roots in the formula above. The order
 * of the products keeps each mantissa within 1e±280.
 * @inline
 */
export function polarPart(
  column: Scaled,
  sectoralPart: Scaled,
  below: Scaled,
  above: Scaled,
  norm: DoubleDouble,
): Scaled {
  const factor = mulLoosely(mulLoosely(sectoralPart.mantissa, above.mantissa), norm);
  return {
    mantissa: mulLoosely(mulLoosely(column.mantissa, below.mantissa), factor),
    exponent: column.exponent + sectoralPart.exponent + below.exponent + above.exponent,
  };
}
