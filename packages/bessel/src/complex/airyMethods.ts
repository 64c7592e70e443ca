/**
 * The Airy functions in the upper half plane. With ζ = ⅔z^(3/2), they are sums of two waves, exp(∓ζ)·F(±ζ)/(2√π·z^¼),
 * where F(w) = √(2w/π)·exp(w)·K(⅓, w) tends to 1 (DLMF 9.6.1, 9.2.11). The derivatives have the order ⅔, and z^¼ above.
 *
 *   |ζ| ≥ 20                                  the asymptotic series of F (DLMF 10.40.2)
 *   |w| + Re w ≥ 7 for each F(w) that counts  Miller's algorithm
 *   elsewhere                                 Maclaurin's series, which cancel by exp(|w| + Re w) (DLMF 9.4)
 */
import {
  addComplex,
  addPlain,
  addScaledComplex,
  bitsFor,
  type ComplexPair,
  type ComplexScaled,
  div,
  divPlain,
  exp,
  expComplex,
  expComplexPrecise,
  hasCancelled,
  heads,
  integerSqrt,
  logComplex,
  mulComplex,
  mulFixed,
  mulPlain,
  normPlain,
  ONE_OVER_SQRT_PI_DD,
  overReal,
  PAIR_EXPONENT_TO,
  type PlainComplex,
  plusPlain,
  plusReal,
  reduceFixedExponent,
  roundComplex,
  scale,
  scaleComplex,
  scalePlain,
  shiftPlain,
  sizePlain,
  SQRT_THREE_DD,
  sqrtComplex,
  sqrtPlain,
  subComplex,
  subPlain,
  timesComplex,
  timesI,
  timesReal,
  toFixedComplex,
  widen,
} from '@sf/core/internal';
import { AI_AT_ZERO, AI_PRIME_AT_ZERO } from '../generated/airyAtZero';
import { HANKEL_FROM, hankelSums } from './hankel';
import { miller } from './lowOrder';
import { preciseMiller, preciseSum } from './precise';
import { sumOfTerms } from './series';

const MILLER_FROM = 7;
/** A sum below this share of its terms is next to a zero, and needs more bits. */
const CANCELS_BELOW = 1 / 8;
const NEXT_TO_ZERO: PlainComplex = { re: NaN, im: NaN };
/** Below this size z is in the region of Maclaurin's series, and above the other only the direction of ζ picks a method. */
const SMALL = 1;
const HUGE = 1e20;
/** Up to this size, ζ in double-double has the digits that are needed next to a zero. */
const PRECISE_EXPONENT_TO = 1e4;
/** A wave that is below the other by the exponential of twice this is negligible. */
const DOMINANT_FROM = 22;

/** @inline */
function seriesOf(thirds: number, y: ComplexPair, loss: number, isPrecise: boolean): ComplexPair {
  return isPrecise ? preciseSum(div(thirds, 3), y) : sumOfTerms(div(thirds, 3), y, loss);
}

/**
 * Ai(0)·f + Ai′(0)·g, or √3 times their difference, where f and g start as 1 and z.
 * @param loss About how far the two cancel, away from a zero.
 * @kernel
 */
function maclaurin(
  z: PlainComplex,
  loss: number,
  isBi: boolean,
  isDerivative: boolean,
  isPrecise: boolean,
): PlainComplex {
  const square = mulComplex(widen(z), widen(z));
  const y = overReal(mulComplex(square, widen(z)), 9);
  const even = seriesOf(isDerivative ? 2 : -1, y, loss, isPrecise);
  const odd = seriesOf(isDerivative ? -2 : 1, y, loss, isPrecise);
  const f = timesReal(isDerivative ? mulComplex(even, scaleComplex(square, 0.5)) : even, AI_AT_ZERO);
  const g = timesReal(isDerivative ? odd : mulComplex(odd, widen(z)), AI_PRIME_AT_ZERO);
  const sum = heads(isBi ? timesReal(subComplex(f, g), SQRT_THREE_DD) : addComplex(f, g));
  return isPrecise || sizePlain(sum) * loss > CANCELS_BELOW * sizePlain(heads(f)) ? sum : NEXT_TO_ZERO;
}

/** F(w) - 1. @kernel */
function excessOf(w: PlainComplex, isDerivative: boolean): PlainComplex {
  if (normPlain(w) < HANKEL_FROM * HANKEL_FROM) {
    const { excess, deficit } = miller(-1 / 3, w);
    const rise = divPlain(subPlain({ re: 1 / 6, im: 0 }, deficit), w);
    return isDerivative ? addPlain(excess, mulPlain(rise, shiftPlain(excess, 1))) : excess;
  }
  const { even, odd } = hankelSums(isDerivative ? 4 / 9 : 1 / 9, w);
  return addPlain(even, odd);
}

/** ζ less whole turns, where a double-double cannot hold its last digits. @compact */
function hugeZeta(z: PlainComplex): ComplexPair {
  const bits = bitsFor(z, 1.5);
  const [x, y] = toFixedComplex(z, bits);
  const larger = integerSqrt((integerSqrt(x * x + y * y) + (x < 0n ? -x : x)) << BigInt(bits - 1));
  const smaller = (y << BigInt(bits - 1)) / larger;
  const [re, im] = mulFixed([x, y], x < 0n ? [smaller, larger] : [larger, smaller], bits);
  return reduceFixedExponent([(2n * re) / 3n, (2n * im) / 3n], bits);
}

/** @compact */
function preciseWave(log: ComplexPair, w: ComplexPair, isDerivative: boolean): ComplexScaled {
  const power = expComplexPrecise(log);
  // This far out F - 1 needs no tail, and Miller's terms would overflow.
  if (sizePlain(heads(w)) > PAIR_EXPONENT_TO)
    return timesComplex(power, plusReal(widen(excessOf(heads(w), isDerivative)), 1));
  const { value, next } = preciseMiller(div(-1, 3), w);
  return timesComplex(power, isDerivative ? next : value);
}

/** @kernel */
function quickWave(log: ComplexPair, w: PlainComplex, isDerivative: boolean): ComplexScaled {
  const { mantissa, exponent } = expComplex(log);
  return { mantissa: plusPlain(mantissa, mulPlain(heads(mantissa), excessOf(w, isDerivative))), exponent };
}

/** What the two waves share: ζ, which in an exponent may be less whole turns, and the logarithm of z^∓¼. @value */
interface Phases {
  readonly zeta: ComplexPair;
  readonly exponent: ComplexPair;
  readonly logSize: ComplexPair;
}

/** The wave of exp(sign·ζ), times a factor of ±1 or 2. @kernel */
function wave(phases: Phases, sign: number, factor: number, isDerivative: boolean, isPrecise: boolean): ComplexScaled {
  const log = addComplex(phases.logSize, scaleComplex(phases.exponent, sign));
  const w = scaleComplex(phases.zeta, -sign);
  const { mantissa, exponent } = isPrecise ? preciseWave(log, w, isDerivative) : quickWave(log, heads(w), isDerivative);
  return { mantissa: timesReal(mantissa, scale(ONE_OVER_SQRT_PI_DD, factor / 2)), exponent };
}

/** @inline */
function rotated(z: ComplexScaled): ComplexScaled {
  return { mantissa: timesI(z.mantissa), exponent: z.exponent };
}

/**
 * With P the wave of exp -ζ and Q that of exp ζ: Ai = P and Bi = iP + 2Q, and beyond the argument 2π/3, where ζ is below
 * the axis, Ai = P + iQ and Bi = iP + Q.
 * @kernel
 */
function byWaves(
  z: PlainComplex,
  estimate: PlainComplex,
  isBi: boolean,
  isDerivative: boolean,
  isPrecise: boolean,
): PlainComplex {
  const isHuge = sizePlain(estimate) > PAIR_EXPONENT_TO;
  const zeta = isHuge ? widen(estimate) : overReal(mulComplex(widen(z), sqrtComplex(widen(z))), 1.5);
  const phases: Phases = {
    zeta,
    exponent: isHuge || (isPrecise && sizePlain(estimate) > PRECISE_EXPONENT_TO) ? hugeZeta(z) : zeta,
    logSize: scaleComplex(logComplex(widen(z), isPrecise), isDerivative ? 0.25 : -0.25),
  };
  const growth = phases.exponent.re.hi;
  if (isBi && growth > DOMINANT_FROM) return roundComplex(wave(phases, 1, 2, isDerivative, false));
  const isBeyond = estimate.im < 0;
  const p = wave(phases, -1, isDerivative ? -1 : 1, isDerivative, isPrecise);
  if (growth < -DOMINANT_FROM || !(isBi || isBeyond)) return roundComplex(isBi ? rotated(p) : p);
  const q = wave(phases, 1, isBeyond ? 1 : 2, isDerivative, isPrecise);
  const sum = isBi ? addScaledComplex(rotated(p), q) : addScaledComplex(p, rotated(q));
  return !isPrecise && hasCancelled(sum, p) ? NEXT_TO_ZERO : roundComplex(sum);
}

/** The quick form is NaN next to a zero. @kernel */
function atPrecision(z: PlainComplex, isBi: boolean, isDerivative: boolean, isPrecise: boolean): PlainComplex {
  const size = Math.max(Math.abs(z.re), z.im);
  if (size < SMALL) return maclaurin(z, 4, isBi, isDerivative, isPrecise);
  const bounded = scalePlain(z, Math.min(1, HUGE / size));
  const zeta = scalePlain(mulPlain(bounded, sqrtPlain(bounded)), 2 / 3);
  const modulus = Math.sqrt(normPlain(zeta));
  const reach = isBi || zeta.im < 0 ? modulus - Math.abs(zeta.re) : modulus + zeta.re;
  if (modulus >= HANKEL_FROM || reach >= MILLER_FROM) return byWaves(z, zeta, isBi, isDerivative, isPrecise);
  return maclaurin(z, isBi || zeta.re < 0 ? 2 : 2 * exp(2 * zeta.re), isBi, isDerivative, isPrecise);
}

/** For finite x and y > 0. @kernel */
export function airyKernel(x: number, y: number, isBi: boolean, isDerivative: boolean): PlainComplex {
  const quick = atPrecision({ re: x, im: y }, isBi, isDerivative, false);
  return quick.re === quick.re ? quick : atPrecision({ re: x, im: y }, isBi, isDerivative, true);
}
