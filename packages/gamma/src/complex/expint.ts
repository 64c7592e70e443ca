/**
 * E₁ in the upper half plane. The power series cancels by exp(|z| + x), and the same sum sets how fast the continued
 * fraction converges, so the two meet on a parabola about the cut.
 *
 *   |z| ≥ 45        the asymptotic series (DLMF 6.12.1)
 *   |z| + x < 4     the power series (DLMF 6.6.2)
 *   elsewhere       the even part of the continued fraction (DLMF 6.9.1)
 */
import { type Complex, ieee, type PolicyArgument } from '@sf/core';
import {
  addPlain,
  addScaledComplex,
  complexPair,
  type ComplexPair,
  type ComplexScaled,
  divComplex,
  divPlain,
  EULER_GAMMA_DD,
  evaluateSymmetric,
  expComplex,
  heads,
  infinityAlong,
  logComplex,
  mulComplex,
  mulPlain,
  neg,
  normPlain,
  PI,
  PI_DD,
  type PlainComplex,
  plusPlain,
  plusReal,
  polynomialPlain,
  reciprocalPlain,
  roundComplex,
  scalePlain,
  shiftPlain,
  sinCosExtended,
  sizePlain,
  subComplex,
  subPlain,
  type Symmetric,
  toScaledComplex,
  widen,
} from '@sf/core/internal';
import { EXPINT_SERIES, EXPINT_SERIES_TAILS } from '../generated/complexSeries';
import { expintEi, expintEn } from '../index';

const ASYMPTOTIC_FROM = 45;
const SERIES_TO = 4;
const NEGLIGIBLE = 1e-18;
/** The continued fraction takes this many levels over |z| + x, and a few more. */
const LEVELS = 220;
const MORE_LEVELS = 7;

/** The terms peak at k = |z|, and fall off as Poisson's do. Those within 3.5 deviations carry their tails. @kernel */
function series(z: PlainComplex, modulus: number): PlainComplex {
  const deviation = Math.sqrt(modulus);
  const large = Math.ceil(modulus + 3.5 * deviation) | 0;
  const degree = Math.ceil(modulus + 9.5 * deviation + 11) | 0;
  let sum = widen(polynomialPlain(EXPINT_SERIES, large, degree - large, z));
  for (let k = large - 1; k >= 0; k--) {
    sum = plusReal(mulComplex(sum, widen(z)), { hi: EXPINT_SERIES[k], lo: EXPINT_SERIES_TAILS[k] });
  }
  return heads(subComplex(mulComplex(sum, widen(z)), plusReal(logComplex(widen(z), false), EULER_GAMMA_DD)));
}

/** exp(-z)/E₁(z) = z + 1 - 1/(z + 3 - 4/(z + 5 - …)), from the last level up, without a division. @kernel */
function fraction(z: PlainComplex, reach: number): ComplexPair {
  let below: PlainComplex = { re: 0, im: 0 };
  let above: PlainComplex = { re: 1, im: 0 };
  for (let k = Math.ceil(LEVELS / reach) + MORE_LEVELS; k > 0; k--) {
    const next = subPlain(mulPlain(shiftPlain(z, 2 * k + 1), above), scalePlain(below, (k + 1) * (k + 1)));
    below = above;
    above = next;
  }
  return plusPlain(plusReal(widen(z), 1), scalePlain(divPlain(below, above), -1));
}

/** @kernel */
function asymptotic(z: PlainComplex): ComplexScaled {
  const step = scalePlain(reciprocalPlain(z), -1);
  let term = step;
  let rest: PlainComplex = { re: 0, im: 0 };
  for (let k = 2; k < ASYMPTOTIC_FROM && sizePlain(term) > NEGLIGIBLE; k++) {
    term = mulPlain(term, scalePlain(step, k));
    rest = addPlain(rest, term);
  }
  const decay = expComplex(complexPair(-z.re, -z.im));
  const { mantissa, exponent } = toScaledComplex(widen(z));
  const sum = plusPlain(complexPair(1, 0), addPlain(step, rest));
  return { mantissa: divComplex(mulComplex(decay.mantissa, sum), mantissa), exponent: decay.exponent - exponent };
}

/** @kernel */
function expintKernel(x: number, y: number): PlainComplex {
  const z: PlainComplex = { re: x, im: y };
  const modulus = Math.sqrt(normPlain(z));
  if (modulus >= ASYMPTOTIC_FROM) {
    const far = asymptotic(z);
    // Next to the cut the jump is far below the modulus, but may be all of the imaginary part.
    return roundComplex(
      x < 0 && y < 1 ? addScaledComplex(far, { mantissa: complexPair(0, neg(PI_DD)), exponent: 0 }) : far,
    );
  }
  if (modulus + x < SERIES_TO) return series(z, modulus);
  const { mantissa, exponent } = expComplex(complexPair(-x, -y));
  return roundComplex({ mantissa: divComplex(mantissa, fraction(z, modulus + x)), exponent });
}

/** @compact */
function limit(x: number, y: number): Complex | undefined {
  if (x > -Infinity) return { re: 0, im: 0 };
  if (y === 0 || y === Infinity) return y === 0 ? { re: -Infinity, im: -PI } : undefined;
  const { sin, cos } = sinCosExtended(y);
  return infinityAlong({ re: -cos.hi, im: sin.hi });
}

const EXPINT: Symmetric = {
  name: 'expintE1',
  upper: (x, y) => (y === 0 ? { re: -expintEi(-x, ieee), im: -PI } : expintKernel(x, y)),
  real: (x, policy) => expintEn(1, x, policy),
  realFrom: 0,
  limit,
};

/**
 * The exponential integral E₁(z), cut along the negative axis. SciPy: `exp1`. Within 4 ulp of the modulus. z = 0 is a
 * pole.
 *
 * @example
 * expintE1({ re: -1, im: 0 }); // { re: -1.8951178163559368, im: -3.141592653589793 }
 */
export function expintE1(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(EXPINT, z, policy);
}
