/**
 * The factors of `harmonic.ts` for a low degree and usual angles, which need no exponents, with short heads. An error in θ
 * is multiplied by the degree, and up to the end of the table of norms a sine of 59 bits costs under half an ulp.
 */
import {
  type DoubleDouble,
  isOdd,
  mulShort,
  onGrid,
  pair,
  reduceUsualAngle,
  rounded,
  scale,
  shortHead,
  type SinCos,
  sinOfReduced,
  sqrtShort,
  STEPS_PER_QUARTER_TURN,
  truncate,
} from '@sf/core/internal';
import { isDegree, isNumber } from '../degree';
import { HARMONIC_NORMS, HARMONICS_TO } from '../generated/factorial';
import { entry } from './factorial';

/** Below this, m·φ is in reach of the quick reduction. */
const ANGLE_TO = 5e4;

/** Above these sizes of sin θ and φ, no product loses its tail. */
const LEAST_SINE = 1e-6;
const LEAST_AZIMUTH = 1e-40;

/** @inline */
export function suitsQuick(n: number, theta: number, phi: number): boolean {
  if (!(isDegree(n, HARMONICS_TO) && isNumber(theta) && isNumber(phi))) return false;
  return Math.abs(theta) < ANGLE_TO && Math.abs(phi) < ANGLE_TO && (Math.abs(phi) > LEAST_AZIMUTH || phi === 0);
}

/** sin θ and cos θ. The larger comes from the smaller, which knows θ better. Next to a pole the sine is NaN. @kernel */
export function quickPolarAngle(theta: number): SinCos {
  const { steps, rest } = reduceUsualAngle(theta);
  // Quarter turns, to the nearest. After an odd number of them the cosine is the smaller.
  const quarters = (steps + STEPS_PER_QUARTER_TURN / 2) >> 4;
  const smaller = sinOfReduced({ steps, rest }, (quarters & 1) * STEPS_PER_QUARTER_TURN);
  const coarse = onGrid(smaller, 1 / 67108864);
  const square = mulShort(coarse, coarse);
  const larger = scale(sqrtShort({ hi: 1 - square.hi, lo: -square.lo }), 1 - (quarters & 2));
  if ((quarters & 1) === 1) return { sin: larger, cos: smaller };
  return {
    sin: shortHead({ hi: Math.abs(smaller.hi) > LEAST_SINE || theta === 0 ? smaller.hi : NaN, lo: smaller.lo }),
    cos: larger,
  };
}

/** xᵐ by repeated squaring, with short heads throughout. @kernel */
export function shortPower(x: DoubleDouble, m: number): DoubleDouble {
  let square = x;
  let power = isOdd(m) ? x : pair(1);
  for (let rest = Math.floor(0.5 * m); rest > 0; rest = Math.floor(0.5 * rest)) {
    square = shortHead(mulShort(square, square));
    power = isOdd(rest) ? shortHead(mulShort(power, square)) : power;
  }
  return power;
}

/** The factor that does not depend on φ, for m ≥ 0 and without its phase, from Rₙ and sinᵐθ. @inline */
export function quickPolarPart(n: number, m: number, column: DoubleDouble, power: DoubleDouble): DoubleDouble {
  const norm = entry(HARMONIC_NORMS, truncate(0.5 * n * (n + 1) + m));
  return shortHead(mulShort(column, shortHead(mulShort(norm, power))));
}

/** sin(mφ), or with `quarterTurns` = 1, cos(mφ). @kernel */
export function quickAzimuthal(m: number, phi: number, quarterTurns: number): DoubleDouble {
  const angle = reduceUsualAngle(mulShort(shortHead(phi), m));
  return shortHead(sinOfReduced(angle, truncate(quarterTurns) * STEPS_PER_QUARTER_TURN));
}

/** The product of the two. A zero has no sign. @inline */
export function quickPart(polar: DoubleDouble, azimuthal: DoubleDouble): number {
  return rounded(mulShort(polar, azimuthal)) + 0;
}
